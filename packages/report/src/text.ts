import { rounded } from '@asterion/kernel';
import type { Value } from './blocks.ts';

export const FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";
export const INK = '#1f2937';
export const MUTED = '#5b6675';

/** Ten colours that stay apart, for series and overlays. */
export const PALETTE = [
  '#1f5fa8',
  '#d9541e',
  '#2a9155',
  '#8a4fb0',
  '#c99700',
  '#159bb0',
  '#c2356b',
  '#6b7280',
  '#7a5230',
  '#86a81f',
];

/** XML, and so a standalone SVG, has no way to write most control characters. */
export const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\t\n\r]/gu, '\uFFFD');

/** Safe both between tags and within a quoted attribute. */
export const escaped = (text: string): string =>
  withoutControls(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The notation suits `magnitude`, so that the numbers of one scale can share it. */
export function formatNumber(value: number, digits = 6, magnitude = value): string {
  const short = rounded(value, digits);
  const size = Math.abs(magnitude);
  const text = short !== 0 && (size < 1e-3 || size >= 1e6) ? short.toExponential().replace('e+', 'e') : String(short);
  return text.replaceAll('-', '−');
}

/** Counts and labels keep all their digits. */
export function formatValue(value: Value): string {
  if (typeof value === 'number') return isCount(value) ? String(value).replace('-', '−') : formatNumber(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value ?? '–';
}

const isCount = (value: number) => Number.isInteger(value) && Math.abs(value) < 1e8;

/** The greatest of 1, 2 and 5 times a power of ten that does not exceed `value`. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value) ?? 1);
}

/** The least and greatest finite values; [∞, −∞] if there is none. */
export function extent(values: Iterable<number>): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}
