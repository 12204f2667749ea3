import {
  type Behaviour,
  type Conditions,
  defineLaw,
  type LawTraits,
  type Response,
  type Step,
  type StepStatus,
  setIsotropic,
  type Tangent,
} from '@asterion/kernel';
import { Damage } from './damage.ts';
import { damageCurves } from './damage-curves.ts';
import { pressGel } from './gel.ts';
import { PARAMETERS, type RagParameters } from './parameters.ts';
import { Reaction } from './reaction.ts';
import { MEMORY_SIZE } from './regime-watch.ts';
import { Secant } from './secant.ts';
import { Skeleton } from './skeleton.ts';
import { Split } from './split.ts';
import { STATE } from './state.ts';
import { StrainPath } from './strain-path.ts';
import { Swelling } from './swelling.ts';
import { TotalStress } from './total-stress.ts';
import { Water } from './water.ts';

function traitsOf(p: RagParameters, largestElementSize: number): LawTraits {
  const usesWater = p.reactionRate > 0 || p.waterBiotCoefficient * (p.capillaryPressure + p.waterModulus) > 0;
  const needs: (keyof Conditions)[] = usesWater ? ['waterContent'] : [];
  const traits = { tangent: 'secant', symmetric: true, ignoresInitialStress: true, needs } as const;
  return largestElementSize === Infinity ? traits : { ...traits, needs: [...needs, 'elementSize'], largestElementSize };
}

/** The step is explicit: each mechanism in turn updates its own part of the state. */
class BetonRag implements Behaviour {
  readonly traits: LawTraits;
  readonly stateVariables = STATE;
  readonly memorySize = MEMORY_SIZE;
  private readonly parameters: RagParameters;
  private readonly curves: ReturnType<typeof damageCurves>;
  private readonly strain = new StrainPath();
  private readonly water: Water;
  private readonly reaction: Reaction;
  private readonly swelling: Swelling;
  private readonly skeleton: Skeleton;
  private readonly split: Split;
  private readonly damage: Damage;
  private readonly stress: TotalStress;
  private readonly secant: Secant;

  constructor(parameters: RagParameters) {
    const curves = damageCurves(parameters);
    this.parameters = parameters;
    this.curves = curves;
    this.traits = traitsOf(
      parameters,
      Math.min(curves.tension.largestElementSize, curves.compression.largestElementSize),
    );
    this.water = new Water(parameters);
    this.reaction = new Reaction(parameters);
    this.swelling = new Swelling(parameters, curves.tension);
    this.skeleton = new Skeleton(parameters);
    this.split = new Split(parameters, curves);
    this.damage = new Damage(curves);
    this.stress = new TotalStress(parameters.poissonRatio, {
      split: this.split,
      damage: this.damage,
      water: this.water,
    });
    this.secant = new Secant({ skeleton: this.skeleton, damage: this.damage, stress: this.stress });
  }

  integrate(step: Step, { stress, state, tangent, wantTangent }: Response): StepStatus {
    const { parameters, strain, water, split } = this;
    const { tension, compression } = this.curves;
    tension.setElement(step.end);
    compression.setElement(step.end);
    if (!(tension.ductility > 0 && compression.ductility > 0)) return 'failed';
    state.set(step.state);
    strain.setMechanical(parameters, step);
    water.advance(step, strain.end, state);
    this.reaction.advance(step, water, state);
    pressGel(parameters, step, strain, state);
    this.swelling.advance(step, state);
    strain.subtractSwelling(step, state);
    this.skeleton.advance(step, strain, state);
    split.set(state, water);
    this.damage.advance(split, state);
    this.stress.write(state, stress);
    if (wantTangent) this.secant.write(tangent);

    let sum = 0;
    for (let i = 0; i < state.length; i++) sum += state[i];
    return Number.isFinite(sum) ? 'converged' : 'failed';
  }

  elasticTangent(_conditions: Conditions, tangent: Tangent): void {
    setIsotropic(tangent, this.skeleton.bulkModulus, this.skeleton.shearModulus);
  }
}

/** Grimal's model of concrete under the alkali-aggregate reaction. */
export const betonRag = defineLaw(
  {
    name: 'beton-rag',
    keyword: 'BETON_RAG',
    summary: 'Concrete that swells by the alkali-aggregate reaction, creeps and cracks',
    parameters: PARAMETERS,
  },
  (parameters) => new BetonRag(parameters),
);
