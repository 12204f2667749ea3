import { readFileSync } from 'node:fs';
import { InputError } from '@asterion/kernel';
import { systemFault } from './faults.ts';

export function readInput(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read "${path}": ${systemFault(error)}.`);
  }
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
