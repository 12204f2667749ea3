import { createRandom } from '../random.ts';
import { addScaled, type Complex, type ComplexVector, dot } from './operators.ts';

/** A = Q·H·Qᵀ for a small dense matrix, with H zero below its first subdiagonal and Q a product of reflections. */
export class Hessenberg {
  readonly size: number;
  /** H, by rows. */
  readonly entries: Float64Array;
  /** Reflection k is 1 − v·vᵀ, with v zero up to entry k. */
  readonly #reflections: Float64Array[] = [];
  readonly #random = createRandom();
  readonly #work: ComplexVector;

  /** Overwrites `matrix`. */
  constructor(matrix: Float64Array, n: number) {
    this.size = n;
    this.entries = matrix;
    this.#work = { re: new Float64Array(n * n), im: new Float64Array(n * n) };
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

  /** An eigenvector of A, of any length, by one step of inverse iteration from a random vector. */
  eigenvector(value: Complex): ComplexVector {
    const n = this.size;
    const x = { re: new Float64Array(n), im: new Float64Array(n) };
    for (let i = 0; i < n; i++) x.re[i] = this.#random() - 0.5;
    this.#triangulate(value, x);
    const { re, im } = this.#work;
    const least = Number.EPSILON * (Math.hypot(value.re, value.im) || 1);
    const { re: u, im: v } = x;
    for (let i = n - 1; i >= 0; i--) {
      let a = u[i];
      let b = v[i];
      for (let j = i + 1, at = i * n + j; j < n; j++, at++) {
        a -= re[at] * u[j] - im[at] * v[j];
        b -= re[at] * v[j] + im[at] * u[j];
      }
      const d = im[i * n + i];
      const c = Math.abs(re[i * n + i]) + Math.abs(d) < least ? least : re[i * n + i];
      u[i] = (a * c + b * d) / (c * c + d * d);
      v[i] = (b * c - a * d) / (c * c + d * d);
    }
    this.restore(x.re);
    this.restore(x.im);
    return x;
  }

  /** Gaussian elimination of H − value, with row exchanges, applied to x too. */
  #triangulate(value: Complex, x: ComplexVector): void {
    const n = this.size;
    const { re, im } = this.#work;
    re.set(this.entries);
    im.fill(0);
    for (let i = 0; i < n; i++) {
      re[i * n + i] -= value.re;
      im[i * n + i] = -value.im;
    }
    for (let k = 0; k < n - 1; k++) {
      const pivot = k * n + k;
      if (Math.abs(re[pivot + n]) > Math.abs(re[pivot]) + Math.abs(im[pivot])) {
        for (let j = pivot; j < (k + 1) * n; j++) {
          exchange(re, j, j + n);
          exchange(im, j, j + n);
        }
        exchange(x.re, k, k + 1);
        exchange(x.im, k, k + 1);
      }
      const square = re[pivot] ** 2 + im[pivot] ** 2 || 1;
      const a = (re[pivot + n] * re[pivot] + im[pivot + n] * im[pivot]) / square;
      const b = (im[pivot + n] * re[pivot] - re[pivot + n] * im[pivot]) / square;
      for (let j = pivot + 1; j < (k + 1) * n; j++) {
        re[j + n] -= a * re[j] - b * im[j];
        im[j + n] -= a * im[j] + b * re[j];
      }
      x.re[k + 1] -= a * x.re[k] - b * x.im[k];
      x.im[k + 1] -= a * x.im[k] + b * x.re[k];
    }
  }
}

function exchange(x: Float64Array, i: number, j: number): void {
  const kept = x[i];
  x[i] = x[j];
  x[j] = kept;
}
