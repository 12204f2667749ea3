import type { Law, PointState } from '@asterion/kernel';
import { planeLocalisation } from './plane.ts';
import { spaceLocalisation } from './space.ts';

/**
 * Rice's indicator as an entry of a static problem's `derivedFields`. Its first component is 1 where a band can form.
 * The others are the four angles in 2D and the normal in 3D, or zero. A law with no rate tangent gives zeros.
 */
export function localisationField(dimension: 2 | 3) {
  const H = new Float64Array(36);
  const names = dimension === 2 ? ['angle1', 'angle2', 'angle3', 'angle4'] : ['normal_x', 'normal_y', 'normal_z'];
  return {
    name: 'localisation',
    components: ['indicator', ...names],
    columns: ['localisation', ...names.map((name) => `band_${name}`)],
    compute(law: Law, point: PointState, out: Float64Array): void {
      out.fill(0);
      if (!law.rateTangent?.(point, H)) return;
      const found = dimension === 2 ? planeLocalisation(H) : spaceLocalisation(H);
      if (found.localised) out.set([1, ...('angles' in found ? found.angles : found.normal)]);
    },
  };
}
