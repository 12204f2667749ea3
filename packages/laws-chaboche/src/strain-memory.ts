import { contract, type Tensor } from '@asterion/kernel';
import type { Coefficients } from './coefficients.ts';
import { PLASTIC_STRAIN } from './state.ts';

/** The plastic strain increment Δp m that is being tried, and what it is tried from. */
interface Flow {
  readonly dp: number;
  readonly m: Tensor;
  /** Receives Δp ∂r/∂εᵖ. */
  readonly y: Tensor;
}

/** Isotropic hardening whose saturation grows with the largest plastic strain range seen. */
export class StrainMemory {
  /** The place of r in the state; q and ξ follow it. */
  readonly offset: number;
  r = Number.NaN;
  /** ∂r/∂Δp at fixed m. */
  slope = Number.NaN;
  private q = Number.NaN;
  /** ξ = ξ⁻ + shift · e */
  private shift = Number.NaN;
  /** εᵖ − ξ⁻ */
  private readonly e: Tensor = new Float64Array(6);
  private readonly coefficients: Coefficients;

  constructor(coefficients: Coefficients, offset: number) {
    this.coefficients = coefficients;
    this.offset = offset;
  }

  evaluate({ dp, m, y }: Flow, old: Float64Array): void {
    const { e, offset } = this;
    const { b, Q0, QM, mu, eta } = this.coefficients;
    const rOld = old[offset];
    const qOld = old[offset + 1];
    for (let j = 0; j < 6; j++) e[j] = old[PLASTIC_STRAIN + j] + dp * m[j] - old[offset + 2 + j];
    const rho = Math.sqrt((2 / 3) * contract(e, e));
    const grows = dp > 0 && rho > qOld;
    this.q = grows ? qOld + eta * (rho - qOld) : qOld;
    this.shift = grows ? (1 - eta) * (1 - qOld / rho) : 0;

    const Q = QM + (Q0 - QM) * Math.exp(-2 * mu * this.q);
    const relaxation = 1 / (1 + b * dp);
    this.r = (rOld + b * dp * Q) * relaxation;
    // ∂r/∂εᵖ = z e
    const z = grows ? (b * dp * relaxation * 2 * mu * (QM - Q) * eta) / (1.5 * rho) : 0;
    this.slope = b * (Q - rOld) * relaxation * relaxation + z * contract(e, m);
    for (let j = 0; j < 6; j++) y[j] = dp * z * e[j];
  }

  /** Writes the last evaluation into the new state. */
  update(old: Float64Array, state: Float64Array): void {
    const { offset } = this;
    state[offset] = this.r;
    state[offset + 1] = this.q;
    for (let j = 0; j < 6; j++) state[offset + 2 + j] = old[offset + 2 + j] + this.shift * this.e[j];
  }
}
