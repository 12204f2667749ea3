import { padded } from '../dense/kernels.ts';
import type { Panels } from '../symbolic/panels.ts';
import { type Factor, panelLength, rowOffset } from './factor.ts';

/** Solves with a factor, by forward and backward substitution. */
export class Substitution {
  readonly #panels: Panels;
  readonly #factor: Factor;
  /** By unknown: its column in the factor. */
  readonly columns: Int32Array;
  /** The vector in the order of elimination, with a spare entry for the rows that pad a strip. */
  readonly #vector: Float64Array;
  /** The part of the vector that belongs to the panel in hand, in the order of its pivots. */
  readonly #part: Float64Array;

  constructor(panels: Panels, factor: Factor, firstUnknown: Int32Array) {
    const size = factor.pivots.length;
    this.#panels = panels;
    this.#factor = factor;
    this.#vector = new Float64Array(size + 1);
    this.#part = new Float64Array(size);
    this.columns = new Int32Array(size);
    panels.columnOf.forEach((column, node) => {
      for (let i = firstUnknown[node]; i < firstUnknown[node + 1]; i++)
        this.columns[i] = column + i - firstUnknown[node];
    });
  }

  /** x ← (L·D·Uᵀ)⁻¹·x */
  apply(x: Float64Array): void {
    const { columns } = this;
    const vector = this.#vector.fill(0);
    const count = this.#panels.parent.length;
    for (let i = 0; i < x.length; i++) vector[columns[i]] = x[i];
    for (let panel = 0; panel < count; panel++) this.#forward(panel);
    for (let panel = count - 1; panel >= 0; panel--) this.#backward(panel);
    for (let i = 0; i < x.length; i++) x[i] = vector[columns[i]];
  }

  #forward(panel: number): void {
    const { firstColumn, firstRow, rows } = this.#panels;
    const { chunks, chunkOf, offset, pivots, rowOrder } = this.#factor;
    const vector = this.#vector;
    const part = this.#part;
    const values = chunks[chunkOf[panel]];
    const first = firstColumn[panel];
    const width = firstColumn[panel + 1] - first;
    for (let i = 0; i < width; i++) {
      let sum = vector[first + rowOrder[first + i]];
      for (let k = 0, at = offset[panel] + rowOffset(i, width); k < i; k++, at += 4) sum -= values[at] * part[k];
      part[i] = sum;
    }
    for (let i = 0; i < width; i++) vector[first + i] = part[i] / pivots[first + i];
    for (let r = firstRow[panel], at = offset[panel] + padded(width) * width; r < firstRow[panel + 1]; r += 4) {
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      for (let k = 0; k < width; k++, at += 4) {
        const known = part[k];
        sum0 += values[at] * known;
        sum1 += values[at + 1] * known;
        sum2 += values[at + 2] * known;
        sum3 += values[at + 3] * known;
      }
      vector[rows[r]] -= sum0;
      vector[rows[r + 1]] -= sum1;
      vector[rows[r + 2]] -= sum2;
      vector[rows[r + 3]] -= sum3;
    }
  }

  #backward(panel: number): void {
    const { firstColumn, firstRow, rows } = this.#panels;
    const { symmetric, chunks, chunkOf, offset, columnOrder } = this.#factor;
    const vector = this.#vector;
    const part = this.#part;
    const values = chunks[chunkOf[panel]];
    const first = firstColumn[panel];
    const width = firstColumn[panel + 1] - first;
    const upper = offset[panel] + (symmetric ? 0 : panelLength(this.#panels, panel));
    for (let k = 0; k < width; k++) part[k] = vector[first + k];
    for (let r = firstRow[panel], at = upper + padded(width) * width; r < firstRow[panel + 1]; r += 4) {
      const x0 = vector[rows[r]];
      const x1 = vector[rows[r + 1]];
      const x2 = vector[rows[r + 2]];
      const x3 = vector[rows[r + 3]];
      for (let k = 0; k < width; k++, at += 4) {
        part[k] -= values[at] * x0 + values[at + 1] * x1 + (values[at + 2] * x2 + values[at + 3] * x3);
      }
    }
    for (let i = width - 1; i >= 0; i--) {
      const known = part[i];
      for (let k = 0, at = upper + rowOffset(i, width); k < i; k++, at += 4) part[k] -= values[at] * known;
      vector[first + columnOrder[first + i]] = known;
    }
  }
}
