import { contract, type Elasticity, type Tangent, type Tensor } from '@asterion/kernel';
import type { Coefficients } from './coefficients.ts';
import { ALPHA, P, PLASTIC_STRAIN } from './state.ts';
import type { StrainMemory } from './strain-memory.ts';

/**
 * The backward Euler step as a function of Δp alone: f = S − R − Δp (3G + Σ M_i N_i), the stress beyond the yield
 * surface. Numbers travel in fields, since an argument or a result of a call would be allocated.
 */
export class Consistency {
  /** s_e, the deviator of the trial stress. */
  readonly trial: Tensor = new Float64Array(6);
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
  private readonly h: Tensor = new Float64Array(6);
  private readonly gamma: Float64Array;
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
    [this.gamma, this.M, this.dM, this.N] = [0, 1, 2, 3].map(() => coefficients.CInf.slice());
  }

  evaluate(old: Float64Array): void {
    const { dp, m, h, y, trial, gamma, M, dM, N, memory } = this;
    const { R0, RInf, b, k, w, aInf, CInf, gamma0, delta } = this.coefficients;
    const p = old[P] + dp;
    const decay = b === 0 ? 1 : Math.exp(-b * p);
    const modulusExcess = w === 0 ? k - 1 : (k - 1) * Math.exp(-w * p);
    const recallExcess = (1 - aInf) * decay;

    for (let j = 0; j < 6; j++) {
      m[j] = trial[j];
      h[j] = 0;
      y[j] = 0;
    }
    for (let i = 0, alpha = ALPHA; i < M.length; i++, alpha += 6) {
      gamma[i] = gamma0[i] * (aInf + recallExcess);
      const dGamma = -b * gamma0[i] * recallExcess;
      const relaxation = 1 / (1 + delta[i] * gamma[i] * dp);
      const Mi = CInf[i] * (1 + modulusExcess) * relaxation;
      const dMi = (-w * CInf[i] * modulusExcess - delta[i] * Mi * (gamma[i] + dGamma * dp)) * relaxation;
      M[i] = Mi;
      dM[i] = dMi;
      for (let j = 0; j < 6; j++) {
        const a = (2 / 3) * old[alpha + j];
        m[j] -= Mi * a;
        h[j] -= dMi * a;
      }
    }
    const S = Math.sqrt(1.5 * contract(m, m));
    const scale = S > 0 ? 1.5 / S : 0;
    for (let j = 0; j < 6; j++) m[j] *= scale;

    memory?.evaluate(this, old);
    const R = memory ? R0 + memory.r : RInf + (R0 - RInf) * decay;
    let secant = 3 * this.elasticity.shearModulus;
    let H = secant + (memory ? memory.slope : b * (RInf - R0) * decay);
    let isRadial = memory === undefined;
    for (let i = 0, alpha = ALPHA; i < M.length; i++, alpha += 6) {
      let dN = 0;
      N[i] = 1;
      if (delta[i] < 1) {
        isRadial = false;
        let beta = 0;
        for (let j = 0; j < 6; j++) beta += (2 / 3) * old[alpha + j] * m[j];
        const dGamma = -b * gamma0[i] * recallExcess;
        const relaxation = 1 / (1 + gamma[i] * dp);
        const recalled = delta[i] * dp - (1 - delta[i]) * beta;
        N[i] = (1 + gamma[i] * recalled) * relaxation;
        dN = (delta[i] * gamma[i] + dGamma * recalled - N[i] * (gamma[i] + dGamma * dp)) * relaxation;
        const weight = (2 / 3) * dp * M[i] * (1 - delta[i]) * gamma[i] * relaxation;
        for (let j = 0; j < 6; j++) y[j] -= weight * old[alpha + j];
      }
      secant += M[i] * N[i];
      H += M[i] * N[i] + dp * (dM[i] * N[i] + M[i] * dN);
    }
    const mh = contract(m, h);
    const turning = isRadial ? 0 : scale * (contract(y, h) - (2 / 3) * contract(y, m) * mh);
    this.S = S;
    this.f = S - R - dp * secant;
    this.stiffness = H - mh + turning;
  }

  /** Adds the flow of the last evaluation to a copy of the old state. */
  update(state: Float64Array): void {
    const { dp, m, gamma, N } = this;
    const { delta } = this.coefficients;
    state[P] += dp;
    for (let j = 0; j < 6; j++) state[PLASTIC_STRAIN + j] += dp * m[j];
    for (let i = 0, alpha = ALPHA; i < N.length; i++, alpha += 6) {
      const relaxation = 1 / (1 + delta[i] * gamma[i] * dp);
      for (let j = 0; j < 6; j++) state[alpha + j] = (state[alpha + j] + N[i] * dp * m[j]) * relaxation;
    }
    this.memory?.update(state);
  }

  /** D = Dᵉ − 4G² [Δp Z + (m + Δp Z h) ⊗ (m − Z y) / stiffness]. It uses up h and y. */
  tangent(D: Tangent): void {
    const { dp, m, h: left, y: right } = this;
    const { bulkModulus: K, shearModulus: G } = this.elasticity;
    const z = 1.5 / this.S;
    const mh = (2 / 3) * contract(m, left);
    const my = (2 / 3) * contract(m, right);
    const weight = (4 * G * G) / this.stiffness;
    for (let j = 0; j < 6; j++) {
      left[j] = weight * (m[j] + dp * z * (left[j] - mh * m[j]));
      right[j] = m[j] - z * (right[j] - my * m[j]);
    }
    const lost = 4 * G * G * dp * z;
    const shear = 2 * G - lost;
    for (let i = 0; i < 6; i++) {
      const along = (2 / 3) * lost * m[i];
      const across = left[i];
      for (let j = 0; j < 6; j++) D[6 * i + j] = along * m[j] - across * right[j];
      D[7 * i] += shear;
    }
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) D[6 * i + j] += K - shear / 3;
  }
}
