import type { InputPath } from '@asterion/kernel';

/** A copy of `data` with the value at `path` changed. Parts that aliases share elsewhere stay as they are. */
export function replaced(data: unknown, [key, ...rest]: InputPath, change: (value: unknown) => unknown): unknown {
  if (key === undefined) return change(data);
  if (typeof data !== 'object' || data === null || !Object.hasOwn(data, key)) return data;
  if (Array.isArray(data)) return data.map((item, i) => (i === key ? replaced(item, rest, change) : item));
  return { ...data, [key]: replaced(Reflect.get(data, key), rest, change) };
}
