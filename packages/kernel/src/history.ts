import { InputError } from './errors.ts';
import { rounded } from './rounded.ts';
import { type Points, TabulatedFunction } from './tabulated.ts';

/** A constant, or [time, value] points: linear between them, and holding the end values beyond them. */
export type History = number | Points;

/** Equal steps from the previous instant up to `to`. */
export interface TimeInterval {
  readonly to: number;
  readonly steps: number;
}

/** The ends of the steps of an analysis that starts at time 0. */
export type Times = readonly (number | TimeInterval)[];

const MOST_STEPS = 1e7;

export function historyFunction(history: History): TabulatedFunction {
  if (typeof history !== 'number') return new TabulatedFunction(history, { variable: 'time', outside: 'constant' });
  if (!Number.isFinite(history)) throw new InputError(`Expected a finite number or a history, got ${history}.`);
  return TabulatedFunction.constant(history);
}

/** The increasing instants that `times` stands for. The first is 0 only if it is listed. */
export function instantsOf(times: Times): number[] {
  if (times.length === 0) throw new InputError('Give at least one instant, such as [{ to: 1, steps: 10 }].');
  const instants: number[] = [];
  times.forEach((entry, i) => {
    const from = instants.at(-1) ?? 0;
    const { to, steps } = typeof entry === 'number' ? { to: entry, steps: 1 } : entry;
    if (!(Number.isFinite(to) && to > from) && !(entry === 0 && i === 0)) {
      throw new InputError(`Times must increase from 0, but ${to} follows ${from}.`, { path: [i] });
    }
    if (!Number.isInteger(steps) || steps < 1 || instants.length + steps > MOST_STEPS) {
      const message = `steps must be a whole number from 1, and ${MOST_STEPS} in all at most; got ${steps}.`;
      throw new InputError(message, { path: [i, 'steps'] });
    }
    // Rounding to 15 digits gives 0.3 where the arithmetic gives 0.30000000000000004.
    for (let k = 1; k < steps; k++) instants.push(rounded(from + ((to - from) * k) / steps, 15));
    instants.push(to);
  });
  return instants;
}
