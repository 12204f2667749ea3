import { InputError } from '@asterion/kernel';

export interface PlaneStressOptions {
  /** Of the law, in one call; 25 if omitted. 1 is De Borst's original algorithm. */
  readonly maxEvaluations?: number;
  /** On |σzz| / ‖σ‖; 1e-9 if omitted. */
  readonly tolerance?: number;
  /** On |σzz|, in place of the relative one. */
  readonly absoluteTolerance?: number;
}

export function settingsOf({
  maxEvaluations = 25,
  tolerance,
  absoluteTolerance,
}: PlaneStressOptions): Required<PlaneStressOptions> {
  const refuse = (key: string, message: string) => new InputError(message, { path: [key] });
  if (!(Number.isInteger(maxEvaluations) && maxEvaluations >= 1)) {
    throw refuse('maxEvaluations', `maxEvaluations must be a whole number from 1; got ${maxEvaluations}.`);
  }
  for (const [key, value] of Object.entries({ tolerance, absoluteTolerance })) {
    if (value !== undefined && !(value > 0 && value < Infinity)) throw refuse(key, `${key} must be > 0; got ${value}.`);
  }
  if (absoluteTolerance === undefined) return { maxEvaluations, tolerance: tolerance ?? 1e-9, absoluteTolerance: 0 };
  if (tolerance !== undefined) throw refuse('tolerance', 'Give tolerance or absoluteTolerance, not both.');
  return { maxEvaluations, tolerance: 0, absoluteTolerance };
}
