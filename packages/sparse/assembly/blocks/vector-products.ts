import { columnsAt, DOUBLE_BLOCK, doublesAt, firstBlock, SINGLE_BLOCK, singlesAt } from './matrix';

/** One block row times a vector, in single precision. */
function rowProduct(matrix: usize, row: usize, x: usize): v128 {
  const first = firstBlock(matrix, row);
  const end = columnsAt(matrix, firstBlock(matrix, row + 1));
  let sum0 = f32x4.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  for (let at = columnsAt(matrix, first), a = singlesAt(matrix, first); at !== end; at += 4, a += SINGLE_BLOCK) {
    const operand = x + 16 * <usize>load<u32>(at);
    sum0 = f32x4.add(sum0, f32x4.mul(v128.load(a), v128.load32_splat(operand)));
    sum1 = f32x4.add(sum1, f32x4.mul(v128.load(a, 12), v128.load32_splat(operand, 4)));
    sum2 = f32x4.add(sum2, f32x4.mul(v128.load(a, 24), v128.load32_splat(operand, 8)));
  }
  return f32x4.replace_lane(f32x4.add(sum0, f32x4.add(sum1, sum2)), 3, 0);
}

/** y = base + factor·A·x, in single precision. `base` may be y, or 0 for none. */
export function addProduct(from: usize, to: usize, matrix: usize, x: usize, y: usize, base: usize, factor: f32): void {
  for (let row = from; row < to; row++) {
    const product = f32x4.mul(f32x4.splat(factor), rowProduct(matrix, row, x));
    v128.store(y + 16 * row, base === 0 ? product : f32x4.add(v128.load(base + 16 * row), product));
  }
}

/** y = keep·x + recall·y + step·D⁻¹·(b − A·x), in single precision: one step of Chebyshev's iteration. */
export function relax(
  from: usize,
  to: usize,
  matrix: usize,
  inverseDiagonal: usize,
  b: usize,
  x: usize,
  y: usize,
  keep: f32,
  recall: f32,
  step: f32,
): void {
  for (let row = from; row < to; row++) {
    const at: usize = 16 * row;
    const r = f32x4.mul(f32x4.splat(step), f32x4.sub(v128.load(b + at), rowProduct(matrix, row, x)));
    const d = singlesAt(inverseDiagonal, row);
    let sum = f32x4.mul(f32x4.splat(keep), v128.load(x + at));
    if (recall !== 0) sum = f32x4.add(sum, f32x4.mul(f32x4.splat(recall), v128.load(y + at)));
    sum = f32x4.add(sum, f32x4.mul(v128.load(d), f32x4.splat(f32x4.extract_lane(r, 0))));
    sum = f32x4.add(sum, f32x4.mul(v128.load(d, 12), f32x4.splat(f32x4.extract_lane(r, 1))));
    sum = f32x4.add(sum, f32x4.mul(v128.load(d, 24), f32x4.splat(f32x4.extract_lane(r, 2))));
    v128.store(y + at, f32x4.replace_lane(sum, 3, 0));
  }
}

/** y = A·x, in double precision. */
export function multiply(from: usize, to: usize, matrix: usize, x: usize, y: usize): void {
  for (let row = from; row < to; row++) {
    const first = firstBlock(matrix, row);
    const end = columnsAt(matrix, firstBlock(matrix, row + 1));
    let upper = f64x2.splat(0);
    let lower: f64 = 0;
    for (let at = columnsAt(matrix, first), a = doublesAt(matrix, first); at !== end; at += 4, a += DOUBLE_BLOCK) {
      const operand = x + 32 * <usize>load<u32>(at);
      const x0 = v128.load64_splat(operand);
      const x1 = v128.load64_splat(operand, 8);
      const x2 = v128.load64_splat(operand, 16);
      const two = f64x2.add(f64x2.mul(v128.load(a), x0), f64x2.mul(v128.load(a, 24), x1));
      upper = f64x2.add(upper, f64x2.add(two, f64x2.mul(v128.load(a, 48), x2)));
      lower +=
        load<f64>(a, 16) * f64x2.extract_lane(x0, 0) +
        load<f64>(a, 40) * f64x2.extract_lane(x1, 0) +
        load<f64>(a, 64) * f64x2.extract_lane(x2, 0);
    }
    v128.store(y + 32 * row, upper);
    store<f64>(y + 32 * row, lower, 16);
  }
}

/** Rounds the entries to their copy in single precision. */
export function narrow(from: usize, to: usize, matrix: usize): void {
  const end = doublesAt(matrix, firstBlock(matrix, to));
  let single = singlesAt(matrix, firstBlock(matrix, from));
  let double = doublesAt(matrix, firstBlock(matrix, from));
  for (; double !== end; double += DOUBLE_BLOCK, single += SINGLE_BLOCK) {
    v128.store64_lane(single, f32x4.demote_f64x2_zero(v128.load(double)), 0);
    v128.store64_lane(single + 8, f32x4.demote_f64x2_zero(v128.load(double, 16)), 0);
    v128.store64_lane(single + 16, f32x4.demote_f64x2_zero(v128.load(double, 32)), 0);
    v128.store64_lane(single + 24, f32x4.demote_f64x2_zero(v128.load(double, 48)), 0);
    store<f32>(single, <f32>load<f64>(double, 64), 32);
  }
}
