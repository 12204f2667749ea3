import type { BlockRows } from '../block-rows.ts';
import { padded } from '../dense/kernels.ts';
import { isConstraint } from '../scaling.ts';
import type { Analysis } from '../symbolic/analysis.ts';
import { type Factor, panelLength, rowOffset } from './factor.ts';
import { type Workspace, workspaceFor } from './workspace.ts';

/** A smaller pivot of a constraint would make the factor grow too much. */
const CONSTRAINT_FLOOR = 1e-8;
/** Other pivots may be truly small, as in a thin plate, and are kept down to the level of rounding. */
const ROUNDING_FLOOR = 1e-14;

/** Computes panels of the factor on one thread, left-looking: `load`, `update` by each earlier panel, `finish`. */
export class PanelFactorizer {
  readonly #matrix: BlockRows;
  readonly #analysis: Analysis;
  readonly #factor: Factor;
  readonly #space: Workspace;
  /** By row of the factor: its place in the panel in hand. */
  readonly #places: Int32Array;

  constructor(matrix: BlockRows, analysis: Analysis, factor: Factor) {
    this.#matrix = matrix;
    this.#analysis = analysis;
    this.#factor = factor;
    this.#space = workspaceFor(analysis);
    this.#places = new Int32Array(factor.pivots.length + 1);
  }

  /** Starts a panel from the entries of the matrix. */
  load(panel: number): void {
    const { order, firstNode, firstColumn, firstRow, rows } = this.#analysis;
    const places = this.#places;
    const first = firstColumn[panel];
    const width = firstColumn[panel + 1] - first;
    const length = panelLength(this.#analysis, panel);
    for (let k = 0; k < width; k++) places[first + k] = rowOffset(k, width);
    for (let r = firstRow[panel], k = padded(width); r < firstRow[panel + 1]; r++)
      places[rows[r]] = rowOffset(k++, width);
    places[places.length - 1] = length;
    this.#space.lower.fill(0, 0, length + 4 * width);
    if (!this.#factor.symmetric) this.#space.upper.fill(0, 0, length + 4 * width);
    for (let k = firstNode[panel]; k < firstNode[panel + 1]; k++) this.#loadNode(order[k], first);
  }

  #loadNode(node: number, firstOfPanel: number): void {
    const { graph, symmetric, rowStart, diagonal, values } = this.#matrix;
    const { firstUnknown, firstLink, neighbours, blockOffset, mirror } = graph;
    const { columnOf } = this.#analysis;
    const { lower, upper, floors } = this.#space;
    const places = this.#places;
    const first = firstUnknown[node];
    const size = firstUnknown[node + 1] - first;
    const column = columnOf[node] - firstOfPanel;
    for (let link = firstLink[node]; link < firstLink[node + 1]; link++) {
      const other = neighbours[link];
      if (columnOf[other] < columnOf[node]) continue;
      for (let i = firstUnknown[other], a = 0; i < firstUnknown[other + 1]; i++, a++) {
        const to = places[columnOf[other] + a] + 4 * column;
        if (!symmetric || other > node) {
          const from = rowStart[i] + blockOffset[mirror[link]];
          for (let b = 0; b < size; b++) lower[to + 4 * b] = values[from + b];
        }
        if (!symmetric || other <= node) {
          const side = symmetric ? lower : upper;
          for (let b = 0; b < size; b++) side[to + 4 * b] = values[rowStart[first + b] + blockOffset[link] + a];
        }
      }
    }
    for (let b = 0; b < size; b++) {
      const sign = Math.sign(values[diagonal[first + b]]);
      floors[column + b] = isConstraint(this.#matrix, first + b) ? -CONSTRAINT_FLOOR : sign * ROUNDING_FLOOR;
    }
  }

  /** Subtracts the contribution of a finished panel. */
  update(panel: number, update: number): void {
    const { firstColumn, firstRow, rows, source: sources, fromRow, toRow } = this.#analysis;
    const { symmetric, chunks, chunkOf, offset, pivots } = this.#factor;
    const space = this.#space;
    const { rowOffsets, columnOffsets } = space;
    const places = this.#places;
    const source = sources[update];
    const depth = firstColumn[source + 1] - firstColumn[source];
    const skip = fromRow[update] & 3;
    const top = fromRow[update] - skip;
    const height = firstRow[source + 1] - top;
    const columns = toRow[update] - fromRow[update];
    for (let i = 0; i < skip; i++) rowOffsets[i] = 8 * places[places.length - 1];
    for (let i = skip; i < height; i++) rowOffsets[i] = 8 * places[rows[top + i]];
    for (let j = 0; j < columns; j++) columnOffsets[j] = 32 * (rows[top + skip + j] - firstColumn[panel]);
    for (let k = 0; k < depth; k++) space.pivots[k] = pivots[firstColumn[source] + k];

    const chunk = chunks[chunkOf[source]];
    const length = panelLength(this.#analysis, source);
    const end = offset[source] + length;
    space.sourceLower.set(chunk.subarray(end - height * depth, end));
    if (!symmetric) space.sourceUpper.set(chunk.subarray(end + length - height * depth, end + length));
    for (let side = 0; side < (symmetric ? 1 : 2); side++) {
      space.kernels.update(
        (side === 0 ? space.lower : space.upper).byteOffset,
        (side === 0 ? space.sourceLower : space.sourceUpper).byteOffset,
        (side === 0 && !symmetric ? space.sourceUpper : space.sourceLower).byteOffset,
        space.pivots.byteOffset,
        depth,
        height,
        skip,
        columns,
        rowOffsets.byteOffset,
        columnOffsets.byteOffset,
        space.work.byteOffset,
      );
    }
  }

  /** Factorises the updated panel and stores it. */
  finish(panel: number): void {
    const { firstColumn, firstRow } = this.#analysis;
    const factor = this.#factor;
    const space = this.#space;
    const { kernels } = space;
    const first = firstColumn[panel];
    const width = firstColumn[panel + 1] - first;
    const height = firstRow[panel + 1] - firstRow[panel];
    const length = panelLength(this.#analysis, panel);
    const chunk = factor.chunks[factor.chunkOf[panel]];

    const lower = space.lower.byteOffset;
    const upper = factor.symmetric ? lower : space.upper.byteOffset;
    const below = 8 * padded(width) * width;
    const pivots = space.pivots.byteOffset;
    const rowOrder = space.rowOrder.byteOffset;
    const columnOrder = space.columnOrder.byteOffset;
    const work = space.work.byteOffset;
    kernels.factorizeDiagonal(lower, upper, width, space.floors.byteOffset, pivots, rowOrder, columnOrder, work);
    kernels.solveBelow(lower + below, height, width, upper, columnOrder, pivots, work);
    chunk.set(space.lower.subarray(0, length), factor.offset[panel]);
    if (!factor.symmetric) {
      kernels.solveBelow(upper + below, height, width, lower, rowOrder, pivots, work);
      chunk.set(space.upper.subarray(0, length), factor.offset[panel] + length);
    }
    for (let k = 0; k < width; k++) {
      factor.pivots[first + k] = space.pivots[k];
      factor.rowOrder[first + k] = space.rowOrder[k];
      factor.columnOrder[first + k] = space.columnOrder[k];
      factor.perturbed[first + k] = space.floors[k] === 0 ? 1 : 0;
    }
  }
}
