/** A matrix known by its products, such as a `SparseMatrix`. */
export interface LinearMap {
  multiply(x: Float64Array, y: Float64Array): void;
}

/** A factorised matrix, such as a `DirectSolver`. The two vectors may be one. */
export interface Inverse {
  solve(rhs: Float64Array, x: Float64Array): void;
}

export interface ComplexVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** y += factor·x, over the length of y. */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

export function scale(x: Float64Array, factor: number): void {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}
