/** A matrix known by its products, such as a `SparseMatrix`. */
export interface LinearMap {
  multiply(x: Float64Array, y: Float64Array): void;
}

/** A factorised matrix, such as a `DirectSolver`. The two vectors may be one. */
export interface Inverse {
  solve(rhs: Float64Array, x: Float64Array): void;
}

/** The real and imaginary parts of a vector. */
export interface ComplexVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** A complex number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function scale(x: Float64Array, factor: number): void {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}

/** The products of x with four consecutive vectors, in one pass over x. */
export function dotFour(vectors: readonly Float64Array[], first: number, x: Float64Array, out: Float64Array): void {
  // biome-ignore format: four alike
  const a = vectors[first], b = vectors[first + 1], c = vectors[first + 2], d = vectors[first + 3];
  // biome-ignore format: four alike
  let p = 0, q = 0, r = 0, s = 0;
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    p += a[i] * value;
    q += b[i] * value;
    r += c[i] * value;
    s += d[i] * value;
  }
  out[0] = p;
  out[1] = q;
  out[2] = r;
  out[3] = s;
}

/** y += sign · Σ factors[at + k] · vectors[first + k] over four vectors, in one pass over y. */
export function addFour(
  y: Float64Array,
  sign: number,
  factors: Float64Array,
  at: number,
  vectors: readonly Float64Array[],
  first: number,
): void {
  // biome-ignore format: four alike
  const a = vectors[first], b = vectors[first + 1], c = vectors[first + 2], d = vectors[first + 3];
  // biome-ignore format: four alike
  const p = sign * factors[at], q = sign * factors[at + 1], r = sign * factors[at + 2], s = sign * factors[at + 3];
  for (let i = 0; i < y.length; i++) y[i] += p * a[i] + q * b[i] + (r * c[i] + s * d[i]);
}
