import { type BlockRows, columnsOf } from './block-rows.ts';

/** The scaled matrix is diag(rows)·A·diag(columns). */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/** Rows and columns count as balanced when their largest entry is within this factor of one. */
const BALANCE = 8;
const MAXIMUM_SWEEPS = 20;
const WEAK_DIAGONAL = 1e-4;

/** Whether an unknown of a scaled matrix has next to no diagonal entry, like a multiplier or a pressure. */
export function isConstraint({ values, diagonal }: BlockRows, unknown: number): boolean {
  return Math.abs(values[diagonal[unknown]]) < WEAK_DIAGONAL;
}

/** Writes the scaled matrix, whose entries are of order one whatever the units of the unknowns, into `scaled`. */
export function equilibrate(matrix: BlockRows, scaled: Float64Array): Scaling {
  const scaling = unitFreeScaling(matrix);
  const { rows, columns } = scaling;
  // Ruiz's iteration, for matrices that their diagonal does not describe.
  for (let sweep = 0; ; sweep++) {
    const largest = applyScaling(matrix, scaling, scaled);
    const balanced = (value: number) => !(value > BALANCE || (value > 0 && value < 1 / BALANCE));
    if (sweep === MAXIMUM_SWEEPS || (largest.rows.every(balanced) && largest.columns.every(balanced))) return scaling;
    for (let i = 0; i < rows.length; i++) {
      rows[i] /= Math.sqrt(largest.rows[i] || 1);
      columns[i] /= Math.sqrt(largest.columns[i] || 1);
    }
  }
}

/**
 * Diagonal entries of the prevailing sign become ±1. The other unknowns (pressures, multipliers) have a diagonal that
 * may be arbitrarily small, so they take their scale from their coupling with those already scaled.
 */
function unitFreeScaling(matrix: BlockRows): Scaling {
  const { diagonal, values } = matrix;
  const rows = new Float64Array(diagonal.length);
  let signs = 0;
  for (let i = 0; i < rows.length; i++) signs += Math.sign(values[diagonal[i]]);
  for (let i = 0; i < rows.length; i++) {
    const entry = signs < 0 ? -values[diagonal[i]] : values[diagonal[i]];
    if (entry > 0) rows[i] = 1 / Math.sqrt(entry);
  }
  const scaling = { rows, columns: rows.slice() };
  for (let sweep = 0, progress = true; progress && sweep < MAXIMUM_SWEEPS && rows.includes(0); sweep++) {
    const coupling = largestCouplings(matrix, scaling);
    progress = false;
    for (let i = 0; i < rows.length; i++) {
      if (rows[i] !== 0 || !(coupling.rows[i] > 0 && coupling.columns[i] > 0)) continue;
      const own = Math.sqrt(Math.abs(values[diagonal[i]]));
      rows[i] = 1 / Math.max(own, coupling.rows[i]);
      scaling.columns[i] = 1 / Math.max(own, coupling.columns[i]);
      progress = true;
    }
  }
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] !== 0) continue;
    rows[i] = 1 / Math.sqrt(Math.abs(values[diagonal[i]]) || 1);
    scaling.columns[i] = rows[i];
  }
  return scaling;
}

/** The largest entry of each row and column, scaled by the other side only. */
function largestCouplings(matrix: BlockRows, scaling: Scaling): Scaling {
  const { graph, rowStart, endLink, values } = matrix;
  const { rows, columns } = createMaxima(matrix);
  for (let node = 0; node < endLink.length; node++) {
    const indices = columnsOf(matrix, node);
    for (let i = graph.firstUnknown[node]; i < graph.firstUnknown[node + 1]; i++) {
      for (let at = rowStart[i], k = 0; at < rowStart[i + 1]; at++, k++) {
        const j = indices[k];
        const size = Math.abs(values[at]);
        if (size * scaling.columns[j] > rows[i]) rows[i] = size * scaling.columns[j];
        if (size * scaling.rows[i] > columns[j]) columns[j] = size * scaling.rows[i];
      }
    }
  }
  return { rows, columns };
}

/** Returns the largest entry of each scaled row and column. */
function applyScaling(matrix: BlockRows, scaling: Scaling, scaled: Float64Array): Scaling {
  const { graph, rowStart, endLink, values } = matrix;
  const { rows, columns } = createMaxima(matrix);
  const columnScales = scaling.columns;
  for (let node = 0; node < endLink.length; node++) {
    const indices = columnsOf(matrix, node);
    for (let i = graph.firstUnknown[node]; i < graph.firstUnknown[node + 1]; i++) {
      const rowScale = scaling.rows[i];
      let largest = 0;
      for (let at = rowStart[i], end = rowStart[i + 1], k = 0; at < end; at++, k++) {
        const j = indices[k];
        const value = rowScale * values[at] * columnScales[j];
        const size = Math.abs(value);
        scaled[at] = value;
        if (size > largest) largest = size;
        if (size > columns[j]) columns[j] = size;
      }
      if (largest > rows[i]) rows[i] = largest;
    }
  }
  return { rows, columns };
}

/** In symmetric storage an entry stands for its mirror image too, so rows and columns share one array. */
function createMaxima({ symmetric, diagonal }: BlockRows): Scaling {
  const rows = new Float64Array(diagonal.length);
  return { rows, columns: symmetric ? rows : new Float64Array(diagonal.length) };
}
