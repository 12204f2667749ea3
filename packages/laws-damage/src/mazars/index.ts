import {
  addDyad,
  applyTangent,
  type Behaviour,
  type Conditions,
  contract,
  defineLaw,
  Elasticity,
  type LawTraits,
  type PointState,
  type Response,
  type StateVariable,
  type Step,
  type StepStatus,
  type Tangent,
  type Tensor,
} from '@asterion/kernel';
import { FreeStrain } from '../free-strain.ts';
import { MazarsDamage } from './damage.ts';
import { MAZARS_PARAMETERS, type MazarsParameters } from './parameters.ts';

/** A broken point keeps a little stiffness. */
const MOST_DAMAGE = 0.99999;

const STATE: readonly StateVariable[] = [
  { name: 'damage', meaning: 'share of the stiffness that is lost', kind: 'scalar', dimension: {}, asterNumber: 1 },
  { name: 'damaged', meaning: '1 once there is damage', kind: 'flag', dimension: {}, asterNumber: 2 },
  {
    name: 'highest_temperature',
    meaning: 'highest temperature reached',
    kind: 'scalar',
    dimension: { temperature: 1 },
    asterNumber: 3,
  },
  {
    name: 'equivalent_strain',
    meaning: 'norm of the principal extensions',
    kind: 'scalar',
    dimension: {},
    asterNumber: 4,
  },
];
const [DAMAGE, DAMAGED, HIGHEST_TEMPERATURE, EQUIVALENT_STRAIN] = STATE.keys();

/** σ = (1 − D) C : ε */
class Mazars implements Behaviour {
  readonly traits: LawTraits = { tangent: 'consistent', symmetric: false, ignoresInitialStress: true };
  readonly stateVariables = STATE;
  private readonly elasticity: Elasticity;
  private readonly freeStrain: FreeStrain;
  private readonly damage: MazarsDamage;
  private readonly stiffness: Tangent = new Float64Array(36);
  /** Without its free part. */
  private readonly strain: Tensor = new Float64Array(6);
  private readonly effectiveStress: Tensor = new Float64Array(6);
  private readonly gradient: Tensor = new Float64Array(6);
  private readonly product: Tensor = new Float64Array(6);
  private readonly driving: Tensor = new Float64Array(6);
  private stiffnessTemperature = Infinity;
  private isGrowing = false;

  readonly regularised: Behaviour['regularised'] = {
    integrate: (step, response, regularised) => {
      this.setStrain(step);
      this.freeStrain.atEnd(regularised, step.end, this.driving);
      this.respond(step, this.driving, response);
      if (response.wantTangent) this.addDrivingTangent(regularised.tangent.fill(0));
      return Number.isFinite(this.damage.equivalentStrain + contract(this.strain, this.strain))
        ? 'converged'
        : 'failed';
    },
    isBroken: (state) => state[DAMAGE] >= MOST_DAMAGE,
  };

  constructor(parameters: MazarsParameters) {
    this.elasticity = new Elasticity(parameters);
    this.freeStrain = new FreeStrain(parameters);
    this.damage = new MazarsDamage(parameters);
  }

  integrate(step: Step, response: Response): StepStatus {
    this.setStrain(step);
    this.respond(step, this.strain, response);
    if (response.wantTangent) this.addDrivingTangent(response.tangent);
    return Number.isFinite(this.damage.equivalentStrain) ? 'converged' : 'failed';
  }

  elasticTangent({ temperature }: Conditions, tangent: Tangent): void {
    this.elasticity.tangent(temperature, tangent);
  }

  damageExcess({ state, conditions }: PointState, strain: Tensor, increment: number): number {
    const { damage, driving, effectiveStress, stiffness } = this;
    if (state[DAMAGE] + increment >= MOST_DAMAGE) return -1;
    damage.temperature = Math.max(state[HIGHEST_TEMPERATURE] || -Infinity, conditions.temperature);
    driving.set(strain);
    this.freeStrain.subtract(conditions, driving);
    this.updateStiffness();
    applyTangent(stiffness, driving, effectiveStress);
    damage.evaluate(effectiveStress, driving);
    return damage.value - state[DAMAGE] - increment;
  }

  dissipation(step: Step, { state }: Pick<Response, 'state'>): number {
    this.setStrain(step);
    return 0.5 * contract(this.effectiveStress, this.strain) * (state[DAMAGE] - step.state[DAMAGE]);
  }

  /** The mechanical strain and the effective stress. Heat does lasting harm: the highest temperature sets the parameters. */
  private setStrain(step: Step): void {
    const { strain, damage } = this;
    const reached = step.state[HIGHEST_TEMPERATURE] || -Infinity;
    damage.temperature = Math.max(reached, step.start.temperature, step.end.temperature);
    this.freeStrain.atEnd(step, step.end, strain);
    this.updateStiffness();
    applyTangent(this.stiffness, strain, this.effectiveStress);
  }

  private updateStiffness(): void {
    if (Object.is(this.damage.temperature, this.stiffnessTemperature)) return;
    this.elasticity.tangent(this.damage.temperature, this.stiffness);
    this.stiffnessTemperature = this.damage.temperature;
  }

  /** The step, with the equivalent strain taken from `drivingStrain`, and its tangent with that strain held fixed. */
  private respond(step: Step, drivingStrain: Tensor, { stress, state, tangent, wantTangent }: Response): void {
    const { damage, effectiveStress, stiffness } = this;
    damage.evaluate(effectiveStress, drivingStrain);
    const D = Math.min(MOST_DAMAGE, Math.max(step.state[DAMAGE], damage.value));
    this.isGrowing = D > step.state[DAMAGE] && D < MOST_DAMAGE;
    for (let i = 0; i < 6; i++) stress[i] = (1 - D) * effectiveStress[i];
    state[DAMAGE] = D;
    state[DAMAGED] = D > 0 ? 1 : 0;
    // A stored zero means that no temperature has been met, so a true zero is stored as the number next to it.
    state[HIGHEST_TEMPERATURE] = damage.temperature === 0 ? Number.MIN_VALUE : damage.temperature || 0;
    state[EQUIVALENT_STRAIN] = damage.equivalentStrain;

    if (!wantTangent) return;
    for (let i = 0; i < 36; i++) tangent[i] = (1 - D) * stiffness[i];
    if (!this.isGrowing) return;
    damage.stressGradient(this.gradient);
    applyTangent(stiffness, this.gradient, this.product);
    addDyad(tangent, -1, effectiveStress, this.product);
  }

  /** Adds the derivative of the stress with respect to the driving strain of the last `respond`. */
  private addDrivingTangent(tangent: Tangent): void {
    if (!this.isGrowing) return;
    this.damage.strainGradient(this.gradient);
    addDyad(tangent, -1, this.effectiveStress, this.gradient);
  }
}

/** Mazars' law: one scalar damage, driven by the principal extensions. */
export const mazars = defineLaw(
  {
    name: 'mazars',
    keyword: 'MAZARS',
    summary: 'Isotropic damage of concrete, driven by its extensions',
    parameters: MAZARS_PARAMETERS,
  },
  (parameters) => new Mazars(parameters),
);
