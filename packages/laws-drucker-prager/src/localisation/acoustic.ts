import { checkedNumber, MANDEL_INDEX, mandelFactor, type Tangent } from '@asterion/kernel';
import { largestMagnitude } from '@asterion/kernel/vectors';

/** The largest entry of a tangent, which must be finite: NaN would pass for a verdict. */
export const scaleOf = (H: Tangent): number => checkedNumber(largestMagnitude(H), 'tangent');

/** The tensor component H_ijkl of a Mandel matrix. */
export function component(H: Tangent, i: number, j: number, k: number, l: number): number {
  const row = MANDEL_INDEX[3 * i + j];
  const column = MANDEL_INDEX[3 * k + l];
  return H[6 * row + column] / (mandelFactor(row) * mandelFactor(column));
}

/** det(N·H·N) as a function of the unit normal N. */
export function acousticDeterminant(H: Tangent): (x: number, y: number, z: number) => number {
  // A_jk = Σ N_i H_ijkl N_l, kept as the factors of xx, yy, zz, xy, xz and yz.
  const factors = new Float64Array(54);
  for (let entry = 0; entry < 9; entry++) {
    for (let pair = 0; pair < 9; pair++) {
      factors[6 * entry + MANDEL_INDEX[pair]] += component(
        H,
        Math.floor(pair / 3),
        Math.floor(entry / 3),
        entry % 3,
        pair % 3,
      );
    }
  }
  const A = new Float64Array(9);
  return (x, y, z) => {
    for (let entry = 0, k = 0; entry < 9; entry++, k += 6) {
      A[entry] =
        x * (x * factors[k] + y * factors[k + 3] + z * factors[k + 4]) +
        y * (y * factors[k + 1] + z * factors[k + 5]) +
        z * z * factors[k + 2];
    }
    return A[0] * (A[4] * A[8] - A[5] * A[7]) - A[1] * (A[3] * A[8] - A[5] * A[6]) + A[2] * (A[3] * A[7] - A[4] * A[6]);
  };
}
