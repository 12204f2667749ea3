import { InputError, type InputPath, unknownName } from '@asterion/kernel';

/** The valid spelling of a word given in any case. */
export function spelling<T>(word: string, valid: readonly T[]): T | undefined {
  return valid.find((name) => name === word) ?? valid.find((name) => String(name).toLowerCase() === word.toLowerCase());
}

/** Like `spelling`, but refuses an unknown name, with the nearest valid one. */
export function knownName(kind: string, given: string, valid: readonly string[], path?: InputPath): string {
  const name = spelling(given, valid);
  if (name === undefined) throw new InputError(unknownName(kind, given, valid), { path });
  return name;
}
