import { moved } from '@asterion/kernel/geometry';
import type { PlaneField, Point } from './plane-field.ts';
import { heading, normalTo, profileAt } from './profile.ts';
import type { Settings } from './settings.ts';

/** The jump of the normal displacement across the band where the field reaches `level`; undefined where it does not. */
export function openingsAlong(
  path: readonly Point[],
  { field, displacementAt, level }: { field: PlaneField; displacementAt: (point: Point) => Point; level: number },
  settings: Settings,
): (number | undefined)[] {
  return path.map((point, i) => {
    const sides = [path[i - 1] && heading(path[i - 1], point), path[i + 1] && heading(point, path[i + 1])].filter(
      Boolean,
    );
    if (sides.length === 0) return undefined;
    const tangent = heading([0, 0], moved(sides[0], sides[sides.length - 1], 1));
    const profile = profileAt(field, point, tangent, settings);
    const values = profile.map(({ value = -Infinity }) => value);

    // A flat top counts as a peak: saturated damage has one.
    const isPeak = (k: number) => values[k] >= Math.max(level, values[k - 1] ?? -Infinity, values[k + 1] ?? -Infinity);
    const centre = settings.samples - 1;
    const [peak] = [...values.keys()].filter(isPeak).sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre));
    if (peak === undefined) return undefined;
    let [low, high] = [peak, peak];
    while (values[low - 1] >= level) low--;
    while (values[high + 1] >= level) high++;
    const jump = moved(displacementAt(profile[high].point), displacementAt(profile[low].point), -1);
    const normal = normalTo(tangent);
    return Math.abs(jump[0] * normal[0] + jump[1] * normal[1]);
  });
}
