import { inRange, rounded } from '@asterion/kernel';
import type { Numeric } from './describe.ts';

export interface SliderScale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  positionOf(value: number): number;
  valueAt(position: number): number;
}

/** Typical values further apart than this ratio get a logarithmic slider. */
const WIDE = 20;

/** Half as far again as the typical values on each side, within the range. Undefined if only one value is allowed. */
export function sliderScale({ typical: [low, high], range, default: usual }: Numeric): SliderScale | undefined {
  if (low > 0 && high >= WIDE * low && !usual) {
    const [min, max] = [low, high].map((end) => Math.log10(end));
    const step = 0.02;
    return {
      min: rounded(step * Math.ceil(min / step), 6),
      max,
      step,
      positionOf: (value) => Math.log10(Math.max(value, low)),
      valueAt: (position) => rounded(10 ** position, 3),
    };
  }
  const margin = (high - low || Math.abs(high)) / 2;
  const [from, to] = [
    Math.min(low >= 0 ? Math.max(low - margin, low / 2) : low - margin, usual ?? low),
    Math.max(high <= 0 ? Math.min(high + margin, high / 2) : high + margin, usual ?? high),
  ];
  if (!(to > from)) return undefined;
  const step = Number(`1e${Math.floor(Math.log10((to - from) / 40))}`);
  const first = Math.floor(from / step + 1e-9);
  const stops = Array.from({ length: Math.ceil(to / step - 1e-9) - first + 1 }, (_, k) =>
    rounded((first + k) * step, 12),
  );
  const allowed = stops.filter((stop) => inRange(stop, range));
  if (allowed.length < 2) return undefined;
  return { min: allowed[0], max: allowed[allowed.length - 1], step, positionOf: Number, valueAt: Number };
}
