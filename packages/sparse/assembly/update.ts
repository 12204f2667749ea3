import { entry, LINE, TILE, tile } from './tile';

/** Copies `count` rows of a panel from row `skip` on, times the pivots, and pads them to whole strips. */
function packScaled(packed: usize, source: usize, pivots: usize, depth: usize, skip: usize, count: usize): void {
  memory.fill(packed + entry((count - 1) & ~3, 0, depth), 0, depth * LINE);
  for (let j: usize = 0; j < count; j++) {
    const from = source + entry(skip + j, 0, depth);
    const to = packed + entry(j, 0, depth);
    for (let k: usize = 0; k < depth; k++) {
      store<f64>(to + k * LINE, load<f64>(from + k * LINE) * load<f64>(pivots + k * 8));
    }
  }
}

function subtract(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) - value);
}

/**
 * target −= left·D·rightᵀ, on and below the diagonal, where `right` is cut to `columns` rows from row `skip` on.
 * The two tables give the offset in the target of each row and each column of the product.
 */
export function update(
  target: usize,
  left: usize,
  right: usize,
  pivots: usize,
  depth: usize,
  rows: usize,
  skip: usize,
  columns: usize,
  rowOffsets: usize,
  columnOffsets: usize,
  packed: usize,
): void {
  packScaled(packed, right, pivots, depth, skip, columns);
  for (let i: usize = 0; i < rows; i += 4) {
    const strip = left + i * depth * 8;
    const row0 = target + load<u32>(rowOffsets + i * 4);
    const row1 = target + load<u32>(rowOffsets + i * 4, 4);
    const row2 = target + load<u32>(rowOffsets + i * 4, 8);
    const row3 = target + load<u32>(rowOffsets + i * 4, 12);
    const end = min(columns, i + 4 - skip);
    for (let j: usize = 0; j < end; j += 4) {
      tile(strip, LINE, packed + j * depth * 8, LINE, depth, TILE, LINE);
      const count = min<usize>(4, end - j);
      for (let c: usize = 0; c < count; c++) {
        const column: usize = load<u32>(columnOffsets + (j + c) * 4);
        const line = TILE + c * LINE;
        subtract(row0 + column, load<f64>(line));
        subtract(row1 + column, load<f64>(line, 8));
        subtract(row2 + column, load<f64>(line, 16));
        subtract(row3 + column, load<f64>(line, 24));
      }
    }
  }
}
