import type { PlaneField, Point } from './plane-field.ts';
import { along, distance, heading, type RidgePoint, ridgeAcross, ridgeAround } from './profile.ts';
import type { Settings } from './settings.ts';

/** A candidate this many steps from an earlier point closes the ridge. */
const CLOSING_DISTANCE = 0.75;

/** Follows the ridge both ways from the seed, and returns its points from end to end. */
export function followRidge(field: PlaneField, seed: Point, settings: Settings): RidgePoint[] {
  const guide = ridgeAround(field, seed, settings);
  const first = guide && ridgeAcross(field, seed, heading(guide.point, seed), settings);
  if (!guide || !first) return [];
  const direction = heading(first.point, guide.point);
  const second = ridgeAcross(field, along(first.point, settings.step, direction), direction, settings);
  if (!second) return [first];
  const path = [first, second];
  extend(field, path, settings);
  extend(field, path.reverse(), settings);
  return path;
}

function extend(field: PlaneField, path: RidgePoint[], settings: Settings): void {
  const { step, threshold, maxAngle } = settings;
  const reach = maxAngle < 180 ? step * Math.tan((maxAngle * Math.PI) / 360) : Infinity;
  for (;;) {
    const [before, last] = path.slice(-2).map(({ point }) => point);
    const direction = heading(before, last);
    const predicted = along(last, step, direction);
    if (field.at(predicted) === undefined) return;
    const next = ridgeAcross(field, predicted, direction, settings);
    if (!next || next.value < threshold || distance(next.point, predicted) > reach) return;
    if (path.slice(0, -2).some(({ point }) => distance(point, next.point) < CLOSING_DISTANCE * step)) return;
    path.push(next);
  }
}
