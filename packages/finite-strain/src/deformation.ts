import {
  determinant,
  invert,
  MANDEL_INDEX,
  Spectrum,
  sandwich,
  type Tangent,
  type Tensor,
  trace,
} from '@asterion/kernel';

/** What follows from a Green-Lagrange strain E. */
export class Metric {
  /** C = 1 + 2E */
  readonly C: Tensor = new Float64Array(6);
  readonly inverse: Tensor = new Float64Array(6);
  /** J² − 1 and ln J, free of cancellation at small strain. */
  excess = Number.NaN;
  logJ = Number.NaN;
  private readonly column: Tensor = new Float64Array(6);

  /** False if no deformation has this strain. */
  set(E: Tensor): boolean {
    const { C } = this;
    for (let i = 0; i < 6; i++) C[i] = 2 * E[i] + (i < 3 ? 1 : 0);
    const second = E[0] * E[1] + E[0] * E[2] + E[1] * E[2] - 0.5 * (E[3] * E[3] + E[4] * E[4] + E[5] * E[5]);
    this.excess = 2 * trace(E) + 4 * second + 8 * determinant(E);
    this.logJ = 0.5 * Math.log1p(this.excess);
    invert(C, this.inverse);
    return this.excess > -1 && C[0] > 0 && this.inverse[2] > 0;
  }

  /** Turns an isotropic stiffness of the deformed body into ∂S/∂E = λ C⁻¹⊗C⁻¹ + 2μ C⁻¹·( )·C⁻¹, in place. */
  pullBack(D: Tangent): void {
    const { inverse, column } = this;
    const lambda = D[1];
    const twiceMu = D[21];
    for (let j = 0; j < 6; j++) {
      column.fill(0);
      column[j] = twiceMu;
      sandwich(inverse, column, column);
      for (let i = 0; i < 6; i++) D[6 * i + j] = lambda * inverse[i] * inverse[j] + column[i];
    }
  }
}

/** A deformation given by its displacement gradient H = F − 1, by rows. */
export class Deformation {
  readonly gradient = new Float64Array(9);
  /** Valid after `update`. */
  readonly F = new Float64Array(9);
  J = Number.NaN;
  private readonly spectrum = new Spectrum();

  update(): void {
    const { gradient: H, F } = this;
    for (let k = 0; k < 9; k++) F[k] = H[k] + (k % 4 === 0 ? 1 : 0);
    this.J =
      F[0] * (F[4] * F[8] - F[5] * F[7]) - F[1] * (F[3] * F[8] - F[5] * F[6]) + F[2] * (F[3] * F[7] - F[4] * F[6]);
  }

  /** E = ½ (H + Hᵀ + Hᵀ H) */
  greenStrain(out: Tensor): void {
    this.quadraticStrain(3, 1, out);
  }

  /** ln V = ½ ln(F Fᵀ), the true strain in the deformed body. */
  logarithmicStrain(out: Tensor): void {
    const { spectrum } = this;
    this.quadraticStrain(1, 3, out);
    spectrum.decompose(out);
    for (let k = 0; k < 3; k++) spectrum.values[k] = 0.5 * Math.log1p(2 * spectrum.values[k]);
    spectrum.compose(spectrum.values, out);
  }

  /** σ = F S Fᵀ / J; `out` may be `S`. */
  cauchyStress(S: Tensor, out: Tensor): void {
    sandwich(this.F, S, out);
    for (let i = 0; i < 6; i++) out[i] /= this.J;
  }

  /** ∂E/∂H_iK, a tensor for each entry of the gradient. */
  strainVariation(i: number, K: number, out: Tensor): void {
    out.fill(0);
    for (let M = 0; M < 3; M++) out[MANDEL_INDEX[3 * M + K]] = this.F[3 * i + M] * (M === K ? 1 : Math.SQRT1_2);
  }

  /** ½ (H + Hᵀ + the product of H with itself over the index whose stride is `summed`) */
  private quadraticStrain(summed: number, kept: number, out: Tensor): void {
    const { gradient: H } = this;
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        let twice = H[3 * i + j] + H[3 * j + i];
        for (let k = 0; k < 3; k++) twice += H[summed * k + kept * i] * H[summed * k + kept * j];
        out[MANDEL_INDEX[3 * i + j]] = twice * (i === j ? 0.5 : Math.SQRT1_2);
      }
    }
  }
}
