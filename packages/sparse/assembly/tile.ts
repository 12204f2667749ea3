// Pointers and steps are in bytes. A panel is stored in strips of four rows, each strip column after column.

/** The bytes of one column of a strip. */
export const LINE: usize = 32;

/** Room for one 4×4 result. */
export const TILE: usize = memory.data(128, 64);

/** The offset of an entry in a panel of the given width. */
export function entry(row: usize, column: usize, width: usize): usize {
  return ((row >> 2) * width + column) * LINE + (row & 3) * 8;
}

/** out[j][i] = Σₖ a[k][i]·b[k][j] for i, j < 4. Nearly all operations of a factorisation happen in this loop. */
export function tile(a: usize, aStep: usize, b: usize, bStep: usize, depth: usize, out: usize, outStep: usize): void {
  let low0 = f64x2.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  for (const end = a + depth * aStep; a !== end; a += aStep, b += bStep) {
    const low = v128.load(a);
    const high = v128.load(a, 16);
    const b0 = v128.load64_splat(b);
    low0 = f64x2.add(low0, f64x2.mul(low, b0));
    high0 = f64x2.add(high0, f64x2.mul(high, b0));
    const b1 = v128.load64_splat(b, 8);
    low1 = f64x2.add(low1, f64x2.mul(low, b1));
    high1 = f64x2.add(high1, f64x2.mul(high, b1));
    const b2 = v128.load64_splat(b, 16);
    low2 = f64x2.add(low2, f64x2.mul(low, b2));
    high2 = f64x2.add(high2, f64x2.mul(high, b2));
    const b3 = v128.load64_splat(b, 24);
    low3 = f64x2.add(low3, f64x2.mul(low, b3));
    high3 = f64x2.add(high3, f64x2.mul(high, b3));
  }
  storeLine(out, low0, high0);
  storeLine(out + outStep, low1, high1);
  storeLine(out + 2 * outStep, low2, high2);
  storeLine(out + 3 * outStep, low3, high3);
}

export function storeLine(at: usize, low: v128, high: v128): void {
  v128.store(at, low);
  v128.store(at, high, 16);
}

/** c = aᵀb, for row-major a (depth×m), b (depth×n) and c (m×n); m and n are multiples of four. */
export function product(a: usize, b: usize, c: usize, m: usize, n: usize, depth: usize): void {
  for (let j: usize = 0; j < n; j += 4) {
    for (let i: usize = 0; i < m; i += 4) tile(b + j * 8, n * 8, a + i * 8, m * 8, depth, c + (i * n + j) * 8, n * 8);
  }
}
