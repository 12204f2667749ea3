import {
  type Behaviour,
  type Conditions,
  contract,
  determinant,
  InputError,
  type Law,
  type LawTraits,
  type Response,
  type ScalarReturn,
  type StateVariable,
  type Step,
  type StepStatus,
  sandwich,
  type Tangent,
  type Tensor,
  wrapLaw,
} from '@asterion/kernel';
import { Metric } from './deformation.ts';

const STATE: readonly StateVariable[] = [
  { name: 'p', meaning: 'cumulated plastic strain', kind: 'scalar', dimension: {}, asterNumber: 1 },
  { name: 'plastic', meaning: '1 if the step was plastic, else 0', kind: 'flag', dimension: {}, asterNumber: 2 },
  {
    name: 'plastic_metric',
    meaning: 'Cₚ⁻¹ − 1, with Cₚ the plastic right Cauchy-Green tensor',
    kind: 'tensor',
    dimension: {},
  },
];
const P = 0;
const PLASTIC = 1;
const METRIC = 2;

/** Newton's method starts within the square of the elastic strain of the root. */
const CUBIC_ITERATIONS = 8;

const vector = (): Tensor => new Float64Array(6);

/**
 * The scheme works on b = F̄ Cₚ⁻¹ F̄ᵀ, the isochoric elastic left Cauchy-Green tensor. Everything is pulled back here,
 * so that the law needs E alone: Z = F⁻¹ (dev b) F⁻ᵀ, and S = μ k Z + π C⁻¹ with k the radial scaling.
 */
class SimoMiehe implements Behaviour {
  readonly traits: LawTraits;
  readonly stateVariables = STATE;
  readonly warnings: Behaviour['warnings'];
  private readonly plasticity: NonNullable<Behaviour['isotropicPlasticity']>;
  private readonly metric = new Metric();
  private readonly flow: ScalarReturn = { equivalent: 0, stiffness: 0, p: 0, increment: 0, modulus: 0 };
  /** J^(−2/3) Cₚ⁻¹ */
  private readonly M = vector();
  private readonly Z = vector();
  private readonly CZC = vector();
  private readonly ZCZ = vector();
  private readonly dInverse = vector();
  private readonly dZ = vector();

  constructor(law: Law) {
    if (!law.isotropicPlasticity) {
      throw new InputError(
        `Simo-Miehe kinematics need elasticity or von Mises plasticity with isotropic hardening, not ` +
          `${law.definition.name}. Use logarithmic kinematics, which take any law.`,
      );
    }
    this.plasticity = law.isotropicPlasticity;
    this.traits = { tangent: 'consistent', symmetric: false, finiteStrain: 'linear', ignoresInitialStress: true };
    this.warnings = law.warnings;
  }

  integrate(step: Step, { stress, state, tangent, wantTangent }: Response): StepStatus {
    const { metric, flow, M, Z, CZC, plasticity } = this;
    const { C, inverse } = metric;
    for (let i = 0; i < 6; i++) M[i] = step.strain[i] + step.strainIncrement[i];
    if (!metric.set(M)) return 'failed';
    plasticity.elasticity.setTemperature(step.end.temperature);
    const { bulkModulus: K, shearModulus: mu, thermalStrain: theta } = plasticity.elasticity;

    const J = Math.exp(metric.logJ);
    const isochoric = Math.exp((-2 / 3) * metric.logJ);
    for (let i = 0; i < 6; i++) M[i] = isochoric * (step.state[METRIC + i] + (i < 3 ? 1 : 0));
    const traceB = contract(M, C);
    for (let i = 0; i < 6; i++) Z[i] = M[i] - (traceB / 3) * inverse[i];
    sandwich(C, Z, CZC);
    const squareNorm = Math.max(contract(Z, CZC), 0);

    flow.equivalent = mu * Math.sqrt(1.5 * squareNorm);
    flow.stiffness = mu * traceB;
    flow.p = step.state[P];
    plasticity.solve(flow, step.end);
    const isPlastic = flow.increment > 0;
    const k = isPlastic ? 1 - (flow.stiffness * flow.increment) / flow.equivalent : 1;
    const pressure = 0.5 * K * metric.excess - 1.5 * K * theta * (J + 1 / J);
    for (let i = 0; i < 6; i++) stress[i] = mu * k * Z[i] + pressure * inverse[i];

    // The new b is k dev b + t 1, with t such that det b = t³ − J₂ t + J₃ = 1.
    const J2 = 0.5 * k * k * squareNorm;
    const J3 = k ** 3 * determinant(Z) * J * J;
    let t = traceB / 3;
    for (let i = 0; isPlastic && i < CUBIC_ITERATIONS; i++) t -= (t * t * t - J2 * t + J3 - 1) / (3 * t * t - J2);
    state[P] = flow.p + flow.increment;
    state[PLASTIC] = isPlastic ? 1 : 0;
    for (let i = 0; i < 6; i++) {
      state[METRIC + i] = isPlastic
        ? (k * Z[i] + t * inverse[i]) / isochoric - (i < 3 ? 1 : 0)
        : step.state[METRIC + i];
    }
    if (wantTangent) this.writeTangent(tangent);
    return Number.isFinite(contract(stress, stress) + t) ? 'converged' : 'failed';
  }

  elasticTangent({ temperature }: Conditions, tangent: Tangent): void {
    this.plasticity.elasticity.tangent(temperature, tangent);
  }

  /** Differentiates each line of the step along each component of E; a leading d marks a variation. */
  private writeTangent(tangent: Tangent): void {
    const { metric, M, Z, CZC, ZCZ, dInverse, dZ } = this;
    const { equivalent, stiffness, increment, modulus } = this.flow;
    const { bulkModulus: K, shearModulus: mu, thermalStrain: theta } = this.plasticity.elasticity;
    const { C, inverse } = metric;
    const J = Math.exp(metric.logJ);
    const traceB = stiffness / mu;
    const k = increment > 0 ? 1 - (stiffness * increment) / equivalent : 1;
    const pressure = 0.5 * K * metric.excess - 1.5 * K * theta * (J + 1 / J);
    sandwich(Z, C, ZCZ);

    for (let j = 0; j < 6; j++) {
      const dLogJ = inverse[j];
      dInverse.fill(0);
      dInverse[j] = -2;
      sandwich(inverse, dInverse, dInverse);
      const dTrace = 2 * M[j] - (2 / 3) * dLogJ * traceB;
      for (let i = 0; i < 6; i++) dZ[i] = -(2 * dLogJ * M[i] + dTrace * inverse[i] + traceB * dInverse[i]) / 3;

      let dk = 0;
      if (increment > 0) {
        const dEquivalent = (1.5 * mu * mu * (contract(dZ, CZC) + 2 * ZCZ[j])) / equivalent;
        const dIncrement = (dEquivalent - mu * dTrace * increment) / (stiffness + modulus);
        dk = ((1 - k) * dEquivalent - mu * dTrace * increment - stiffness * dIncrement) / equivalent;
      }
      const dPressure = K * dLogJ * (J * J - 1.5 * theta * (J - 1 / J));
      for (let i = 0; i < 6; i++) {
        tangent[6 * i + j] = mu * (dk * Z[i] + k * dZ[i]) + dPressure * inverse[i] + pressure * dInverse[i];
      }
    }
  }
}

/** Multiplicative plasticity after Simo and Miehe (1992), from an elastic law or one with isotropic hardening. */
export const simoMiehe = (law: Law): Law => wrapLaw(law, (inner) => new SimoMiehe(inner));
