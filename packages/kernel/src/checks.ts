import { InputError } from './errors.ts';
import { describeRange, inRange, type Range } from './range.ts';
import { unknownName } from './spelling.ts';

/** The value given under `key`, which must be a finite number in range. */
export function checkedNumber(value: unknown, key: string, range: Range = {}, unit = ''): number {
  if (typeof value === 'number' && inRange(value, range)) return value;
  const wanted = `${describeRange(range)}${unit && ` ${unit}`}`;
  const message =
    value === undefined ? `Missing "${key}": add it, ${wanted}.` : `${key} must be ${wanted}; got ${value}.`;
  throw new InputError(message, { path: [key] });
}

/** The value given under `key`, which must be a whole number. */
export function checkedCount(value: number, key: string, most = Infinity, least = 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const limit = most === Infinity ? '' : ` to ${most}`;
  throw new InputError(`${key} must be a whole number from ${least}${limit}; got ${value}.`, { path: [key] });
}

/** The value given under `key`, which must be one of `choices`. */
export function checkedChoice<Name extends string>(value: Name, key: string, choices: readonly Name[]): Name {
  if (choices.includes(value)) return value;
  throw new InputError(unknownName(key, String(value), choices), { path: [key] });
}
