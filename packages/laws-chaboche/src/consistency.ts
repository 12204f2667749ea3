import { contract, type Elasticity, type Response, type Tensor } from '@asterion/kernel';
import type { Coefficients } from './coefficients.ts';
import { ALPHA, P, PLASTIC_STRAIN } from './state.ts';
import type { StrainMemory } from './strain-memory.ts';

/** eˣ. Near zero, Padé's (4, 4) form is exact to round-off, and quicker than the engine's. */
function smallExp(x: number): number {
  const square = x * x;
  if (square > 0.01) return Math.exp(x);
  const even = 1680 + square * (180 + square);
  const odd = x * (840 + 20 * square);
  return (even + odd) / (even - odd);
}

/**
 * The backward Euler step as a function of Δp alone: f = S − R − Δp (3G + Σ M_i N_i), the stress beyond the yield
 * surface. Numbers travel in fields, since an argument or a result of a call would be allocated.
 */
export class Consistency {
  /** s_e, the deviator of the trial stress. */
  private readonly trial: Tensor = new Float64Array(6);
  trialNorm = Number.NaN;
  /** Δp, at which `evaluate` works. */
  dp = Number.NaN;
  f = Number.NaN;
  /** −df/dΔp */
  stiffness = Number.NaN;
  /** The equivalent of s_e − ⅔ Σ M_i α_i⁻. */
  S = Number.NaN;
  /** The flow direction, Δεᵖ / Δp. */
  readonly m: Tensor = new Float64Array(6);
  /** −∂f/∂m */
  readonly y: Tensor = new Float64Array(6);
  /** −⅔ Σ M_i′ α_i⁻, so that dm/dΔp = Z h with Z = 3/(2S) (P − ⅔ m⊗m). */
  readonly h: Tensor = new Float64Array(6);
  /** m : h and m : y */
  mh = Number.NaN;
  my = 0;
  /** e^(−bp) and (k − 1) e^(−wp) at the start of the step. */
  private oldDecay = Number.NaN;
  private oldModulusExcess = Number.NaN;
  private recall = Number.NaN;
  private dRecall = Number.NaN;
  private readonly dependsOnDirection: boolean;
  /** 1 / (1 + δ_i γ_i Δp) */
  private readonly relaxation: Float64Array;
  private readonly M: Float64Array;
  private readonly dM: Float64Array;
  private readonly N: Float64Array;
  private readonly elasticity: Elasticity;
  private readonly coefficients: Coefficients;
  private readonly memory: StrainMemory | undefined;

  constructor(elasticity: Elasticity, coefficients: Coefficients, memory: StrainMemory | undefined) {
    this.elasticity = elasticity;
    this.coefficients = coefficients;
    this.memory = memory;
    this.dependsOnDirection = memory !== undefined || coefficients.isNonRadial;
    [this.relaxation, this.M, this.dM, this.N] = [0, 1, 2, 3].map(() => coefficients.CInf.map(() => 1));
  }

  /** Starts a step from its trial stress, and evaluates it as elastic. */
  start(stress: Tensor, old: Float64Array): void {
    const { b, k, w } = this.coefficients;
    const mean = (stress[0] + stress[1] + stress[2]) / 3;
    let squares = 0;
    for (let j = 0; j < 6; j++) {
      const s = j < 3 ? stress[j] - mean : stress[j];
      this.trial[j] = s;
      squares += s * s;
    }
    this.trialNorm = Math.sqrt(squares);
    this.oldDecay = Math.exp(-b * old[P]);
    this.oldModulusExcess = (k - 1) * Math.exp(-w * old[P]);
    this.dp = 0;
    this.evaluate(old);
  }

  evaluate(old: Float64Array): void {
    const { dp, m, h, trial, relaxation, memory, dependsOnDirection } = this;
    const { R0, RInf, b, w, aInf, CInf, gamma0, delta } = this.coefficients;
    const decay = this.oldDecay * smallExp(-b * dp);
    const modulusExcess = this.oldModulusExcess * smallExp(-w * dp);
    // γ_i / γ_i⁰, and its derivative.
    const recall = aInf + (1 - aInf) * decay;
    const dRecall = -b * (1 - aInf) * decay;

    // Most of a step is spent here, and components in locals take half the time of loops over arrays.
    let s0 = trial[0];
    let s1 = trial[1];
    let s2 = trial[2];
    let s3 = trial[3];
    let s4 = trial[4];
    let s5 = trial[5];
    let h0 = 0;
    let h1 = 0;
    let h2 = 0;
    let h3 = 0;
    let h4 = 0;
    let h5 = 0;
    let secant = 3 * this.elasticity.shearModulus;
    let dSecant = 0;
    for (let i = 0, a = ALPHA; i < relaxation.length; i++, a += 6) {
      const radialRecall = delta[i] * gamma0[i];
      const relaxed = 1 / (1 + radialRecall * recall * dp);
      const Mi = CInf[i] * (1 + modulusExcess) * relaxed;
      const dMi = (-w * CInf[i] * modulusExcess - Mi * radialRecall * (recall + dRecall * dp)) * relaxed;
      if (dependsOnDirection) {
        this.M[i] = Mi;
        this.dM[i] = dMi;
      }
      relaxation[i] = relaxed;
      secant += Mi;
      dSecant += dMi;
      const c = (2 / 3) * Mi;
      const dc = (2 / 3) * dMi;
      s0 -= c * old[a];
      s1 -= c * old[a + 1];
      s2 -= c * old[a + 2];
      s3 -= c * old[a + 3];
      s4 -= c * old[a + 4];
      s5 -= c * old[a + 5];
      h0 -= dc * old[a];
      h1 -= dc * old[a + 1];
      h2 -= dc * old[a + 2];
      h3 -= dc * old[a + 3];
      h4 -= dc * old[a + 4];
      h5 -= dc * old[a + 5];
    }
    const S = Math.sqrt(1.5 * (s0 * s0 + s1 * s1 + s2 * s2 + s3 * s3 + s4 * s4 + s5 * s5));
    const scale = S > 0 ? 1.5 / S : 0;
    m[0] = scale * s0;
    m[1] = scale * s1;
    m[2] = scale * s2;
    m[3] = scale * s3;
    m[4] = scale * s4;
    m[5] = scale * s5;
    h[0] = h0;
    h[1] = h1;
    h[2] = h2;
    h[3] = h3;
    h[4] = h4;
    h[5] = h5;
    this.S = S;
    this.mh = scale * (s0 * h0 + s1 * h1 + s2 * h2 + s3 * h3 + s4 * h4 + s5 * h5);
    this.recall = recall;
    this.dRecall = dRecall;

    memory?.evaluate(this, old);
    const R = memory ? R0 + memory.r : RInf + (R0 - RInf) * decay;
    const dR = memory ? memory.slope : b * (RInf - R0) * decay;
    this.f = S - R - dp * secant;
    this.stiffness = dR + secant + dp * dSecant - this.mh;
    if (dependsOnDirection) this.addDirectionalTerms(old);
  }

  /** N_i ≠ 1 where δ_i < 1; and both N_i and the memory feel the turning of m, through y. */
  private addDirectionalTerms(old: Float64Array): void {
    const { dp, m, h, y, M, dM, N } = this;
    const { gamma0, delta } = this.coefficients;
    if (!this.memory) for (let j = 0; j < 6; j++) y[j] = 0;
    for (let i = 0, a = ALPHA; i < M.length; i++, a += 6) {
      N[i] = 1;
      if (delta[i] === 1) continue;
      let beta = 0;
      for (let j = 0; j < 6; j++) beta += (2 / 3) * old[a + j] * m[j];
      const gamma = gamma0[i] * this.recall;
      const dGamma = gamma0[i] * this.dRecall;
      const relaxed = 1 / (1 + gamma * dp);
      const recalled = delta[i] * dp - (1 - delta[i]) * beta;
      N[i] = (1 + gamma * recalled) * relaxed;
      const dN = (delta[i] * gamma + dGamma * recalled - N[i] * (gamma + dGamma * dp)) * relaxed;
      this.f -= dp * M[i] * (N[i] - 1);
      this.stiffness += (M[i] + dp * dM[i]) * (N[i] - 1) + dp * M[i] * dN;
      const weight = (2 / 3) * dp * M[i] * (1 - delta[i]) * gamma * relaxed;
      for (let j = 0; j < 6; j++) y[j] -= weight * old[a + j];
    }
    this.my = contract(m, y);
    this.stiffness += (1.5 / this.S) * (contract(y, h) - (2 / 3) * this.my * this.mh);
  }

  /** Writes the state after the flow of the last evaluation, and takes that flow off the trial stress. */
  update(old: Float64Array, { stress, state }: Response): void {
    const { dp, m, N, relaxation } = this;
    const G = this.elasticity.shearModulus;
    state[P] = old[P] + dp;
    for (let j = 0; j < 6; j++) {
      const flow = dp * m[j];
      stress[j] -= 2 * G * flow;
      state[PLASTIC_STRAIN + j] = old[PLASTIC_STRAIN + j] + flow;
    }
    for (let i = 0, a = ALPHA; i < N.length; i++, a += 6) {
      const gain = N[i] * dp;
      const relaxed = relaxation[i];
      state[a] = (old[a] + gain * m[0]) * relaxed;
      state[a + 1] = (old[a + 1] + gain * m[1]) * relaxed;
      state[a + 2] = (old[a + 2] + gain * m[2]) * relaxed;
      state[a + 3] = (old[a + 3] + gain * m[3]) * relaxed;
      state[a + 4] = (old[a + 4] + gain * m[4]) * relaxed;
      state[a + 5] = (old[a + 5] + gain * m[5]) * relaxed;
    }
    this.memory?.update(old, state);
  }
}
