import { InputError } from '@asterion/kernel';
import { checkLengths } from './arrays.ts';
import { type BlockRows, createBlockRows, multiply } from './block-rows.ts';
import type { SparsePattern } from './pattern.ts';

/** A symmetric matrix stores one triangle. */
export interface MatrixOptions {
  readonly symmetric: boolean;
}

/** A square matrix on a pattern, assembled from dense contributions. */
export class SparseMatrix {
  readonly pattern: SparsePattern;
  readonly symmetric: boolean;
  /** @internal */
  readonly rows: BlockRows;
  /**
   * The contribution in hand, as runs of consecutive unknowns of one node. They are known by their first place, and
   * listed by ascending node.
   */
  #runs = new Int32Array(0);
  #lengths = new Int32Array(0);
  #nodes = new Int32Array(0);

  constructor(pattern: SparsePattern, { symmetric }: MatrixOptions) {
    this.pattern = pattern;
    this.symmetric = symmetric;
    this.rows = createBlockRows(pattern.graph, symmetric);
  }

  zero(): void {
    this.rows.values.fill(0);
  }

  /** Adds a full row-major matrix at the rows and columns `unknowns`, of which negative ones are skipped. */
  add(unknowns: Int32Array, dense: Float64Array): void {
    const n = unknowns.length;
    if (dense.length < n * n) throw new InputError(`${n} unknowns need ${n * n} entries, not ${dense.length}.`);
    const count = this.#findRuns(unknowns);
    const runs = this.#runs;
    const lengths = this.#lengths;
    const nodes = this.#nodes;
    const { graph, rowStart, values } = this.rows;
    const { firstUnknown, firstLink, neighbours, blockOffset } = graph;
    for (let r = 0; r < count; r++) {
      const row = runs[r];
      const node = nodes[row];
      const height = lengths[row];
      const first = rowStart[unknowns[row]];
      const stride = rowStart[unknowns[row] + 1] - first;
      const last = firstLink[node + 1] - 1;
      for (let c = 0, link = firstLink[node]; c < count; c++) {
        const column = runs[c];
        const other = nodes[column];
        if (other > node && this.symmetric) break;
        while (link < last && neighbours[link] < other) link++;
        if (neighbours[link] !== other) {
          throw new InputError(`The pattern does not couple nodes ${node} and ${other}: list them in one clique.`);
        }
        const width = lengths[column];
        let to = first + blockOffset[link] + unknowns[column] - firstUnknown[other];
        for (let i = 0, from = row * n + column; i < height; i++, from += n, to += stride) {
          if (width === 3) {
            values[to] += dense[from];
            values[to + 1] += dense[from + 1];
            values[to + 2] += dense[from + 2];
          } else for (let j = 0; j < width; j++) values[to + j] += dense[from + j];
        }
      }
    }
  }

  /** y = A·x, for two distinct vectors. */
  multiply(x: Float64Array, y: Float64Array): void {
    checkLengths(this.pattern.size, x, y);
    if (x === y) throw new InputError('A product cannot overwrite its own operand: give two vectors.');
    multiply(this.rows, x, y);
  }

  #findRuns(unknowns: Int32Array): number {
    if (this.#runs.length < unknowns.length) {
      [this.#runs, this.#lengths, this.#nodes] = [0, 1, 2].map(() => new Int32Array(unknowns.length));
    }
    const runs = this.#runs;
    const nodes = this.#nodes;
    const { nodeOf } = this.rows.graph;
    let count = 0;
    for (let place = 0, run = -1; place < unknowns.length; place++) {
      const unknown = unknowns[place];
      if (unknown < 0) continue;
      if (unknown >= this.pattern.size) {
        throw new InputError(`There is no unknown ${unknown}: the pattern has ${this.pattern.size}.`);
      }
      const node = nodeOf[unknown];
      if (run >= 0 && nodes[run] === node && unknown > 0 && unknowns[place - 1] === unknown - 1) {
        this.#lengths[run]++;
        continue;
      }
      run = place;
      nodes[run] = node;
      this.#lengths[run] = 1;
      let k = count++;
      for (; k > 0 && nodes[runs[k - 1]] > node; k--) runs[k] = runs[k - 1];
      runs[k] = run;
    }
    return count;
  }
}
