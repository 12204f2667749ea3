import { allocate } from '../arrays.ts';
import { padded } from '../dense/kernels.ts';
import type { Panels } from '../symbolic/panels.ts';

/** The factor is spread over arrays of about this many numbers, so that no limit on one buffer binds it. */
const CHUNK_LENGTH = 2 ** 26;

/**
 * A = L·D·Uᵀ, with unit lower triangular L and U. A panel holds its part of L, then of U unless U = L: the diagonal
 * block and then the rows below, in strips of four rows, each strip column after column.
 */
export interface Factor {
  readonly symmetric: boolean;
  readonly chunks: readonly Float64Array[];
  /** By panel. */
  readonly chunkOf: Int32Array;
  readonly offset: Int32Array;
  readonly pivots: Float64Array;
  /** By pivot: the row and the column of its diagonal block that it was taken from. */
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  /** By column: 1 if its pivot was perturbed. */
  readonly perturbed: Uint8Array;
}

/** The numbers that a panel stores for one triangle. */
export function panelLength({ firstColumn, firstRow }: Panels, panel: number): number {
  const width = firstColumn[panel + 1] - firstColumn[panel];
  return width * (padded(width) + firstRow[panel + 1] - firstRow[panel]);
}

/** The place in a panel of the first entry of a row; the next ones follow four apart. */
export function rowOffset(row: number, width: number): number {
  return (row & ~3) * width + (row & 3);
}

export function createFactor(panels: Panels, symmetric: boolean, shared: boolean): Factor {
  const count = panels.parent.length;
  const size = panels.firstColumn[count];
  const chunkOf = new Int32Array(count);
  const offset = new Int32Array(count);
  const lengths = [0];
  for (let panel = 0; panel < count; panel++) {
    if (lengths[lengths.length - 1] > CHUNK_LENGTH) lengths.push(0);
    chunkOf[panel] = lengths.length - 1;
    offset[panel] = lengths[chunkOf[panel]];
    lengths[chunkOf[panel]] += (symmetric ? 1 : 2) * panelLength(panels, panel);
  }
  return {
    symmetric,
    chunks: lengths.map((length) => new Float64Array(allocate(8 * length, shared))),
    chunkOf,
    offset,
    pivots: new Float64Array(allocate(8 * size, shared)),
    rowOrder: new Int32Array(allocate(4 * size, shared)),
    columnOrder: new Int32Array(allocate(4 * size, shared)),
    perturbed: new Uint8Array(allocate(size, shared)),
  };
}
