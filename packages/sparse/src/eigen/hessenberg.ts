import { addScaled, dot } from '@asterion/kernel/vectors';
import { createRandom } from '../random.ts';
import type { Complex, ComplexVector } from './operators.ts';

/** A = Q·H·Qᵀ for a small dense matrix, with H zero below its first subdiagonal and Q a product of reflections. */
export class Hessenberg {
  readonly size: number;
  /** H, by rows. */
  readonly entries: Float64Array;
  /** Reflection k is 1 − v·vᵀ, with v zero up to entry k. */
  readonly #reflections: Float64Array[] = [];
  readonly #random = createRandom();
  readonly #column: ComplexVector;
  readonly #multipliers: ComplexVector;
  readonly #isExchanged: Uint8Array;

  /** Overwrites `matrix`. */
  constructor(matrix: Float64Array, n: number) {
    this.size = n;
    this.entries = matrix;
    this.#column = { re: new Float64Array(n), im: new Float64Array(n) };
    this.#multipliers = { re: new Float64Array(n), im: new Float64Array(n) };
    this.#isExchanged = new Uint8Array(n);
    const row = new Float64Array(n);
    for (let k = 0; k < n - 2; k++) {
      let end = n;
      while (end > k + 2 && matrix[(end - 1) * n + k] === 0) end--;
      if (end === k + 2) continue;
      const v = new Float64Array(n);
      for (let i = k + 1; i < end; i++) v[i] = matrix[i * n + k];
      const norm = Math.sqrt(dot(v, v)) * (v[k + 1] < 0 ? -1 : 1);
      v[k + 1] += norm;
      const factor = 1 / Math.sqrt(norm * v[k + 1]);
      for (let i = k + 1; i < end; i++) v[i] *= factor;
      row.fill(0);
      for (let i = k + 1; i < end; i++) for (let j = k; j < n; j++) row[j] += v[i] * matrix[i * n + j];
      for (let i = k + 1; i < end; i++) for (let j = k; j < n; j++) matrix[i * n + j] -= v[i] * row[j];
      for (let i = 0; i < n; i++) {
        let sum = 0;
        for (let j = k + 1; j < end; j++) sum += matrix[i * n + j] * v[j];
        for (let j = k + 1; j < end; j++) matrix[i * n + j] -= sum * v[j];
      }
      for (let i = k + 2; i < end; i++) matrix[i * n + k] = 0;
      this.#reflections.push(v);
    }
  }

  /** x ← Q·x */
  restore(x: Float64Array): void {
    for (let k = this.#reflections.length - 1; k >= 0; k--) {
      const v = this.#reflections[k];
      addScaled(x, -dot(v, x), v);
    }
  }

  /**
   * An eigenvector of A, of any length, by one step of inverse iteration from a random vector. H − value is made
   * triangular from its last column to its first, and solved on the way, so that only one column is ever stored.
   */
  eigenvector(value: Complex): ComplexVector {
    const { size: n, entries: h } = this;
    const { re: cr, im: ci } = this.#column;
    const { re: mr, im: mi } = this.#multipliers;
    const isExchanged = this.#isExchanged;
    const x = new Float64Array(2 * n);
    const [u, v] = [x.subarray(0, n), x.subarray(n)];
    for (let i = 0; i < n; i++) {
      u[i] = this.#random() - 0.5;
      cr[i] = h[i * n + n - 1];
      ci[i] = 0;
    }
    cr[n - 1] -= value.re;
    ci[n - 1] = -value.im;
    const least = Number.EPSILON * (Math.abs(value.re) + Math.abs(value.im) || 1);
    for (let k = n - 1; k >= 0; k--) {
      if (Math.abs(cr[k]) + Math.abs(ci[k]) < least) cr[k] = least;
      const below = k > 0 ? h[k * n + k - 1] : 0;
      isExchanged[k] = Math.abs(below) > Math.abs(cr[k]) + Math.abs(ci[k]) ? 1 : 0;
      if (isExchanged[k]) {
        // The pivot is in column k − 1, which is real but for its diagonal.
        const yr = u[k] / below;
        const yi = v[k] / below;
        const a = cr[k] / below;
        const b = ci[k] / below;
        for (let i = 0, at = k - 1; i < k; i++, at += n) {
          const p = h[at];
          u[i] -= yr * p;
          v[i] -= yi * p;
          cr[i] -= a * p;
          ci[i] -= b * p;
        }
        u[k - 1] += yr * value.re - yi * value.im;
        v[k - 1] += yr * value.im + yi * value.re;
        cr[k - 1] += a * value.re - b * value.im;
        ci[k - 1] += a * value.im + b * value.re;
        u[k] = yr;
        v[k] = yi;
        mr[k] = a;
        mi[k] = b;
        continue;
      }
      const square = cr[k] ** 2 + ci[k] ** 2;
      const yr = (u[k] * cr[k] + v[k] * ci[k]) / square;
      const yi = (v[k] * cr[k] - u[k] * ci[k]) / square;
      const a = (below * cr[k]) / square;
      const b = (-below * ci[k]) / square;
      for (let i = 0, at = k - 1; i < k; i++, at += n) {
        const c = cr[i];
        const d = ci[i];
        u[i] -= yr * c - yi * d;
        v[i] -= yr * d + yi * c;
        cr[i] = h[at] - a * c + b * d;
        ci[i] = -a * d - b * c;
      }
      u[k] = yr;
      v[k] = yi;
      mr[k] = a;
      mi[k] = b;
      if (k === 0) break;
      cr[k - 1] -= value.re;
      ci[k - 1] -= value.im;
    }
    for (let k = 1; k < n; k++) {
      u[k] -= mr[k] * u[k - 1] - mi[k] * v[k - 1];
      v[k] -= mr[k] * v[k - 1] + mi[k] * u[k - 1];
      if (isExchanged[k]) {
        exchange(u, k - 1, k);
        exchange(v, k - 1, k);
      }
    }
    this.restore(u);
    this.restore(v);
    return { re: u, im: v };
  }
}

function exchange(x: Float64Array, i: number, j: number): void {
  const kept = x[i];
  x[i] = x[j];
  x[j] = kept;
}
