import { columnsAt, DOUBLE_BLOCK, doublesAt, firstBlock } from './matrix';

/** c += a·b, for three blocks. */
function addBlockProduct(c: usize, a: usize, b: usize): void {
  for (let column: usize = 0; column < DOUBLE_BLOCK; column += 24) {
    const b0 = load<f64>(b + column);
    const b1 = load<f64>(b + column, 8);
    const b2 = load<f64>(b + column, 16);
    const two = f64x2.add(f64x2.mul(v128.load(a), f64x2.splat(b0)), f64x2.mul(v128.load(a, 24), f64x2.splat(b1)));
    const upper = f64x2.add(two, f64x2.mul(v128.load(a, 48), f64x2.splat(b2)));
    const lower = load<f64>(a, 16) * b0 + load<f64>(a, 40) * b1 + load<f64>(a, 64) * b2;
    v128.store(c + column, f64x2.add(v128.load(c + column), upper));
    store<f64>(c + column, load<f64>(c + column, 16) + lower, 16);
  }
}

function clearBlock(block: usize): void {
  for (let at: usize = 0; at < 64; at += 16) v128.store(block + at, f64x2.splat(0));
  store<f64>(block, 0, 64);
}

/**
 * result = left·middle·right on the result's pattern, row by row, so that no product of two is stored.
 * The thread's `scratch` holds 21 words for each of `size` block rows, and its first `size` words are zero before and
 * after. So `size` must be the same in all calls, and no matrix may be larger.
 */
export function tripleProduct(
  from: usize,
  to: usize,
  result: usize,
  left: usize,
  middle: usize,
  right: usize,
  size: usize,
  scratch: usize,
): void {
  // By column: the address of its block in the row of left·middle, and in the row of the result.
  const partialOf = scratch;
  const targetOf = scratch + 4 * size;
  const touched = scratch + 8 * size;
  const partials = scratch + 12 * size;
  for (let row = from; row < to; row++) {
    let count: usize = 0;
    for (let l = firstBlock(left, row), lEnd = firstBlock(left, row + 1); l < lEnd; l++) {
      const i: usize = load<u32>(columnsAt(left, l));
      const factor = doublesAt(left, l);
      for (let m = firstBlock(middle, i), mEnd = firstBlock(middle, i + 1); m < mEnd; m++) {
        const j: usize = load<u32>(columnsAt(middle, m));
        let partial: usize = load<u32>(partialOf + 4 * j);
        if (partial === 0) {
          partial = partials + DOUBLE_BLOCK * count;
          clearBlock(partial);
          store<u32>(partialOf + 4 * j, partial);
          store<u32>(touched + 4 * count++, j);
        }
        inline.always(addBlockProduct(partial, factor, doublesAt(middle, m)));
      }
    }
    for (let k = firstBlock(result, row), end = firstBlock(result, row + 1); k < end; k++) {
      clearBlock(doublesAt(result, k));
      store<u32>(targetOf + 4 * <usize>load<u32>(columnsAt(result, k)), doublesAt(result, k));
    }
    for (let t: usize = 0; t < count; t++) {
      const j: usize = load<u32>(touched + 4 * t);
      store<u32>(partialOf + 4 * j, 0);
      for (let r = firstBlock(right, j), end = firstBlock(right, j + 1); r < end; r++) {
        const target: usize = load<u32>(targetOf + 4 * <usize>load<u32>(columnsAt(right, r)));
        inline.always(addBlockProduct(target, partials + DOUBLE_BLOCK * t, doublesAt(right, r)));
      }
    }
  }
}
