import { describeRange, InputError, inRange, type Range } from '@asterion/kernel';

/** How one crack is searched for. Omitted lengths follow from the size h of the cells at the peak of the field. */
export interface Search {
  /** The cells to search; all if omitted. */
  readonly group?: string;
  /** The group, or crack1, crack2 …, if omitted. */
  readonly name?: string;
  /** PAS: the advance from point to point; h if omitted. */
  readonly step?: number;
  /** LONG_ORTH: the whole length of a profile across the crack, at least the width of the band; 15 h if omitted. */
  readonly profileLength?: number;
  /** LONG_REG: the standard deviation of the smoothing; h if omitted. */
  readonly smoothingLength?: number;
  /** BORNE_MIN: the path ends where the field falls below this; 0.5 if omitted. */
  readonly threshold?: number;
  /** BORNE_MAX: the opening is measured across the band where the field reaches this; the threshold if omitted. */
  readonly bandThreshold?: number;
  /** ANGL_MAX: the whole angle, in degrees, of the cone within which the path may turn; 120 if omitted. */
  readonly maxAngle?: number;
  /** NB_POINT: on half a profile; 500 if omitted. */
  readonly samples?: number;
}

export type Settings = Required<Omit<Search, 'group' | 'name'>>;

const RANGES: Record<keyof Settings, Range> = {
  step: { above: 0 },
  profileLength: { above: 0 },
  smoothingLength: { above: 0 },
  threshold: {},
  bandThreshold: {},
  maxAngle: { atLeast: 0, atMost: 180 },
  samples: { atLeast: 2, atMost: 5000 },
};

export function settingsOf(search: Search, cellSize: number): Settings {
  const { step = cellSize, profileLength = 15 * cellSize, smoothingLength = cellSize } = search;
  const { threshold = 0.5, bandThreshold = threshold, maxAngle = 120, samples = 500 } = search;
  const settings = { step, profileLength, smoothingLength, threshold, bandThreshold, maxAngle, samples };
  for (const key of Object.keys(RANGES) as (keyof Settings)[]) {
    if (inRange(settings[key], RANGES[key]) && (key !== 'samples' || Number.isInteger(samples))) continue;
    const whole = key === 'samples' ? 'a whole number ' : '';
    throw new InputError(`${key} must be ${whole}${describeRange(RANGES[key])}; got ${settings[key]}.`, {
      path: [key],
    });
  }
  return settings;
}
