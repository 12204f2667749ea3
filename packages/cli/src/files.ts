import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, parse as parsePath } from 'node:path';
import { InputError } from '@asterion/kernel';
import { systemFault } from './faults.ts';

const CHUNK_BYTES = 2 ** 16;

/** The path of a file that another names. A study written on Windows must run elsewhere. */
export const besideFile = (file: string, given: string): string =>
  isAbsolute(given) ? given : join(dirname(file), given.replaceAll('\\', '/'));

export const resultsFolderOf = (file: string): string => join(dirname(file), `${parsePath(file).name}.results`);

/** False too for a text that cannot be a path. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(`Cannot read "${path}": ${systemFault(error)}.`);
  }
}

export const readInput = (path: string): Uint8Array => reading(path, () => readFileSync(path));

/** A file in chunks, read afresh at each pass. One that cannot be read is refused at once. */
export function streamInput(path: string): Iterable<Uint8Array> {
  function* chunks() {
    const descriptor = reading(path, () => openSync(path, 'r'));
    try {
      for (;;) {
        const chunk = new Uint8Array(CHUNK_BYTES);
        const size = reading(path, () => readSync(descriptor, chunk));
        if (size === 0) return;
        yield chunk.subarray(0, size);
      }
    } finally {
      closeSync(descriptor);
    }
  }
  const [_first] = chunks();
  return { [Symbol.iterator]: chunks };
}

/** The bytes of a user's file, and its name as messages should show it. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Runs a reader on a file, so that its errors name the file. */
export async function parseFile<T>(file: InputFile, parse: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  try {
    return await parse(file.bytes);
  } catch (error) {
    if (error instanceof InputError) error.file ??= file.name;
    throw error;
  }
}
