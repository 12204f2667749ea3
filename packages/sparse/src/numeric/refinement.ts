import { largestMagnitude } from '../arrays.ts';
import { type BlockRows, multiply } from '../block-rows.ts';
import { createRandom } from '../random.ts';
import type { Substitution } from './substitute.ts';

const MAXIMUM_STEPS = 30;
/** The backward error at which refinement stops. */
const ACCURATE = 2e-14;
/** ‖A·z‖ / ‖z‖ below this is rounding noise, for a matrix with entries of order one. */
const NULL_RESIDUAL = 4e-15;
/** An error that started at one in every unknown and has fallen to this has no part along a null vector. */
const VANISHED = 1e-6;

/** Iterative refinement: the factor M may be that of a perturbed matrix, and residuals with A itself correct for it. */
export class Refinement {
  readonly #matrix: BlockRows;
  readonly #substitution: Substitution;
  readonly #residual: Float64Array;

  constructor(matrix: BlockRows, substitution: Substitution) {
    this.#matrix = matrix;
    this.#substitution = substitution;
    this.#residual = new Float64Array(matrix.diagonal.length);
  }

  /** Solves A·x = b and returns the backward error ‖b − A·x‖ / (‖x‖ + ‖b‖). */
  solve(b: Float64Array, x: Float64Array): number {
    const residual = this.#residual;
    const load = largestMagnitude(b);
    x.fill(0);
    if (load === 0) return 0;
    residual.set(b);
    for (let step = 0, previous = Infinity; ; step++) {
      this.#substitution.apply(residual);
      for (let i = 0; i < x.length; i++) x[i] += residual[i];
      multiply(this.#matrix, x, residual);
      for (let i = 0; i < x.length; i++) residual[i] = b[i] - residual[i];
      const error = largestMagnitude(residual) / (largestMagnitude(x) + load);
      if (!(error > ACCURATE && error < 0.7 * previous) || step === MAXIMUM_STEPS) return error;
      previous = error;
    }
  }

  /**
   * Refines a random guess z at the solution of A·z = 0. It vanishes if A is regular and M serves to solve with it;
   * otherwise what remains is a null vector, and the unknown that moves most in it is returned.
   */
  findFreeUnknown(): number | undefined {
    const residual = this.#residual;
    const random = createRandom();
    const z = residual.map(() => 2 * random() - 1);
    for (let step = 0, stalls = 0, previous = Infinity; step < MAXIMUM_STEPS; step++) {
      const size = norm(z);
      if (size < VANISHED) return undefined;
      if (!(size < 0.7 * previous) && ++stalls === 3) break;
      multiply(this.#matrix, z, residual);
      if (norm(residual) <= NULL_RESIDUAL * size) break;
      this.#substitution.apply(residual);
      if (!Number.isFinite(norm(residual))) break;
      for (let i = 0; i < z.length; i++) z[i] -= residual[i];
      previous = size;
    }
    const largest = largestMagnitude(z);
    return z.findIndex((value) => Math.abs(value) === largest);
  }
}

function norm(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] * vector[i];
  return Math.sqrt(sum);
}
