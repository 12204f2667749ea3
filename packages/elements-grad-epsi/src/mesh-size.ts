import type { MaterialPoints } from '@asterion/fem/element';
import { rounded } from '@asterion/kernel';

/** Holds the cells that have softened against the characteristic length; if none has, the finest cell. */
export function coarseMeshWarnings(
  { sampling, converged, stateSize, count }: MaterialPoints,
  length: number,
): string[] {
  const { sizes, rule } = sampling;
  // The first state variable is the damage or the cumulated plastic strain.
  const measure = (point: number) => converged.state[stateSize * point];
  let most = 0;
  for (let point = 0; point < count; point++) most = Math.max(most, measure(point));
  let size = sizes.reduce((least, own) => Math.min(least, own));
  for (let point = 0; point < count; point++) {
    if (measure(point) > 0.9 * most) size = Math.max(size, sizes[Math.floor(point / rule.count)]);
  }
  if (size <= length || length === 0) return [];
  return [
    `The mesh is too coarse for the characteristic length: cells of size ${rounded(size, 3)} cannot resolve ` +
      `the band. Refine to ${length} at most, better half of that, wherever the material softens.`,
  ];
}
