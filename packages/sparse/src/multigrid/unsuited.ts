/** Multigrid cannot serve this matrix: it is too large for the kernels' memory, or not positive definite. */
export class Unsuited extends Error {}
