import { checkedNumber, InputError, type Range, TabulatedFunction, within } from '@asterion/kernel';
import type { Profile } from './problem.ts';

export function refuseUnused(key: string, value: unknown, user: string): void {
  if (value !== undefined) throw new InputError(`"${key}" has no meaning for ${user}: remove it.`, { path: [key] });
}

export function profileFunction(key: string, profile: Profile, length: number, range: Range): TabulatedFunction {
  if (typeof profile !== 'object') return TabulatedFunction.constant(checkedNumber(profile, key, range));
  const table = within([key], () => new TabulatedFunction(profile, { variable: 'abscissa', outside: 'constant' }));
  for (const value of table.values) checkedNumber(value, key, range);
  // The length of a meshed crack is known to a few digits only.
  if (!table.covers(0) || !(table.covers(length) || table.covers(length * (1 - 1e-4)))) {
    throw new InputError(`The points of "${key}" must cover the crack, from 0 to ${length} m.`, { path: [key] });
  }
  return table;
}
