import type { Tensor } from './tensor.ts';
import { MANDEL_INDEX, sandwich } from './tensor-algebra.ts';

const MOST_SWEEPS = 20;

/**
 * The principal values and axes of a symmetric tensor, by Jacobi rotations: accurate for repeated values too.
 * They come in no particular order, and a diagonal tensor keeps the global axes.
 */
export class Spectrum {
  readonly values = new Float64Array(3);
  /** The unit axis of each value, one per row. */
  readonly axes = new Float64Array(9);
  private readonly transposed = new Float64Array(9);
  /** The component between the two axes other than k, at [k]. */
  private readonly shear = new Float64Array(3);

  decompose(a: Tensor): void {
    const { values, axes, shear, transposed } = this;
    for (let k = 0; k < 3; k++) {
      values[k] = a[k];
      shear[k] = a[5 - k] * Math.SQRT1_2;
    }
    for (let k = 0; k < 9; k++) axes[k] = k % 4 === 0 ? 1 : 0;
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      const off = Math.abs(shear[0]) + Math.abs(shear[1]) + Math.abs(shear[2]);
      if (!(off > 1e-17 * (Math.abs(values[0]) + Math.abs(values[1]) + Math.abs(values[2])))) break;
      for (let k = 2; k >= 0; k--) if (shear[k] !== 0) this.rotateAbout(k);
    }
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) transposed[3 * i + j] = axes[3 * j + i];
  }

  /** The components of a tensor along the principal axes; `out` may be `a`. */
  toPrincipal(a: Tensor, out: Tensor): void {
    sandwich(this.axes, a, out);
  }

  /** The inverse of `toPrincipal`. */
  fromPrincipal(a: Tensor, out: Tensor): void {
    sandwich(this.transposed, a, out);
  }

  /** out = Σ values_i v_i ⊗ v_i */
  compose(values: Float64Array, out: Tensor): void {
    const { axes } = this;
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        let sum = 0;
        for (let k = 0; k < 3; k++) sum += values[k] * axes[3 * k + i] * axes[3 * k + j];
        out[MANDEL_INDEX[3 * i + j]] = i === j ? sum : Math.SQRT2 * sum;
      }
    }
  }

  /** Turns the two other axes so that the component between them vanishes. */
  private rotateAbout(k: number): void {
    const { values, axes, shear } = this;
    const p = (k + 1) % 3;
    const q = (k + 2) % 3;
    const theta = (values[q] - values[p]) / (2 * shear[k]);
    const t = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    const c = 1 / Math.sqrt(t * t + 1);
    const s = t * c;
    values[p] -= t * shear[k];
    values[q] += t * shear[k];
    shear[k] = 0;
    const withP = shear[q];
    shear[q] = c * withP - s * shear[p];
    shear[p] = s * withP + c * shear[p];
    for (let j = 0; j < 3; j++) {
      const along = axes[3 * p + j];
      axes[3 * p + j] = c * along - s * axes[3 * q + j];
      axes[3 * q + j] = s * along + c * axes[3 * q + j];
    }
  }
}
