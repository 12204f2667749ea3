import { addScaled } from '@asterion/kernel/vectors';
import type { ComplexVector } from '@asterion/sparse';
import { type Profile, ProfileMatrix } from './profile.ts';

export const complexVector = (size: number): ComplexVector => ({
  re: new Float64Array(size),
  im: new Float64Array(size),
});

/** Solves (real + i·imaginary)·x = b. One step of refinement makes up for the exchanges that a profile forbids. */
export class ComplexSolver {
  readonly real: ProfileMatrix;
  readonly imaginary: ProfileMatrix;
  /** L and U, with the reciprocals of the pivots on the diagonal. */
  readonly #factors: ComplexVector;
  readonly #residual: ComplexVector;
  readonly #product: Float64Array;

  constructor(profile: Profile) {
    this.real = new ProfileMatrix(profile);
    this.imaginary = new ProfileMatrix(profile);
    this.#factors = complexVector(profile.length);
    this.#residual = complexVector(profile.size);
    this.#product = new Float64Array(profile.size);
  }

  /** Overwrites the right-hand side with the solution, for the matrices as they stand. */
  solve(x: ComplexVector): void {
    const residual = this.#residual;
    residual.re.set(x.re);
    residual.im.set(x.im);
    this.#factorize();
    this.#substitute(x);
    this.#addProduct(residual.re, -1, this.real, x.re);
    this.#addProduct(residual.re, 1, this.imaginary, x.im);
    this.#addProduct(residual.im, -1, this.real, x.im);
    this.#addProduct(residual.im, -1, this.imaginary, x.re);
    this.#substitute(residual);
    addScaled(x.re, 1, residual.re);
    addScaled(x.im, 1, residual.im);
  }

  #addProduct(sum: Float64Array, sign: number, matrix: ProfileMatrix, x: Float64Array): void {
    matrix.multiply(x, this.#product);
    addScaled(sum, sign, this.#product);
  }

  #factorize(): void {
    const { size, first, lower, upper } = this.real.profile;
    const { re, im } = this.#factors;
    re.set(this.real.values);
    im.set(this.imaginary.values);
    /** Entry `at` loses the product of a row and a column over the places from `from` up to `to`. */
    const eliminate = (at: number, row: number, column: number, from: number, to: number) => {
      let a = re[at];
      let b = im[at];
      for (let k = from; k < to; k++) {
        a -= re[row + k] * re[column + k] - im[row + k] * im[column + k];
        b -= re[row + k] * im[column + k] + im[row + k] * re[column + k];
      }
      re[at] = a;
      im[at] = b;
    };
    for (let i = 0; i < size; i++) {
      for (let j = first[i]; j < i; j++) {
        const from = Math.max(first[i], first[j]);
        const left = lower[i] + j;
        eliminate(upper[i] + j, lower[j], upper[i], from, j);
        eliminate(left, lower[i], upper[j], from, j);
        const a = re[left];
        re[left] = a * re[j] - im[left] * im[j];
        im[left] = a * im[j] + im[left] * re[j];
      }
      eliminate(i, lower[i], upper[i], first[i], i);
      const square = re[i] ** 2 + im[i] ** 2;
      re[i] /= square;
      im[i] /= -square;
    }
  }

  #substitute({ re: x, im: y }: ComplexVector): void {
    const { size, first, lower, upper } = this.real.profile;
    const { re, im } = this.#factors;
    for (let i = 0; i < size; i++) {
      for (let j = first[i], row = lower[i]; j < i; j++) {
        x[i] -= re[row + j] * x[j] - im[row + j] * y[j];
        y[i] -= re[row + j] * y[j] + im[row + j] * x[j];
      }
    }
    for (let i = size - 1; i >= 0; i--) {
      const a = x[i] * re[i] - y[i] * im[i];
      const b = x[i] * im[i] + y[i] * re[i];
      x[i] = a;
      y[i] = b;
      for (let j = first[i], column = upper[i]; j < i; j++) {
        x[j] -= re[column + j] * a - im[column + j] * b;
        y[j] -= re[column + j] * b + im[column + j] * a;
      }
    }
  }
}
