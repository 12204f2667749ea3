import type { Law, PointState } from '@asterion/kernel';
import { planeLocalisation } from './plane.ts';
import { spaceLocalisation } from './space.ts';

export { type PlaneLocalisation, planeLocalisation } from './plane.ts';
export { type SpaceLocalisation, spaceLocalisation } from './space.ts';

/**
 * Rice's indicator as an entry of a static problem's `derivedFields`. Its first component is 1 where a band can form.
 * The others are the four angles in 2D and the normal in 3D, or zero. A law with no rate tangent gives zeros.
 */
export function localisationField(dimension: 2 | 3) {
  const H = new Float64Array(36);
  const directions = dimension === 2 ? ['1', '2', '3', '4'] : ['x', 'y', 'z'];
  return {
    name: 'localisation',
    components: ['indicator', ...directions.map((name) => (dimension === 2 ? `angle${name}` : `normal_${name}`))],
    columns: [
      'localisation',
      ...directions.map((name) => (dimension === 2 ? `band_angle${name}` : `band_normal_${name}`)),
    ],
    compute(law: Law, point: PointState, out: Float64Array): void {
      out.fill(0);
      if (!law.rateTangent?.(point, H)) return;
      const found = dimension === 2 ? planeLocalisation(H) : spaceLocalisation(H);
      if (found.localised) out.set([1, ...('angles' in found ? found.angles : found.normal)]);
    },
  };
}
