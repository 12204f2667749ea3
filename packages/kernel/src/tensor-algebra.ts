import type { Tensor } from './tensor.ts';

const { SQRT1_2: HALF_ROOT, SQRT2: ROOT } = Math;

/** The place in a Mandel vector of the component ij, at [3i + j]. */
export const MANDEL_INDEX: readonly number[] = [0, 3, 4, 3, 1, 5, 4, 5, 2];

export const determinant = (a: Tensor): number =>
  a[0] * a[1] * a[2] +
  HALF_ROOT * a[3] * a[4] * a[5] -
  0.5 * (a[0] * a[5] * a[5] + a[1] * a[4] * a[4] + a[2] * a[3] * a[3]);

/** out = a⁻¹; `out` must not be `a`. */
export function invert(a: Tensor, out: Tensor): void {
  const scale = 1 / determinant(a);
  out[0] = (a[1] * a[2] - 0.5 * a[5] * a[5]) * scale;
  out[1] = (a[0] * a[2] - 0.5 * a[4] * a[4]) * scale;
  out[2] = (a[0] * a[1] - 0.5 * a[3] * a[3]) * scale;
  out[3] = (HALF_ROOT * a[4] * a[5] - a[2] * a[3]) * scale;
  out[4] = (HALF_ROOT * a[3] * a[5] - a[1] * a[4]) * scale;
  out[5] = (HALF_ROOT * a[3] * a[4] - a[0] * a[5]) * scale;
}

const full = new Float64Array(9);
const product = new Float64Array(9);

/** out = A · x · Aᵀ, where A is a symmetric tensor, or any 3 × 3 matrix by rows. `out` may be `x`. */
export function sandwich(outer: Tensor | Float64Array, x: Tensor, out: Tensor): void {
  const A = outer.length === 9 ? outer : full;
  if (A === full) for (let k = 0; k < 9; k++) full[k] = outer[MANDEL_INDEX[k]] * (k % 4 === 0 ? 1 : HALF_ROOT);
  const xy = HALF_ROOT * x[3];
  const xz = HALF_ROOT * x[4];
  const yz = HALF_ROOT * x[5];
  for (let i = 0; i < 9; i += 3) {
    product[i] = A[i] * x[0] + A[i + 1] * xy + A[i + 2] * xz;
    product[i + 1] = A[i] * xy + A[i + 1] * x[1] + A[i + 2] * yz;
    product[i + 2] = A[i] * xz + A[i + 1] * yz + A[i + 2] * x[2];
  }
  for (let i = 0; i < 3; i++) {
    for (let j = i; j < 3; j++) {
      const value = product[3 * i] * A[3 * j] + product[3 * i + 1] * A[3 * j + 1] + product[3 * i + 2] * A[3 * j + 2];
      out[MANDEL_INDEX[3 * i + j]] = i === j ? value : ROOT * value;
    }
  }
}
