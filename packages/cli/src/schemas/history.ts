import { historyFunction, InputError, instantsOf, type Times } from '@asterion/kernel';
import { z } from 'zod';

/** Makes a schema's check out of a library function that throws an `InputError`. */
const checkedBy =
  <T>(check: (value: T) => unknown) =>
  (value: T, context: z.core.$RefinementCtx<T>): void => {
    if (context.issues.length > 0) return;
    try {
      check(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: 'custom', message: error.message, path: [...error.path] });
    }
  };

export const pair = z.tuple([z.number(), z.number()]);

export const historyPoints = z.array(pair).superRefine(checkedBy(historyFunction));

export const history = z
  .union([z.number(), historyPoints])
  .describe('A constant, or [[time, value], …]: linear between the points, and holding the end values beyond them');

export const times = z
  .array(z.union([z.number(), z.strictObject({ to: z.number(), steps: z.number() })]))
  .superRefine(checkedBy(instantsOf))
  .describe('The ends of the steps, from time 0: instants, or { to, steps } for equal steps');

/** An analysis's `lastInstant`, where its study has `times`. */
export function lastInstant(study: { readonly times?: Times }): number | undefined {
  const last = study.times?.at(-1);
  return typeof last === 'object' ? last.to : last;
}
