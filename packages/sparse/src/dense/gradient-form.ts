import { InputError } from '@asterion/kernel';
import { type Arena, padded, sharedArena } from './kernels.ts';

/**
 * The matrix of ∫ ∇v : A : ∇u over one cell, on the SIMD kernel: K[a i, b j] = Σ g[p, k][a]·A[p][ik, jl]·g[p, l][b].
 * Write into `gradients` and `moduli`, call `run`, read `matrix`.
 */
export class GradientForm {
  /** The derivative k of node a's function at point p is `gradients[(3 * p + k) * stride + a]`. */
  readonly gradients: Float64Array;
  readonly stride: number;
  /** Times the point's weight: A[p][ik, jl] is `moduli[81 * p + 9 * (3 * i + k) + 3 * j + l]`. */
  readonly moduli: Float64Array;
  /** By rows. Component i of node a is number `components * a + i`. */
  readonly matrix: Float64Array;
  readonly #arena: Arena;
  readonly #arguments: readonly number[];

  constructor({ nodes, points, components }: { nodes: number; points: number; components: 1 | 2 | 3 }) {
    if (![nodes, points].every((size) => Number.isInteger(size) && size > 0) || ![1, 2, 3].includes(components)) {
      throw new InputError('A gradient form needs whole numbers of nodes and points from 1, and 1 to 3 components.');
    }
    this.stride = padded(nodes);
    const table = 3 * points * this.stride;
    const lengths = [(nodes * components) ** 2, table, 81 * points, table, this.stride ** 2];
    this.#arena = sharedArena(8 * lengths.reduce((sum, length) => sum + padded(length), 0));
    const arrays = lengths.map((length) => this.#arena.floats(length));
    [this.matrix, this.gradients, this.moduli] = arrays;
    this.#arguments = [...arrays.map(({ byteOffset }) => byteOffset), nodes, points, components];
  }

  run(): void {
    this.#arena.kernels.gradientForm(...this.#arguments);
  }
}
