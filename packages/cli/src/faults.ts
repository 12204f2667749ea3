import type { InputError } from '@asterion/kernel';

export const EXIT = { done: 0, failed: 1, badInput: 2 } as const;

const MOST_SHOWN = 20;

const SYSTEM_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'it already exists',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program holds it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
};

/** Why Node could not read or write a file, in words. */
export const systemFault = (error: unknown): string =>
  SYSTEM_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message;

/** By name, since a user's law may bring its own copy of the kernel. */
export const isInputError = (error: unknown): error is InputError =>
  error instanceof Error && error.name === 'InputError' && 'path' in error;

/** The input errors that were thrown, alone or together; none if the trouble is of another kind. */
export function inputErrorsOf(error: unknown): InputError[] {
  const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
  return errors.every(isInputError) ? errors : [];
}

/** Such as `beam.yaml:12: supports[1].group: Unknown group…` */
export function locatedMessage({ file, line, path, message }: Omit<InputError, 'name'>): string {
  const place = [file, line].filter((part) => part !== undefined).join(':');
  const keys = path.map((key, i) => (typeof key === 'number' ? `[${key}]` : i > 0 ? `.${key}` : key)).join('');
  return [place, keys, message].filter(Boolean).join(': ');
}

/** What to tell the user of anything thrown. */
export function explain(error: unknown): { message: string; exitStatus: number } {
  const errors = inputErrorsOf(error);
  if (errors.length > 0) {
    const rest = errors.length > MOST_SHOWN ? [`…and ${errors.length - MOST_SHOWN} more.`] : [];
    const lines = [...errors.slice(0, MOST_SHOWN).map(locatedMessage), ...rest];
    return { message: lines.join('\n'), exitStatus: EXIT.badInput };
  }
  if (error instanceof Error && process.env.ASTERION_DEBUG) {
    return { message: String(error.stack), exitStatus: EXIT.failed };
  }
  const isExpected = error instanceof Error && error.name === 'AnalysisError';
  const message = isExpected ? error.message : `Unexpected failure: ${error}. Set ASTERION_DEBUG=1 to see where.`;
  return { message, exitStatus: EXIT.failed };
}
