import { InputError } from '@asterion/kernel';
import { interpolateRdBu, interpolateTurbo, interpolateViridis } from 'd3-scale-chromatic';
import { extent } from '../text.ts';
import type { PictureField } from './picture.ts';

const SMOOTH_LEVELS = 128;

const PALETTES = {
  // Turbo's ends are too dark to take shading and edges.
  rainbow: (share: number) => interpolateTurbo(0.1 + 0.83 * share),
  viridis: (share: number) => interpolateViridis(0.08 + 0.92 * share),
  diverging: (share: number) => interpolateRdBu(0.95 - 0.9 * share),
};

/** Equal bands from `low` to `high`; values beyond them take the end colours. */
export interface ColorScale {
  readonly low: number;
  readonly high: number;
  /** Red, green and blue of each band. */
  readonly colors: readonly (readonly number[])[];
}

function channels(css: string): number[] {
  const isHex = css.startsWith('#');
  return (css.match(isHex ? /\w\w/g : /\d+/g) ?? []).map((digits) => Number.parseInt(digits, isHex ? 16 : 10));
}

export function colorScale({ values, range, bands = 12, palette = 'rainbow' }: PictureField): ColorScale {
  const count = bands === 'smooth' ? SMOOTH_LEVELS : bands;
  if (!Number.isInteger(count) || count < 2 || count > SMOOTH_LEVELS) {
    throw new InputError(`Give 2 to ${SMOOTH_LEVELS} bands, or "smooth".`, { path: ['field', 'bands'] });
  }
  const [least, greatest] = range ?? extent(Float64Array.from(values));
  const largest = Math.max(Math.abs(least), Math.abs(greatest));
  const [low, high] = palette === 'diverging' && !range && least <= greatest ? [-largest, largest] : [least, greatest];
  // Round-off on a uniform field must not be drawn as contours.
  if (!(high - low > 1e-8 * largest)) {
    return { low, high: low, colors: [channels(PALETTES[palette](palette === 'diverging' ? 0.5 : 0.1))] };
  }
  return { low, high, colors: Array.from({ length: count }, (_, i) => channels(PALETTES[palette](i / (count - 1)))) };
}
