/** Keys and list positions that lead from the root of an input to the value at fault. */
export type InputPath = readonly (string | number)[];

export interface InputLocation {
  readonly path?: InputPath;
  /** The file at fault, when the code that throws knows its name. */
  readonly file?: string;
  /** The line of a text input, counted from 1. */
  readonly line?: number;
}

/** The input is wrong. The message names the cause and the mend; the location says where. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  path: InputPath;
  file: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, { path = [], file, line }: InputLocation = {}) {
    super(message);
    this.path = path;
    this.file = file;
    this.line = line;
  }
}

/** The input was acceptable, but the computation could not be finished. */
export class AnalysisError extends Error {
  override readonly name: string = 'AnalysisError';
}

/** Runs `read` on a part of an input, so that its errors are located from the root. */
export function within<T>(path: InputPath, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) error.path = [...path, ...error.path];
    throw error;
  }
}
