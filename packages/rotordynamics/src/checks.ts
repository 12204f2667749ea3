import { describeRange, InputError, type InputPath, inRange, type Range, unknownName, within } from '@asterion/kernel';

export const POSITIVE: Range = { above: 0 };
export const NOT_NEGATIVE: Range = { atLeast: 0 };

export const refusal = (message: string, ...path: InputPath) => new InputError(message, { path });

/** Short enough for a message. */
export const brief = (value: number): number => Number(value.toPrecision(6));

export function checked(value: unknown, key: string, range: Range = {}): number {
  if (typeof value === 'number' && inRange(value, range)) return value;
  throw refusal(`${key} must be ${describeRange(range)}; got ${value ?? 'nothing'}.`, key);
}

export function checkedCount(value: number, key: string, most: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw refusal(`${key} must be a whole number from 1 to ${most}; got ${value}.`, key);
}

export function checkedChoice<T extends string>(value: T, key: string, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw refusal(unknownName(key, String(value), choices), key);
}

export function checkIncreasing(values: readonly number[], key: string): void {
  values.forEach((value, i) => {
    if (i > 0 && !(value > values[i - 1])) {
      throw refusal(`${key} must increase from entry to entry, but ${value} follows ${values[i - 1]}.`, key, i);
    }
  });
}

/** Maps the list found under `key`, so that errors lead to the entry at fault. */
export const each = <T, U>(key: string, list: readonly T[] | undefined, read: (entry: T, index: number) => U): U[] =>
  (list ?? []).map((entry, i) => within([key, i], () => read(entry, i)));
