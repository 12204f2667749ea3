import type { Tangent } from '@asterion/kernel';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { component } from './acoustic.ts';

export interface PlaneLocalisation {
  /** Whether det(N·H·N) ≤ 0 for some normal N in the x-y plane. */
  readonly localised: boolean;
  /** Where the determinant vanishes: angles of the band's normal from x, in degrees, ascending in (−90, 90]. */
  readonly angles: readonly number[];
}

/** Relative to the square of the tangent. */
const NEGLIGIBLE = 1e-13;

/** Rice's criterion in the x-y plane, from the real roots of a quartic in tan θ. */
export function planeLocalisation(H: Tangent): PlaneLocalisation {
  // Each entry of A = N·H·N, over cos²θ, is a quadratic in tan θ.
  const A = (j: number, k: number) => [
    component(H, 0, j, k, 0),
    component(H, 0, j, k, 1) + component(H, 1, j, k, 0),
    component(H, 1, j, k, 1),
  ];
  const [A11, A12, A21, A22] = [A(0, 0), A(0, 1), A(1, 0), A(1, 1)];
  const quartic = [0, 0, 0, 0, 0];
  for (let m = 0; m < 3; m++) for (let n = 0; n < 3; n++) quartic[m + n] += A11[m] * A22[n] - A12[m] * A21[n];

  const floor = NEGLIGIBLE * Math.max(...H.map(Math.abs)) ** 2;
  const degree = quartic.findLastIndex((coefficient) => Math.abs(coefficient) > floor);
  // Singular for every normal, as at the apex of a cone: no direction stands out.
  if (degree < 0) return { localised: true, angles: [] };

  const slopes = realRoots(quartic.slice(0, degree + 1));
  const angles = slopes.map((slope) => (Math.atan(slope) * 180) / Math.PI).sort((a, b) => a - b);
  if (degree < 4) angles.push(90);
  return { localised: angles.length > 0 || quartic[0] <= 0, angles };
}

/** The real eigenvalues of the companion matrix; coefficients run from the constant term up. */
function realRoots(coefficients: readonly number[]): number[] {
  const degree = coefficients.length - 1;
  if (degree === 0) return [];
  const companion = Matrix.zeros(degree, degree);
  for (let i = 0; i < degree; i++) {
    if (i > 0) companion.set(i, i - 1, 1);
    companion.set(i, degree - 1, -coefficients[i] / coefficients[degree]);
  }
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(companion);
  return realEigenvalues.filter((_, i) => imaginaryEigenvalues[i] === 0);
}
