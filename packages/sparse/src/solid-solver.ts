import { checkedNumber, InputError } from '@asterion/kernel';
import { checkLengths } from './arrays.ts';
import { DirectSolver } from './direct-solver.ts';
import type { SparseMatrix } from './matrix.ts';
import { Multigrid } from './multigrid/multigrid.ts';
import type { Solid } from './multigrid/solid.ts';
import { Unsuited } from './multigrid/unsuited.ts';
import type { SparsePattern } from './pattern.ts';
import type { Pool } from './pool.ts';

const ACCURATE = 1e-12;
/** After its n-th failure, multigrid sits out this to the power n matrices. */
const PENALTY = 4;

/** The solid whose stiffness is solved, and the threads that share the work. */
export interface SolidSolverOptions {
  readonly solid: Solid;
  readonly pool?: Pool | undefined;
}

/** For the symmetric stiffness of a large solid: multigrid where it converges, the direct solver where it does not. */
export class SolidSolver {
  readonly #pattern: SparsePattern;
  readonly #options: SolidSolverOptions;
  #multigrid: Multigrid | undefined;
  #direct: DirectSolver | undefined;
  /** Present while multigrid is in charge. */
  #matrix: SparseMatrix | undefined;
  #matrices = 0;
  #failures = 0;
  #matricesToSitOut = typeof SharedArrayBuffer === 'undefined' ? Infinity : 0;

  constructor(pattern: SparsePattern, options: SolidSolverOptions) {
    const { axes, positions } = options.solid;
    const { nodeOf, firstLink } = pattern.graph;
    const isMisplaced = (axis: number, i: number) => axis > 2 || (nodeOf[i - 1] === nodeOf[i] && axes[i - 1] >= axis);
    if (axes.length !== pattern.size || positions.length !== 3 * (firstLink.length - 1) || axes.some(isMisplaced)) {
      throw new InputError(
        'A solid needs three coordinates for each node, and ascending axes 0 to 2 for its unknowns.',
      );
    }
    this.#pattern = pattern;
    this.#options = options;
  }

  /** Those of the last solve; 0 if it was direct. */
  get iterations(): number {
    return (this.#matrix && this.#multigrid?.iterations) ?? 0;
  }

  /** Prepares for a matrix, which must stay as it is until its last `solve`. Throws as `DirectSolver` does. */
  factorize(matrix: SparseMatrix): void {
    if (matrix.pattern !== this.#pattern || !matrix.symmetric) {
      throw new InputError("The matrix must be symmetric, and made from its solver's pattern.");
    }
    this.#matrices++;
    if (this.#matricesToSitOut-- > 0) {
      this.#factorizeDirectly(matrix);
      return;
    }
    try {
      this.#multigrid ??= new Multigrid(this.#pattern.graph, this.#options.solid, this.#options.pool);
      this.#multigrid.update(matrix.rows);
      this.#matrix = matrix;
    } catch (error) {
      this.#giveUp(error, matrix);
    }
  }

  /** Solves A·x = rhs, leaving a residual of at most `tolerance` times `rhs`. The two vectors may be one. */
  solve(rhs: Float64Array, x: Float64Array, tolerance = ACCURATE): void {
    checkLengths(this.#pattern.size, rhs, x);
    checkedNumber(tolerance, 'tolerance', { atLeast: 0 });
    if (this.#matrix && this.#multigrid) {
      try {
        this.#multigrid.solve(rhs, x, Math.max(tolerance, ACCURATE));
        return;
      } catch (error) {
        this.#giveUp(error, this.#matrix);
      }
    }
    if (!this.#direct) throw new InputError('The solver has no factor: call `factorize` first.');
    this.#direct.solve(rhs, x);
  }

  #giveUp(error: unknown, matrix: SparseMatrix): void {
    if (!(error instanceof Unsuited)) throw error;
    if (this.#matrices === 1) this.#multigrid = undefined;
    this.#matricesToSitOut = this.#multigrid ? PENALTY ** ++this.#failures : Infinity;
    try {
      this.#factorizeDirectly(matrix);
    } catch (refusal) {
      if (!(refusal instanceof InputError)) throw refusal;
      throw new InputError(`${refusal.message} Multigrid, which needs less, gave up. ${error.message}`);
    }
  }

  #factorizeDirectly(matrix: SparseMatrix): void {
    this.#matrix = undefined;
    this.#direct ??= new DirectSolver(this.#pattern, { symmetric: true, pool: this.#options.pool });
    this.#direct.factorize(matrix);
  }
}
