import { readFileSync } from 'node:fs';
import { InputError } from '@asterion/kernel';
import type { z } from 'zod';

/** Hears of a file that is left out. The run goes on without it. */
export type Warn = (message: string) => void;

/** The content of a JSON file that an earlier command wrote; undefined, with a warning, if it is anything else. */
export function readStored<T>(path: string, schema: z.ZodType<T>, kind: string, warn: Warn): T | undefined {
  try {
    const { data, error } = schema.safeParse(JSON.parse(decoded(readFileSync(path))));
    if (!error) return data;
    const [{ path: keys, message }] = error.issues;
    throw new InputError(keys.length > 0 ? `${keys.join('.')}: ${message}` : message);
  } catch (error) {
    const cause = (error as Error).message.replace(/\p{Cc}+/gu, ' ');
    warn(`${path} cannot be read as ${kind} (${cause}). It is left out and left as it is: mend it or move it away.`);
    return undefined;
  }
}

/** Windows' editors and shells add a byte-order mark, and may turn to UTF-16. */
function decoded(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}
