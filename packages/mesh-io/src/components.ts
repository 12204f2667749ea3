const NAMES: Readonly<Record<number, readonly string[]>> = {
  1: ['value'],
  3: ['x', 'y', 'z'],
  9: ['xx', 'xy', 'xz', 'yx', 'yy', 'yz', 'zx', 'zy', 'zz'],
};

/** What viewers take `width` unnamed components for: a scalar, a vector or a matrix. Any others are numbered. */
export const unnamedComponents = (width: number): readonly string[] =>
  NAMES[width] ?? Array.from({ length: width }, (_, c) => String(c + 1));

/** ParaView's order for a symmetric tensor, which differs from ours in its last two. */
export const PARAVIEW_TENSOR: readonly string[] = ['xx', 'yy', 'zz', 'xy', 'yz', 'xz'];
