import {
  type Behaviour,
  type CheckedParameters,
  type Conditions,
  contract,
  createConditions,
  Elasticity,
  type ParameterDescriptions,
  type RegularisedStep,
  type Response,
  type StateVariable,
  type Step,
  type Tangent,
  type Tensor,
} from '@asterion/kernel';
import { FreeStrain, SHRINKING_ELASTIC_PARAMETERS } from './free-strain.ts';

export const SOFTENING_PARAMETERS = {
  ...SHRINKING_ELASTIC_PARAMETERS,
  softeningModulus: {
    kind: 'coefficient',
    keyword: 'D_SIGM_EPSI',
    meaning: 'slope of the tensile curve after its peak',
    dimension: { stress: 1 },
    range: { below: 0 },
    typical: [-8000, -2000],
  },
} as const satisfies ParameterDescriptions;

export const strength = (keyword: string, meaning: string) =>
  ({ kind: 'coefficient', keyword, meaning, dimension: { stress: 1 }, range: { above: 0 }, typical: [2, 4] }) as const;

const STATE: readonly StateVariable[] = [
  { name: 'damage', meaning: 'from 0, sound, to 1, broken', kind: 'scalar', dimension: {}, asterNumber: 1 },
  {
    name: 'damaging',
    meaning: '0 after an elastic step, 1 after a damaging one, 2 once broken',
    kind: 'flag',
    dimension: {},
    asterNumber: 2,
  },
];
export const DAMAGE = 0;
export const REGIME = 1;
export const [ELASTIC, DAMAGING, BROKEN] = [0, 1, 2];

/** The matrix of a broken point keeps this share of its stiffness, which its stress does not. */
export const LEAST_STIFFNESS = 1e-9;

/** The strains of a step, less their free part, and the elasticity at its end. */
export interface DamageStep {
  readonly elasticity: Elasticity;
  readonly strain: Tensor;
  /** The strain that drives the damage, at the start of the step and at its end. */
  readonly oldDriving: Tensor;
  readonly driving: Tensor;
  conditions: Conditions;
  isRegularised: boolean;
}

/** A law whose damage is explicit in a driving strain. */
export interface DamageModel {
  /** Writes the stress and state and, if wanted, ∂σ/∂ε at fixed driving strain; adds the other derivative to `driven`. */
  respond(step: DamageStep, oldState: Float64Array, response: Response, driven: Tangent): void;
  /** See `damageExcess` in the kernel. */
  excess(step: DamageStep, oldState: Float64Array, increment: number): number;
  /** The energy that the strain of the step loses between two damages. */
  released(step: DamageStep, from: number, to: number): number;
}

/** The local and the regularised form of a model. */
export function damageBehaviour(
  parameters: CheckedParameters<typeof SOFTENING_PARAMETERS>,
  model: DamageModel,
): Behaviour {
  const elasticity = new Elasticity(parameters);
  const freeStrain = new FreeStrain(parameters);
  const [strain, oldDriving, driving] = [0, 1, 2].map(() => new Float64Array(6));
  const own: DamageStep = {
    elasticity,
    strain,
    oldDriving,
    driving,
    conditions: createConditions(),
    isRegularised: false,
  };

  function load(step: Step, driver: Pick<RegularisedStep, 'strain' | 'strainIncrement'>): void {
    own.conditions = step.end;
    own.isRegularised = driver !== step;
    elasticity.setTemperature(step.end.temperature);
    freeStrain.atEnd(step, step.end, strain);
    freeStrain.atEnd(driver, step.end, driving);
    oldDriving.set(driver.strain);
    freeStrain.subtract(step.start, oldDriving);
  }
  const status = ({ stress }: Response) =>
    Number.isFinite(contract(stress, stress) + contract(driving, driving)) ? 'converged' : 'failed';

  return {
    traits: { tangent: 'consistent', symmetric: true, ignoresInitialStress: true },
    stateVariables: STATE,
    integrate(step, response) {
      load(step, step);
      model.respond(own, step.state, response, response.tangent);
      return status(response);
    },
    elasticTangent: ({ temperature }, tangent) => elasticity.tangent(temperature, tangent),
    regularised: {
      integrate(step, response, regularised) {
        load(step, regularised);
        model.respond(own, step.state, response, regularised.tangent.fill(0));
        return status(response);
      },
      isBroken: (state) => state[REGIME] === BROKEN,
    },
    damageExcess(point, given, increment) {
      if (point.state[REGIME] === BROKEN) return -1;
      own.conditions = point.conditions;
      elasticity.setTemperature(point.conditions.temperature);
      driving.set(given);
      oldDriving.set(point.strain);
      freeStrain.subtract(point.conditions, driving);
      freeStrain.subtract(point.conditions, oldDriving);
      return model.excess(own, point.state, increment);
    },
    dissipation(step, { state }) {
      load(step, step);
      return model.released(own, step.state[DAMAGE], state[DAMAGE]);
    },
  };
}
