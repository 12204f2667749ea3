// A matrix of 3×3 blocks is the address of four addresses. Blocks are stored column after column, in double and in
// single precision. Vectors hold four numbers for each block row, of which the last is zero.

export const DOUBLE_BLOCK: usize = 72;
export const SINGLE_BLOCK: usize = 36;

export function firstBlock(matrix: usize, row: usize): usize {
  return load<u32>(<usize>load<u32>(matrix) + 4 * row);
}

export function columnsAt(matrix: usize, block: usize): usize {
  return <usize>load<u32>(matrix, 4) + 4 * block;
}

export function doublesAt(matrix: usize, block: usize): usize {
  return <usize>load<u32>(matrix, 8) + DOUBLE_BLOCK * block;
}

export function singlesAt(matrix: usize, block: usize): usize {
  return <usize>load<u32>(matrix, 12) + SINGLE_BLOCK * block;
}
