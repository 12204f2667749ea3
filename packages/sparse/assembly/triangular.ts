import { LINE, storeLine, TILE, tile } from './tile';

/**
 * Turns the rows below a factorised diagonal block into rows of the factor: X ← X[:, order]·T⁻ᵀ·D⁻¹,
 * with T the unit lower `triangle`. `work` holds one strip.
 */
export function solveBelow(
  below: usize,
  rows: usize,
  width: usize,
  triangle: usize,
  order: usize,
  pivots: usize,
  work: usize,
): void {
  for (let i: usize = 0; i < rows; i += 4) {
    const strip = below + i * width * 8;
    for (let j: usize = 0; j < width; j += 4) {
      const coefficients = triangle + j * width * 8;
      tile(work, LINE, coefficients, LINE, j, TILE, LINE);
      const count = min<usize>(4, width - j);
      for (let c: usize = 0; c < count; c++) {
        const given = strip + load<u32>(order + (j + c) * 4) * LINE;
        let low = f64x2.sub(v128.load(given), v128.load(TILE + c * LINE));
        let high = f64x2.sub(v128.load(given, 16), v128.load(TILE + c * LINE, 16));
        for (let k = j; k < j + c; k++) {
          const coefficient = v128.load64_splat(coefficients + k * LINE + c * 8);
          low = f64x2.sub(low, f64x2.mul(coefficient, v128.load(work + k * LINE)));
          high = f64x2.sub(high, f64x2.mul(coefficient, v128.load(work + k * LINE, 16)));
        }
        storeLine(work + (j + c) * LINE, low, high);
      }
    }
    for (let k: usize = 0; k < width; k++) {
      const pivot = v128.load64_splat(pivots + k * 8);
      const line = work + k * LINE;
      storeLine(strip + k * LINE, f64x2.div(v128.load(line), pivot), f64x2.div(v128.load(line, 16), pivot));
    }
  }
}
