import { MANDEL_INDEX, Spectrum, type Tensor } from '@asterion/kernel';

/** Below this relative spread of three eigenvalues, the second derivative is closer than their divided difference. */
const CLOSE = 1e-4;

/** f[a, b] of f(e) = ½ ln(1 + 2e). */
function firstDifference(a: number, b: number): number {
  const x = (2 * (a - b)) / (1 + 2 * b);
  return (x === 0 ? 1 : Math.log1p(x) / x) / (1 + 2 * b);
}

/** f[a, b, c] */
function secondDifference(a: number, b: number, c: number): number {
  const low = Math.min(a, b, c);
  const high = Math.max(a, b, c);
  const middle = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  if (high - low < CLOSE * (1 + 2 * low)) return -1 / (1 + (2 * (a + b + c)) / 3) ** 2;
  return (firstDifference(high, middle) - firstDifference(middle, low)) / (high - low);
}

/** L = ½ ln(1 + 2E) and its two derivatives, from divided differences on the principal axes of E. */
export class Logarithm {
  private readonly spectrum = new Spectrum();
  /** f[e_i, e_j], at the Mandel place of ij. */
  private readonly slopes = new Float64Array(6);
  /** f[e_i, e_j, e_k], at 3 × that place + k. */
  private readonly curvatures = new Float64Array(18);
  private readonly weight: Tensor = new Float64Array(6);
  private readonly scratch: Tensor = new Float64Array(6);

  /** Writes L, which is NaN if no deformation has this strain. */
  set(E: Tensor, L: Tensor): void {
    const { spectrum, slopes, scratch } = this;
    const { values: e } = spectrum;
    spectrum.decompose(E);
    for (let i = 0; i < 3; i++) {
      scratch[i] = 0.5 * Math.log1p(2 * e[i]);
      for (let j = i; j < 3; j++) slopes[MANDEL_INDEX[3 * i + j]] = firstDifference(e[i], e[j]);
    }
    spectrum.compose(scratch, L);
  }

  /** out = ∂L/∂E : a, a self-adjoint map; `out` may be `a`. */
  project(a: Tensor, out: Tensor): void {
    this.spectrum.toPrincipal(a, out);
    for (let i = 0; i < 6; i++) out[i] *= this.slopes[i];
    this.spectrum.fromPrincipal(out, out);
  }

  /** The inverse of `project`. */
  unproject(a: Tensor, out: Tensor): void {
    this.spectrum.toPrincipal(a, out);
    for (let i = 0; i < 6; i++) out[i] /= this.slopes[i];
    this.spectrum.fromPrincipal(out, out);
  }

  /** Prepares `curve` for the stress T. */
  setWeight(T: Tensor): void {
    const { values: e } = this.spectrum;
    this.spectrum.toPrincipal(T, this.weight);
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        for (let k = 0; k < 3; k++)
          this.curvatures[3 * MANDEL_INDEX[3 * i + j] + k] = secondDifference(e[i], e[j], e[k]);
      }
    }
  }

  /** out = T : ∂²L/∂E² : a, that is Σ_k f[i, j, k] (a_ik T_kj + T_ik a_kj). */
  curve(a: Tensor, out: Tensor): void {
    const { spectrum, curvatures, weight: T, scratch: x } = this;
    spectrum.toPrincipal(a, x);
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        const ij = MANDEL_INDEX[3 * i + j];
        let sum = 0;
        for (let k = 0; k < 3; k++) {
          const ik = MANDEL_INDEX[3 * i + k];
          const kj = MANDEL_INDEX[3 * k + j];
          const toPlain = (i === k ? 1 : Math.SQRT1_2) * (j === k ? 1 : Math.SQRT1_2);
          sum += curvatures[3 * ij + k] * toPlain * (x[ik] * T[kj] + T[ik] * x[kj]);
        }
        out[ij] = i === j ? sum : Math.SQRT2 * sum;
      }
    }
    spectrum.fromPrincipal(out, out);
  }
}
