import { AnalysisError } from '@asterion/kernel';
import { DirectSolver } from '../direct-solver.ts';
import { SparseMatrix } from '../matrix.ts';
import { SparsePattern } from '../pattern.ts';
import type { Pool } from '../pool.ts';
import type { BlockMatrix, BlockPattern } from './block-matrix.ts';
import { Unsuited } from './unsuited.ts';

function* pairsOf({ start, columns }: BlockPattern): Iterable<Int32Array> {
  const pair = new Int32Array(2);
  for (let row = 0; row + 1 < start.length; row++) {
    for (let k = start[row]; columns[k] < row; k++) {
      pair[0] = 3 * row;
      pair[1] = 3 * columns[k];
      yield pair;
    }
  }
}

/** The level that is solved directly. */
export class Coarsest {
  readonly solver: DirectSolver;
  readonly #source: BlockMatrix;
  readonly #matrix: SparseMatrix;
  readonly #vector: Float64Array;

  constructor(source: BlockMatrix, pool: Pool | undefined) {
    const pattern = new SparsePattern({ blockSizes: new Int32Array(source.rows).fill(3), cliques: pairsOf(source) });
    this.#source = source;
    this.#matrix = new SparseMatrix(pattern, { symmetric: true });
    this.#vector = new Float64Array(pattern.size);
    this.solver = new DirectSolver(pattern, { symmetric: true, pool });
  }

  /** Follows a change of the matrix's values. */
  update(): void {
    const { start, values: blocks } = this.#source;
    const { rowStart, values } = this.#matrix.rows;
    for (let i = 0; i + 1 < rowStart.length; i++) {
      let from = 9 * start[(i / 3) | 0] + (i % 3);
      for (let to = rowStart[i]; to < rowStart[i + 1]; to++, from += 3) values[to] = blocks[from];
    }
    try {
      this.solver.factorize(this.#matrix);
    } catch (cause) {
      throw cause instanceof AnalysisError ? new Unsuited('The coarsest level is singular.', { cause }) : cause;
    }
    if (this.solver.negativePivots > 0) throw new Unsuited('The coarsest level is not positive definite.');
  }

  solve(b: Float32Array, x: Float32Array): void {
    const vector = this.#vector;
    for (let i = 0; i < vector.length; i++) vector[i] = b[i + ((i / 3) | 0)];
    this.solver.substitute(vector);
    for (let i = 0; i < vector.length; i++) x[i + ((i / 3) | 0)] = vector[i];
  }
}
