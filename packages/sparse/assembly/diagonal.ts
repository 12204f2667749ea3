import { entry } from './tile';

/** What stands in for a vanishing pivot: near √ε, which balances the change of the matrix against growth. */
const PERTURBATION: f64 = 1e-8;
/** LU leaves the diagonal for an entry that is this many times larger. */
const ROW_EXCHANGE: f64 = 10;

function dot(a: usize, b: usize, count: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (let k: usize = 0; k < count * 8; k += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(a + k), v128.load(b + k)));
    high = f64x2.add(high, f64x2.mul(v128.load(a + k, 16), v128.load(b + k, 16)));
  }
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

function indexAt(list: usize, k: usize): usize {
  return load<u32>(list + k * 4);
}

function exchange<T>(list: usize, i: usize, j: usize): void {
  const kept = load<T>(list + i * sizeof<T>());
  store<T>(list + i * sizeof<T>(), load<T>(list + j * sizeof<T>()));
  store<T>(list + j * sizeof<T>(), kept);
}

function largest(values: usize, from: usize, to: usize): usize {
  let best = from;
  for (let i = from + 1; i < to; i++) if (abs(load<f64>(values + i * 8)) > abs(load<f64>(values + best * 8))) best = i;
  return best;
}

function blockEntry(lower: usize, upper: usize, row: usize, column: usize, width: usize): f64 {
  return load<f64>(row >= column ? lower + entry(row, column, width) : upper + entry(column, row, width));
}

/**
 * Crout factorisation A[rowOrder, columnOrder] = L·D·Uᵀ of a panel's diagonal block, largest diagonal entry first.
 * `lower` and `upper` hold the two triangles, the second transposed; they are one panel when A is symmetric.
 * A pivot below its column's |floor| is perturbed, with the sign of that floor, which is then set to zero.
 * `work` holds (2·width + 1)·(width + 3) numbers.
 */
export function factorizeDiagonal(
  lower: usize,
  upper: usize,
  width: usize,
  floors: usize,
  pivots: usize,
  rowOrder: usize,
  columnOrder: usize,
  work: usize,
): void {
  const symmetric = lower === upper;
  const step = ((width + 3) & ~3) * 8;
  // The rows of L and of U·D stay at their first places, and are zero past the current column.
  const left = work;
  const right = left + width * step;
  const column = right + width * step;
  memory.fill(work, 0, 2 * width * step);
  for (let i: usize = 0; i < width; i++) {
    store<u32>(rowOrder + i * 4, u32(i));
    store<u32>(columnOrder + i * 4, u32(i));
    store<f64>(pivots + i * 8, load<f64>(lower + entry(i, i, width)));
  }

  for (let k: usize = 0; k < width; k++) {
    const next = largest(pivots, k, width);
    exchange<f64>(pivots, k, next);
    exchange<u32>(rowOrder, k, next);
    exchange<u32>(columnOrder, k, next);
    const c = indexAt(columnOrder, k);
    for (let p = k; p < width; p++) {
      const i = indexAt(rowOrder, p);
      store<f64>(column + p * 8, blockEntry(lower, upper, i, c, width) - dot(left + i * step, right + c * step, k));
    }
    const rival = symmetric ? k : largest(column, k, width);
    if (abs(load<f64>(column + rival * 8)) > ROW_EXCHANGE * abs(load<f64>(column + k * 8))) {
      exchange<f64>(column, k, rival);
      exchange<u32>(rowOrder, k, rival);
    }
    const r = indexAt(rowOrder, k);
    let pivot = load<f64>(column + k * 8);
    if (abs(pivot) < abs(load<f64>(floors + c * 8))) {
      pivot = copysign(PERTURBATION, load<f64>(floors + c * 8));
      store<f64>(floors + c * 8, 0);
    }
    store<f64>(pivots + k * 8, pivot);
    for (let p = k + 1; p < width; p++) {
      const j = indexAt(columnOrder, p);
      const below = load<f64>(column + p * 8);
      const beside = symmetric
        ? below
        : blockEntry(lower, upper, r, j, width) - dot(left + r * step, right + j * step, k);
      store<f64>(left + indexAt(rowOrder, p) * step + k * 8, below / pivot);
      store<f64>(right + j * step + k * 8, beside);
      store<f64>(pivots + p * 8, load<f64>(pivots + p * 8) - (below / pivot) * beside);
    }
  }

  for (let i: usize = 0; i < width; i++) {
    const leftRow = left + indexAt(rowOrder, i) * step;
    const rightRow = right + indexAt(columnOrder, i) * step;
    for (let k: usize = 0; k < width; k++) {
      const at = entry(i, k, width);
      store<f64>(lower + at, load<f64>(leftRow + k * 8));
      if (!symmetric) store<f64>(upper + at, load<f64>(rightRow + k * 8) / load<f64>(pivots + k * 8));
    }
  }
}
