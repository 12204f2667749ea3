import {
  addDyad,
  type Elasticity,
  MANDEL_INDEX,
  Spectrum,
  type Tangent,
  type Tensor,
  tensor,
  trace,
} from '@asterion/kernel';

const IDENTITY = tensor({ xx: 1, yy: 1, zz: 1 });

/** σ⁺(ε) = λ ⟨tr ε⟩ 1 + 2μ ⟨ε⟩, the part of the elastic stress that extensions cause. */
export class TensilePart {
  readonly stress: Tensor = new Float64Array(6);
  private readonly spectrum = new Spectrum();
  private readonly extensions = new Float64Array(3);
  private readonly basis: Tensor = new Float64Array(6);
  private dilation = Number.NaN;

  set(strain: Tensor, { bulkModulus: K, shearModulus: mu }: Elasticity): void {
    const { spectrum, extensions, stress } = this;
    spectrum.decompose(strain);
    this.dilation = trace(strain);
    const spherical = (K - (2 / 3) * mu) * Math.max(this.dilation, 0);
    for (let i = 0; i < 3; i++) extensions[i] = spherical + 2 * mu * Math.max(spectrum.values[i], 0);
    spectrum.compose(extensions, stress);
  }

  /** D += factor · ∂σ⁺/∂ε, from the divided differences of ⟨ε_i⟩ on the principal axes. */
  addTangent(D: Tangent, factor: number, { bulkModulus: K, shearModulus: mu }: Elasticity): void {
    const { spectrum, basis } = this;
    const { values: e } = spectrum;
    if (this.dilation > 0) addDyad(D, factor * (K - (2 / 3) * mu), IDENTITY, IDENTITY);
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        if (e[i] <= 0 && e[j] <= 0) continue;
        const slope = e[i] > 0 && e[j] > 0 ? 1 : Math.max(e[i], e[j]) / Math.abs(e[i] - e[j]);
        basis.fill(0);
        basis[MANDEL_INDEX[3 * i + j]] = 1;
        spectrum.fromPrincipal(basis, basis);
        addDyad(D, factor * 2 * mu * slope, basis, basis);
      }
    }
  }
}
