import { InputError, type InputPath } from '@asterion/kernel';

/** An error as plain data, which can leave a worker. */
export interface Fault {
  readonly message: string;
  readonly path: InputPath;
}

export const faultOf = (error: unknown): Fault => ({
  message: error instanceof Error ? error.message : String(error),
  path: error instanceof InputError ? error.path : [],
});

/** The fault as a part of the input sees it; undefined if it lies elsewhere. */
export const faultIn = (fault: Fault | undefined, key: string | number): Fault | undefined =>
  fault?.path[0] === key ? { ...fault, path: fault.path.slice(1) } : undefined;
