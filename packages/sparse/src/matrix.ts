import { InputError } from '@asterion/kernel';
import { checkLengths } from './arrays.ts';
import { type BlockRows, createBlockRows, multiply } from './block-rows.ts';
import type { SparsePattern } from './pattern.ts';

export interface MatrixOptions {
  readonly symmetric: boolean;
}

/** A square matrix on a pattern, assembled from dense contributions. */
export class SparseMatrix {
  readonly pattern: SparsePattern;
  readonly symmetric: boolean;
  /** @internal */
  readonly rows: BlockRows;
  /** Of the contribution in hand: the places of its unknowns by ascending unknown, and their offsets within a row. */
  #sorted = new Int32Array(0);
  #offsets = new Int32Array(0);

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
    const count = this.#sort(unknowns);
    const sorted = this.#sorted;
    const offsets = this.#offsets;
    const { graph, rowStart, values } = this.rows;
    for (let from = 0, to = 0; from < count; from = to) {
      const node = graph.nodeOf[unknowns[sorted[from]]];
      while (to < count && unknowns[sorted[to]] < graph.firstUnknown[node + 1]) to++;
      const columns = this.symmetric ? to : count;
      this.#locate(node, unknowns, columns);
      for (let r = from; r < to; r++) {
        const target = rowStart[unknowns[sorted[r]]];
        const source = sorted[r] * n;
        for (let c = 0; c < columns; c++) values[target + offsets[c]] += dense[source + sorted[c]];
      }
    }
  }

  /** y = A·x, for two distinct vectors. */
  multiply(x: Float64Array, y: Float64Array): void {
    checkLengths(this.pattern.size, x, y);
    if (x === y) throw new InputError('A product cannot overwrite its own operand: give two vectors.');
    multiply(this.rows, x, y);
  }

  #sort(unknowns: Int32Array): number {
    if (this.#sorted.length < unknowns.length) {
      this.#sorted = new Int32Array(unknowns.length);
      this.#offsets = new Int32Array(unknowns.length);
    }
    const sorted = this.#sorted;
    let count = 0;
    for (let place = 0; place < unknowns.length; place++) {
      const unknown = unknowns[place];
      if (unknown < 0) continue;
      if (unknown >= this.pattern.size) {
        throw new InputError(`There is no unknown ${unknown}: the pattern has ${this.pattern.size}.`);
      }
      let k = count++;
      for (; k > 0 && unknowns[sorted[k - 1]] > unknown; k--) sorted[k] = sorted[k - 1];
      sorted[k] = place;
    }
    return count;
  }

  /** Finds the first `count` sorted unknowns in the rows of a node, by one walk along its neighbours. */
  #locate(node: number, unknowns: Int32Array, count: number): void {
    const { nodeOf, firstUnknown, firstLink, neighbours, blockOffset } = this.rows.graph;
    const sorted = this.#sorted;
    const offsets = this.#offsets;
    const last = firstLink[node + 1] - 1;
    for (let c = 0, link = firstLink[node]; c < count; c++) {
      const unknown = unknowns[sorted[c]];
      const other = nodeOf[unknown];
      while (link < last && neighbours[link] < other) link++;
      if (neighbours[link] !== other) {
        throw new InputError(`The pattern does not couple nodes ${node} and ${other}: list them in one clique.`);
      }
      offsets[c] = blockOffset[link] + unknown - firstUnknown[other];
    }
  }
}
