import { InputError, type InputPath } from '@asterion/kernel';
import type { z } from 'zod';

/** Our wording of the faults that `conform` leaves to zod. A schema's own message comes first. */
export const wording: z.core.$ZodErrorMap = (issue) => {
  const { input } = issue;
  if (issue.code === 'invalid_type' && issue.expected === 'int') return `Expected a whole number, but found ${input}.`;
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return undefined;
  const isSmall = issue.code === 'too_small';
  const bound = isSmall ? issue.minimum : issue.maximum;
  if (typeof input === 'number') {
    const signs = isSmall ? ['>', '≥'] : ['<', '≤'];
    return `Expected a number ${signs[Number(Boolean(issue.inclusive))]} ${bound}, but found ${input}.`;
  }
  if (!Array.isArray(input)) return input === '' ? 'This is empty: give a value.' : undefined;
  const limit = issue.exact ? '' : isSmall ? 'at least ' : 'at most ';
  return `Expected ${limit}${bound} ${bound === 1 ? 'entry' : 'entries'}, but found ${input.length}.`;
};

export function errorsOf(issues: readonly z.core.$ZodIssue[], root: InputPath = []): InputError[] {
  return issues.flatMap((issue) => {
    const path = [...root, ...(issue.path as InputPath)];
    if (issue.code !== 'invalid_union' || issue.errors.length === 0) return new InputError(issue.message, { path });
    return errorsOf(issue.errors.toSorted((a, b) => misfit(a) - misfit(b))[0], path);
  });
}

/** The structure is known to fit one form of a union; the others complain of types, values and keys. */
function misfit(issues: readonly z.core.$ZodIssue[]): number {
  const isStructural = (issue: z.core.$ZodIssue) =>
    issue.code === 'invalid_type'
      ? issue.expected !== 'int'
      : ['invalid_value', 'unrecognized_keys'].includes(issue.code);
  return issues.filter(isStructural).length;
}
