import { InputError } from '@asterion/kernel';
import { type Kernels, padded, sharedArena } from './kernels.ts';

/** The product c = aᵀb on the SIMD kernel. Write into `a` and `b`, call `run`, read `c`: nothing is copied. */
export class DenseProduct {
  /** k×m: entry (p, i) is `a[p * strideA + i]`. */
  readonly a: Float64Array;
  /** k×n: entry (p, j) is `b[p * strideB + j]`. */
  readonly b: Float64Array;
  /** m×n: entry (i, j) is `c[i * strideC + j]`. */
  readonly c: Float64Array;
  readonly strideA: number;
  readonly strideB: number;
  readonly strideC: number;
  readonly #depth: number;
  readonly #kernels: Kernels;

  constructor(m: number, n: number, k: number) {
    if (![m, n, k].every((size) => Number.isInteger(size) && size >= 0)) {
      throw new InputError(`The sizes of a dense product must be whole numbers from 0, not ${m}, ${n} and ${k}.`);
    }
    this.strideA = padded(m);
    this.strideB = padded(n);
    this.strideC = this.strideB;
    const bytes = 8 * (k * (this.strideA + this.strideB) + this.strideA * this.strideC);
    const arena = sharedArena(bytes);
    this.a = arena.floats(k * this.strideA);
    this.b = arena.floats(k * this.strideB);
    this.c = arena.floats(this.strideA * this.strideC);
    this.#depth = k;
    this.#kernels = arena.kernels;
  }

  run(): void {
    const { a, b, c } = this;
    this.#kernels.product(a.byteOffset, b.byteOffset, c.byteOffset, this.strideA, this.strideB, this.#depth);
  }
}
