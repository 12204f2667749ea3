import { minus, moved, unit } from '@asterion/kernel/geometry';
import type { PlaneField, Point } from './plane-field.ts';
import type { Settings } from './settings.ts';

export interface Sample {
  readonly point: Point;
  /** Undefined outside the cells searched. */
  readonly value: number | undefined;
}

export interface RidgePoint extends Sample {
  readonly value: number;
}

export const heading = (from: Point, to: Point): Point => unit(minus(to, from));
export const normalTo = ([x, y]: Point): Point => [-y, x];

/** Equally spaced samples on the line through `centre` across `tangent`. */
export function profileAt(
  field: PlaneField,
  centre: Point,
  tangent: Point,
  { profileLength, samples }: Settings,
): Sample[] {
  return Array.from({ length: 2 * samples - 1 }, (_, i) => {
    const point = moved(centre, normalTo(tangent), (profileLength / 2) * (i / (samples - 1) - 1));
    return { point, value: field.at(point) };
  });
}

/** The sample at which the field, smoothed by a Gaussian, is largest. Missing samples count as zeros. */
function smoothedPeak(
  samples: readonly Sample[],
  spacing: number,
  deviation: number,
  isClosed: boolean,
): RidgePoint | undefined {
  const count = samples.length;
  const values = Float64Array.from(samples, ({ value = 0 }) => value);
  const weights = values.map((_, gap) =>
    Math.exp(-0.5 * (((isClosed ? Math.min(gap, count - gap) : gap) * spacing) / deviation) ** 2),
  );
  let peak: RidgePoint | undefined;
  let highest = -Infinity;
  samples.forEach(({ point, value }, i) => {
    if (value === undefined) return;
    let sum = 0;
    for (let j = 0; j < count; j++) sum += weights[Math.abs(i - j)] * values[j];
    if (sum > highest) [peak, highest] = [{ point, value }, sum];
  });
  return peak;
}

export function ridgeAcross(
  field: PlaneField,
  centre: Point,
  tangent: Point,
  settings: Settings,
): RidgePoint | undefined {
  const spacing = settings.profileLength / (2 * settings.samples - 2);
  return smoothedPeak(profileAt(field, centre, tangent, settings), spacing, settings.smoothingLength, false);
}

/** The ridge on the circle of one step around `centre`. */
export function ridgeAround(
  field: PlaneField,
  centre: Point,
  { step, samples, smoothingLength }: Settings,
): RidgePoint | undefined {
  const turn = Math.PI / (samples - 1);
  const circle = Array.from({ length: 2 * samples - 2 }, (_, i) => {
    const point = moved(centre, [Math.cos(i * turn), Math.sin(i * turn)], step);
    return { point, value: field.at(point) };
  });
  return smoothedPeak(circle, step * turn, smoothingLength, true);
}
