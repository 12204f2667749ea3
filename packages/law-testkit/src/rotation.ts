import { componentsOf, type Tensor, tensor } from '@asterion/kernel';

type Matrix = number[][];

const product = (A: Matrix, B: Matrix): Matrix =>
  A.map((row) => [0, 1, 2].map((j) => row.reduce((sum, a, k) => sum + a * B[k][j], 0)));

function turn(axis: number, angle: number): Matrix {
  const R = [0, 1, 2].map((i) => [0, 1, 2].map((j) => Number(i === j)));
  const [i, j] = [(axis + 1) % 3, (axis + 2) % 3];
  R[i][i] = R[j][j] = Math.cos(angle);
  R[j][i] = Math.sin(angle);
  R[i][j] = -R[j][i];
  return R;
}

/** Rᵀ a R, with R = R_z R_x R_z for three angles in radians. */
export function rotated(a: Tensor, [first, second, third]: readonly number[]): Tensor {
  const R = product(product(turn(2, first), turn(0, second)), turn(2, third));
  const transposed = R.map((_, i) => R.map((row) => row[i]));
  const { xx, yy, zz, xy, xz, yz } = componentsOf(a);
  const A = [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ];
  const [x, y, z] = product(transposed, product(A, R));
  return tensor({ xx: x[0], yy: y[1], zz: z[2], xy: x[1], xz: x[2], yz: y[2] });
}
