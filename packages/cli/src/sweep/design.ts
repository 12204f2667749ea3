import { createHash } from 'node:crypto';
import { InputError, rounded, within } from '@asterion/kernel';
import { MOST_SAMPLES, type SweepInput } from './schema.ts';

/** One row for each sample, one value for each input. */
export type Design = unknown[][];

/** The value at a share, from 0 to 1, of an input's range. */
function rangeOf({ from, to, scale }: SweepInput): (share: number) => number {
  if (from === undefined || to === undefined) throw new InputError('Give "values", or "from" and "to".');
  if (scale === 'log' && !(from * to > 0)) throw new InputError('A log scale needs "from" and "to" of one sign.');
  const at = (share: number) => (scale === 'log' ? from * (to / from) ** share : from + share * (to - from));
  return (share) => rounded(at(share), 14);
}

function checkOneForm({ values, from, to, count, scale }: SweepInput): void {
  if (values && (from ?? to ?? count ?? scale) !== undefined)
    throw new InputError('Give "values" or a range, not both.');
}

function levelsOf(input: SweepInput): unknown[] {
  const { values, count } = input;
  checkOneForm(input);
  if (values) return values;
  const at = rangeOf(input);
  if (count === undefined) throw new InputError('A range of a grid needs "count": add it.');
  return Array.from({ length: count }, (_, k) => at(k / (count - 1)));
}

/** Every combination; the last input varies fastest. */
export function grid(inputs: readonly SweepInput[]): Design {
  const levels = inputs.map((input, i) => within(['inputs', i], () => levelsOf(input)));
  const size = levels.reduce((product, { length }) => product * length, 1);
  if (size > MOST_SAMPLES) {
    throw new InputError(`This grid has ${size} samples, and ${MOST_SAMPLES} is the most. Try a latinHypercube.`, {
      path: ['inputs'],
    });
  }
  return levels.reduce<Design>((rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])), [[]]);
}

/** Uniform on [0, 1), from a hash: the same on every machine, and an input keeps its values when others are added. */
const uniform = (...counters: (string | number)[]) =>
  createHash('sha256').update(counters.join('/')).digest().readUIntBE(0, 6) / 2 ** 48;

/** Each input takes one value in each of as many equal strata as there are samples, in a shuffled order. */
export function latinHypercube(
  inputs: readonly SweepInput[],
  { samples, seed }: { samples: number; seed: number },
): Design {
  const columns = inputs.map((input, i) =>
    within(['inputs', i], () => {
      const { name, values, count } = input;
      checkOneForm(input);
      if (count !== undefined) throw new InputError('"count" belongs to a grid: remove it.', { path: ['count'] });
      const at = values ? (share: number) => values[Math.floor(share * values.length)] : rangeOf(input);
      const strata = Array.from({ length: samples }, (_, k) => ({ k, order: uniform(seed, name, k, 'order') }));
      return strata.sort((a, b) => a.order - b.order).map(({ k }) => at((k + uniform(seed, name, k)) / samples));
    }),
  );
  return Array.from({ length: samples }, (_, row) => columns.map((column) => column[row]));
}
