import { AnalysisError, InputError, rounded } from '@asterion/kernel';
import { largestMagnitude } from '@asterion/kernel/vectors';
import { checkLengths, withSharedIndices } from './arrays.ts';
import { type BlockRows, createBlockRows } from './block-rows.ts';
import { SingularMatrixError } from './errors.ts';
import type { SparseMatrix } from './matrix.ts';
import { createFactor, type Factor, panelLength } from './numeric/factor.ts';
import { factorize } from './numeric/factorize.ts';
import { Refinement } from './numeric/refinement.ts';
import { Substitution } from './numeric/substitute.ts';
import { orderByDissection } from './ordering/dissection.ts';
import { postpone } from './ordering/postpone.ts';
import type { SparsePattern } from './pattern.ts';
import type { Pool } from './pool.ts';
import { equilibrate, isConstraint, type Scaling } from './scaling.ts';
import { type Analysis, analyse } from './symbolic/analysis.ts';

/** With fewer operations than this, waking the workers costs more than it saves. */
const PARALLEL_OPERATIONS = 5e7;
/** A scaled pivot below this may be the rounding error of a zero, and starts the search for a null vector. */
const SUSPECT_PIVOT = 1e-6;
/** The largest backward error of a solution that is handed out. */
const ACCEPTABLE_ERROR = 1e-9;
const MAXIMUM_REORDERINGS = 4;

/** The kind of factorisation, and the threads that share it. */
export interface DirectSolverOptions {
  /** L·D·Lᵀ if true, L·U otherwise. */
  readonly symmetric: boolean;
  readonly pool?: Pool | undefined;
}

/** What a factorisation will cost, known from the pattern alone. */
export interface SolverStatistics {
  /** The entries of the triangular factors, without stored zeros. */
  readonly factorEntries: number;
  /** The additions and multiplications of one factorisation. */
  readonly operations: number;
  /** The memory that the first factorisation allocates for the factors. */
  readonly factorBytes: number;
}

interface Numeric {
  /** The scaled copy of the matrix, which leaves the caller free to assemble the next one. */
  readonly matrix: BlockRows;
  readonly factor: Factor;
  readonly substitution: Substitution;
  readonly refinement: Refinement;
}

/** A supernodal direct solver: one analysis of a pattern, many factorisations, many solutions with each. */
export class DirectSolver {
  readonly #pattern: SparsePattern;
  readonly #symmetric: boolean;
  readonly #pool: Pool | undefined;
  readonly #memory: number;
  readonly #load: Float64Array;
  #analysis: Analysis;
  #numeric: Numeric | undefined;
  /** Present while the factor is valid. */
  #scaling: Scaling | undefined;
  #reorderings = 0;

  constructor(pattern: SparsePattern, { symmetric, pool }: DirectSolverOptions) {
    this.#pattern = pattern;
    this.#symmetric = symmetric;
    this.#memory = pool?.memory ?? Infinity;
    this.#load = new Float64Array(pattern.size);
    this.#analysis = analyse(pattern.graph, orderByDissection(pattern.graph));
    const worthwhile = pool && pool.threads > 1 && this.statistics.operations > PARALLEL_OPERATIONS;
    this.#pool = worthwhile && typeof SharedArrayBuffer !== 'undefined' ? pool : undefined;
  }

  get statistics(): SolverStatistics {
    const analysis = this.#analysis;
    const sides = this.#symmetric ? 1 : 2;
    return {
      factorEntries: sides * analysis.entries - (sides - 1) * this.#pattern.size,
      operations: sides * analysis.operations,
      factorBytes: 8 * sides * analysis.parent.reduce((sum, _, panel) => sum + panelLength(analysis, panel), 0),
    };
  }

  /** The number of negative eigenvalues of the factorised matrix, if it is symmetric; 0 otherwise. */
  get negativePivots(): number {
    const { pivots } = this.#factorized().numeric.factor;
    return this.#symmetric ? pivots.reduce((count, pivot) => (pivot < 0 ? count + 1 : count), 0) : 0;
  }

  /** Factorises a matrix on the solver's pattern, which may then be changed. Throws `SingularMatrixError`. */
  factorize(matrix: SparseMatrix): void {
    if (matrix.pattern !== this.#pattern || matrix.symmetric !== this.#symmetric) {
      throw new InputError('The matrix and its solver must be made from one pattern, with the same `symmetric`.');
    }
    this.#scaling = undefined;
    if (!this.#numeric) this.#checkMemory(matrix);
    this.#numeric ??= this.#allocate();
    const scaling = equilibrate(matrix.rows, this.#numeric.matrix.values);
    for (;;) {
      const numeric: Numeric = this.#numeric;
      factorize(numeric.matrix, this.#analysis, numeric.factor, this.#pool);
      const { pivots } = numeric.factor;
      if (!Number.isFinite(largestMagnitude(pivots))) {
        throw new AnalysisError('The matrix cannot be factorised: it has entries that are not finite.');
      }
      if (!pivots.some((pivot) => Math.abs(pivot) < SUSPECT_PIVOT)) break;
      const movable = this.#movableNodes(numeric);
      const free = numeric.refinement.findFreeUnknown(movable.size === 0);
      if (free === undefined) break;
      if (movable.size === 0) throw new SingularMatrixError(free);
      // Perturbations can swamp an ill-conditioned matrix. Move their nodes, for good, to where they have true pivots.
      const { graph } = this.#pattern;
      this.#reorderings++;
      this.#analysis = analyse(graph, postpone(graph, this.#analysis.order, movable));
      this.#numeric = this.#allocate(numeric.matrix);
    }
    this.#scaling = scaling;
  }

  /** Solves A·x = rhs with the last factorised matrix. The two vectors may be one. */
  solve(rhs: Float64Array, x: Float64Array): void {
    checkLengths(this.#pattern.size, rhs, x);
    const { numeric, scaling } = this.#factorized();
    const load = this.#load;
    for (let i = 0; i < x.length; i++) load[i] = scaling.rows[i] * rhs[i];
    if (!Number.isFinite(largestMagnitude(load))) {
      throw new AnalysisError('The right-hand side has entries that are not finite.');
    }
    const error = numeric.refinement.solve(load, x);
    if (!(error <= ACCEPTABLE_ERROR)) {
      throw new AnalysisError(`The linear system is too ill-conditioned: its backward error stays at ${error}.`);
    }
    for (let i = 0; i < x.length; i++) x[i] *= scaling.columns[i];
  }

  /** @internal x ← A⁻¹·x as the factor has it, unrefined and unchecked: enough for a preconditioner. */
  substitute(x: Float64Array): void {
    const { numeric, scaling } = this.#factorized();
    for (let i = 0; i < x.length; i++) x[i] *= scaling.rows[i];
    numeric.substitution.apply(x);
    for (let i = 0; i < x.length; i++) x[i] *= scaling.columns[i];
  }

  #factorized(): { numeric: Numeric; scaling: Scaling } {
    if (!this.#numeric || !this.#scaling) throw new InputError('The solver has no factor: call `factorize` first.');
    return { numeric: this.#numeric, scaling: this.#scaling };
  }

  #checkMemory({ rows }: SparseMatrix): void {
    const bytes = this.statistics.factorBytes + 2 * rows.values.byteLength;
    if (bytes <= this.#memory) return;
    const [needed, present] = [bytes, this.#memory].map((size) => rounded(size / 1e9, 2));
    throw new InputError(
      `Factorising these ${this.#pattern.size} equations needs ${needed} GB of memory, and there are ${present} GB. ` +
        'Coarsen the mesh, or use a larger machine.',
    );
  }

  #allocate(matrix = this.#createMatrix()): Numeric {
    if (this.#pool) this.#analysis = withSharedIndices(this.#analysis);
    const factor = createFactor(this.#analysis, this.#symmetric, this.#pool !== undefined);
    const substitution = new Substitution(this.#analysis, factor, matrix.graph.firstUnknown);
    return { matrix, factor, substitution, refinement: new Refinement(matrix, substitution) };
  }

  #createMatrix(): BlockRows {
    const { graph } = this.#pattern;
    if (!this.#pool) return createBlockRows(graph, this.#symmetric);
    return withSharedIndices(createBlockRows(withSharedIndices(graph), this.#symmetric, true));
  }

  /** The nodes with perturbed pivots. Without constraints there are none to move: such a pivot is a mechanism. */
  #movableNodes({ factor, substitution: { columns }, matrix }: Numeric): Set<number> {
    if (this.#reorderings === MAXIMUM_REORDERINGS || !columns.some((_, i) => isConstraint(matrix, i))) return new Set();
    return new Set(matrix.graph.nodeOf.filter((_, i) => factor.perturbed[columns[i]]));
  }
}
