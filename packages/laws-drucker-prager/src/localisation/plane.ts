import { findRoot, type Tangent } from '@asterion/kernel';
import { component, scaleOf } from './acoustic.ts';

/** Rice's criterion for bands whose normal lies in the x-y plane. */
export interface PlaneLocalisation {
  /** Whether det(N·H·N) ≤ 0 for some normal N in the x-y plane. */
  readonly localised: boolean;
  /** Where the determinant vanishes: angles of the band's normal from x, in degrees, ascending in (−90, 90]. */
  readonly angles: readonly number[];
}

/** Relative to the square of the tangent. */
const NEGLIGIBLE = 1e-13;

/** Angles, in radians, from which θ may be counted. A quartic that is not zero cannot vanish across all five. */
const ORIGINS = [0.3, 0.9, 1.45, 2.1, 2.7];

/** Rice's criterion in the x-y plane, from the real roots of a quartic in tan θ. */
export function planeLocalisation(H: Tangent): PlaneLocalisation {
  // The origin with the largest leading coefficient keeps the roots finite and well conditioned.
  const [{ origin, quartic }] = ORIGINS.map((origin) => ({ origin, quartic: quarticFrom(H, origin) })).sort(
    (a, b) => Math.abs(b.quartic[4]) - Math.abs(a.quartic[4]),
  );
  // Singular for every normal, as at the apex of a cone: no direction stands out.
  if (!(Math.abs(quartic[4]) > NEGLIGIBLE * scaleOf(H) ** 2)) return { localised: true, angles: [] };

  const degrees = realRoots(quartic).map((slope) => ((origin + Math.atan(slope)) * 180) / Math.PI);
  const angles = degrees.map((angle) => (angle > 90 ? angle - 180 : angle)).sort((a, b) => a - b);
  return { localised: angles.length > 0 || quartic[4] < 0, angles };
}

/** det(N·H·N) for N = a + x b, with a at the given angle and b a quarter turn on; from the constant term up. */
function quarticFrom(H: Tangent, origin: number): number[] {
  const a = [Math.cos(origin), Math.sin(origin)];
  const b = [-a[1], a[0]];
  const entry = (j: number, k: number) => {
    const form = (m: number[], n: number[]) =>
      m.reduce((sum, mi, i) => sum + mi * (component(H, i, j, k, 0) * n[0] + component(H, i, j, k, 1) * n[1]), 0);
    return [form(a, a), form(a, b) + form(b, a), form(b, b)];
  };
  const [A11, A12, A21, A22] = [entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1)];
  const quartic = [0, 0, 0, 0, 0];
  for (let m = 0; m < 3; m++) for (let n = 0; n < 3; n++) quartic[m + n] += A11[m] * A22[n] - A12[m] * A21[n];
  return quartic;
}

/**
 * Ascending, from coefficients that run from the constant term up. Each root is bracketed by those of the derivative:
 * QR iteration on the companion matrix can cycle for ever on the two double roots met at the very onset of a band.
 */
function realRoots(coefficients: readonly number[]): number[] {
  const degree = coefficients.length - 1;
  if (degree === 0) return [];
  const polynomial = (x: number) => coefficients.reduceRight((sum, coefficient) => sum * x + coefficient);
  const cauchyBound = 1 + Math.max(...coefficients.map((coefficient) => Math.abs(coefficient / coefficients[degree])));
  const ends = [
    -cauchyBound,
    ...realRoots(coefficients.slice(1).map((coefficient, k) => (k + 1) * coefficient)),
    cauchyBound,
  ];
  return ends.slice(1).flatMap((end, i) => findRoot(polynomial, ends[i], end, 1e-14) ?? []);
}
