import {
  type Behaviour,
  type Conditions,
  contract,
  Elasticity,
  type LawTraits,
  type Response,
  type StateVariable,
  type Step,
  type StepStatus,
  type Tangent,
  type Tensor,
  vonMises,
} from '@asterion/kernel';
import { Coefficients } from './coefficients.ts';
import { Consistency } from './consistency.ts';
import { checkMaterial, type Material } from './parameters.ts';
import { solve } from './solve.ts';
import { ALPHA, P, PLASTIC, PLASTIC_STRAIN, stateVariablesOf } from './state.ts';
import { StrainMemory } from './strain-memory.ts';
import { plasticTangent } from './tangent.ts';

type End = Pick<Response, 'stress' | 'state'>;

export class Chaboche implements Behaviour {
  readonly traits: LawTraits;
  readonly stateVariables: readonly StateVariable[];
  readonly warnings: readonly string[];
  private readonly elasticity: Elasticity;
  private readonly coefficients: Coefficients;
  private readonly viscosity: Coefficients | undefined;
  private readonly memory: StrainMemory | undefined;
  private readonly equation: Consistency;

  constructor(material: Material, warnings: readonly string[] = []) {
    const { backStresses, memory, viscosity, initialModulusRatio, modulusRate } = material;
    this.warnings = [...warnings, ...checkMaterial(material)];
    this.stateVariables = stateVariablesOf(material);
    this.elasticity = new Elasticity(material);
    this.coefficients = new Coefficients(material);
    this.viscosity = viscosity && this.coefficients;
    this.memory = memory && new StrainMemory(this.coefficients, ALPHA + 6 * backStresses.length);
    this.equation = new Consistency(this.elasticity, this.coefficients, this.memory);

    // Only the memory, and back stresses that change with Δp, skew the tangent.
    const moduliEvolve = modulusRate.values.some(Boolean) && initialModulusRatio.values.some((k) => k !== 1);
    const skews = backStresses.some(
      ({ modulus, recall }) => modulus.values.some(Boolean) && (moduliEvolve || recall.values.some(Boolean)),
    );
    this.traits = { tangent: 'consistent', symmetric: !memory && !skews, volume: 'elastic' };
  }

  integrate(step: Step, response: Response): StepStatus {
    const { elasticity, equation } = this;
    const { stress, state, tangent, wantTangent } = response;
    elasticity.trialStress(step, stress);
    this.coefficients.set(step.end);
    equation.start(stress, step.state);
    const outcome = solve(equation, step, elasticity, this.viscosity);
    if (outcome === 'failed') return 'failed';

    if (outcome === 'plastic') {
      equation.update(step.state, response);
      if (wantTangent) plasticTangent(equation, elasticity, tangent);
    } else {
      for (let i = 0; i < state.length; i++) state[i] = step.state[i];
      if (wantTangent) this.elasticTangent(step.end, tangent);
    }
    state[PLASTIC] = outcome === 'plastic' ? 1 : 0;
    return 'converged';
  }

  elasticTangent({ temperature }: Conditions, tangent: Tangent): void {
    this.elasticity.tangent(temperature, tangent);
  }

  /** From the definitions, not from the scalar equation, so that it checks that equation. */
  yieldExcess(step: Step, { stress, state }: End): number {
    const backStresses = this.backStresses(step, state);
    const { R0, RInf, b, K, N } = this.coefficients;
    const relative = stress.map((value, j) => backStresses.reduce((rest, X) => rest - X[j], value));
    const R = this.memory ? R0 + state[this.memory.offset] : RInf + (R0 - RInf) * Math.exp(-b * state[P]);
    const excess = vonMises(relative) - R;
    if (!this.viscosity) return excess;
    // p holds Δp to round-off only; and without time, a viscous point bears any stress.
    const dp = state[P] - step.state[P] + 2 * Number.EPSILON * state[P] + Number.MIN_VALUE;
    return excess - K * (dp / step.timeStep) ** (1 / N);
  }

  /** σ : Δεᵖ − Σ X_i : Δα_i; the work of isotropic hardening counts as dissipated. */
  dissipation(step: Step, { stress, state }: End): number {
    const change = state.map((value, i) => value - step.state[i]);
    const stored = this.backStresses(step, state).reduce(
      (sum, X, i) => sum + contract(X, change.subarray(ALPHA + 6 * i)),
      0,
    );
    return contract(stress, change.subarray(PLASTIC_STRAIN)) - stored;
  }

  /** X_i = ⅔ C_i(p) α_i */
  private backStresses(step: Step, state: Float64Array): Tensor[] {
    this.coefficients.set(step.end);
    const { CInf, k, w } = this.coefficients;
    const factor = (2 / 3) * (1 + (k - 1) * Math.exp(-w * state[P]));
    return Array.from(CInf, (C, i) =>
      state.subarray(ALPHA + 6 * i, ALPHA + 6 * i + 6).map((alpha) => factor * C * alpha),
    );
  }
}
