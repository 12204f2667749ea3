import { distance, moved } from '@asterion/kernel/geometry';
import type { PlaneField, Point } from './plane-field.ts';
import { heading, type RidgePoint, ridgeAcross, ridgeAround } from './profile.ts';
import type { Settings } from './settings.ts';

/** A candidate this many steps from an earlier point closes the ridge. */
const CLOSING_DISTANCE = 0.75;

/** A path of no more points has failed to start. */
const STUB = 3;
const OTHER_HEADINGS = [0, 1, 2, 3, 4, 5].map((k): Point => [Math.cos((k * Math.PI) / 6), Math.sin((k * Math.PI) / 6)]);

/** Follows the ridge both ways from the seed, and returns its points from end to end. */
export function followRidge(field: PlaneField, seed: Point, settings: Settings): RidgePoint[] {
  const guide = ridgeAround(field, seed, settings);
  const first = guide && ridgeAcross(field, seed, heading(guide.point, seed), settings);
  if (!guide || !first) return [];
  let longest = pathFrom(field, first, heading(first.point, guide.point), settings);
  if (longest.length > STUB) return longest;
  // On a saturated band the circle around the seed tells nothing of the direction.
  for (const direction of OTHER_HEADINGS) {
    const start = ridgeAcross(field, seed, direction, settings);
    const path = start ? pathFrom(field, start, direction, settings) : [];
    if (path.length > Math.max(longest.length, STUB)) longest = path;
  }
  return longest;
}

function pathFrom(field: PlaneField, first: RidgePoint, direction: Point, settings: Settings): RidgePoint[] {
  const second = ridgeAcross(field, moved(first.point, direction, settings.step), direction, settings);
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
    const predicted = moved(last, direction, step);
    if (field.at(predicted) === undefined) return;
    const next = ridgeAcross(field, predicted, direction, settings);
    if (!next || next.value < threshold || distance(next.point, predicted) > reach) return;
    if (path.slice(0, -2).some(({ point }) => distance(point, next.point) < CLOSING_DISTANCE * step)) return;
    path.push(next);
  }
}
