import { addScaled, largestMagnitude, norm } from '@asterion/kernel/vectors';
import { type BlockRows, multiply } from '../block-rows.ts';
import { createRandom } from '../random.ts';
import { conjugateResiduals } from './conjugate-residuals.ts';
import type { Substitution } from './substitute.ts';

/** A step that leaves more than this share of the error has stalled, and the next ones are accelerated. */
const CONTRACTION = 0.25;
const MAXIMUM_STALLS = 3;
/** The backward error at which refinement stops. */
const ACCURATE = 2e-14;
/** Below these, ‖A·z‖ / ‖z‖ and ‖z‖ / ‖A⁻¹·z‖ are rounding noise, for a matrix with entries of order one. */
const NULL_RESIDUAL = 4e-15;
const NULL_EIGENVALUE = 1e-15;
/** An error that started at one in every unknown and has fallen to this has no part along a null vector. */
const VANISHED = 1e-6;

/** Iterative refinement: the factor may be that of a perturbed matrix, and residuals with A itself correct for it. */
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
    for (let stalls = 0, previous = Infinity; ; ) {
      this.#correct(stalls > 0);
      addScaled(x, 1, residual);
      multiply(this.#matrix, x, residual);
      for (let i = 0; i < x.length; i++) residual[i] = b[i] - residual[i];
      const error = largestMagnitude(residual) / (largestMagnitude(x) + load);
      if (!(error > ACCURATE)) return error;
      if (!(error < CONTRACTION * previous) && ++stalls === MAXIMUM_STALLS) return error;
      previous = Math.min(previous, error);
    }
  }

  /**
   * Refines a random guess z at the solution of A·z = 0. It vanishes if A is regular;
   * otherwise what remains is a null vector, and the unknown that moves most in it is returned.
   * Unless `patient`, a factor that needs acceleration counts as that of a singular matrix.
   */
  findFreeUnknown(patient: boolean): number | undefined {
    const residual = this.#residual;
    const random = createRandom();
    const z = residual.map(() => 2 * random() - 1);
    for (let step = 0, stalls = 0, previous = Infinity; ; step++) {
      const size = norm(z);
      if (size < VANISHED) return undefined;
      if (step === 1 && this.#isNullForFactor(z)) break;
      if (!(size < CONTRACTION * previous) && ++stalls > (patient ? MAXIMUM_STALLS : 0)) break;
      multiply(this.#matrix, z, residual);
      if (norm(residual) <= NULL_RESIDUAL * size) break;
      this.#correct(stalls > 0);
      if (!Number.isFinite(norm(residual))) break;
      addScaled(z, -1, residual);
      previous = Math.min(previous, size);
    }
    const largest = largestMagnitude(z);
    return z.findIndex((value) => Math.abs(value) === largest);
  }

  /**
   * Rounding can leave a mechanism a stiffness that refinement resolves, yet that means nothing.
   * One inverse iteration measures it, free of the noise of a residual.
   */
  #isNullForFactor(z: Float64Array): boolean {
    const response = this.#residual;
    response.set(z);
    this.#substitution.apply(response);
    return norm(z) < NULL_EIGENVALUE * norm(response);
  }

  /** Turns the residual into the correction that removes it. */
  #correct(accelerated: boolean): void {
    if (accelerated) conjugateResiduals(this.#matrix, this.#substitution, this.#residual);
    else this.#substitution.apply(this.#residual);
  }
}
