import { InputError, type InputPath, type Range, within } from '@asterion/kernel';

export const POSITIVE: Range = { above: 0 };
export const NOT_NEGATIVE: Range = { atLeast: 0 };

export const refusal = (message: string, ...path: InputPath) => new InputError(message, { path });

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
