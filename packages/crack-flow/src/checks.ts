import {
  describeRange,
  InputError,
  inRange,
  type Range,
  TabulatedFunction,
  unknownName,
  within,
} from '@asterion/kernel';
import type { Profile } from './problem.ts';

export const KELVIN = 273.15;

/** The value of `key`, which must be given and in range. */
export function required(key: string, value: number | undefined, range: Range, unit = ''): number {
  if (value === undefined) throw new InputError(`Missing "${key}": add it.`, { path: [key] });
  if (Number.isFinite(value) && inRange(value, range)) return value;
  throw new InputError(`${key} must be ${describeRange(range)}${unit && ` ${unit}`}; got ${value}.`, { path: [key] });
}

export function refuseUnused(key: string, value: unknown, user: string): void {
  if (value !== undefined) throw new InputError(`"${key}" has no meaning for ${user}: remove it.`, { path: [key] });
}

export function oneOf<Name extends string>(key: string, name: Name, names: readonly Name[]): Name {
  if (names.includes(name)) return name;
  throw new InputError(unknownName(key, String(name), names), { path: [key] });
}

export function profileFunction(key: string, profile: Profile, length: number, range: Range): TabulatedFunction {
  if (typeof profile !== 'object') return TabulatedFunction.constant(required(key, profile, range));
  const table = within([key], () => new TabulatedFunction(profile, { variable: 'abscissa', outside: 'constant' }));
  for (const value of table.values) required(key, value, range);
  // The length of a meshed crack is known to a few digits only.
  if (!table.covers(0) || !(table.covers(length) || table.covers(length * (1 - 1e-4)))) {
    throw new InputError(`The points of "${key}" must cover the crack, from 0 to ${length} m.`, { path: [key] });
  }
  return table;
}

export const brief = (value: number): number => Number(value.toPrecision(6));
