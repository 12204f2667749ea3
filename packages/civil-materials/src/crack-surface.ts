import { findRoot } from '@asterion/kernel';

/** β */
export const PRESSURE_FACTOR = 0.1;

/** F(s) = ‖dev s + β tr(s) 1‖ + ‖exp s‖, of principal stresses over the stress scale. Damage starts at F = τ. */
export function surface(s: readonly number[]): number {
  const trace = s[0] + s[1] + s[2];
  return Math.hypot(...s.map((value) => value - trace / 3 + PRESSURE_FACTOR * trace)) + Math.hypot(...s.map(Math.exp));
}

/** The factor that brings principal stresses, not all zero, onto the surface of size τ. */
export function factorToSurface(s: readonly number[], tau: number): number {
  // The first term of F is at least 3β ‖s‖.
  const beyond = tau / (3 * PRESSURE_FACTOR * Math.hypot(...s));
  return findRoot((factor) => Math.log(surface(s.map((value) => factor * value)) / tau), 0, beyond) ?? Number.NaN;
}
