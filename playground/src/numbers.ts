import { rounded } from '@asterion/kernel';

/** As a field shows it: every digit, in a notation that can be read. */
export function typed(value: number): string {
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-4 || size >= 1e6) ? value.toExponential().replace('e+', 'e') : String(value);
}

/** As a result is shown. */
export const shown = (value: number, digits = 5): string => typed(rounded(value, digits)).replaceAll('-', '−');

/** The least and greatest of some values. */
export function extentOf(values: Iterable<number>): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
  return [least, greatest];
}
