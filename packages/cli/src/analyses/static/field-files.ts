import type { Solution } from '@asterion/fem';
import type { Context, TableWriter } from '../../analysis.ts';
import { fieldSeries } from '../../output/field-series.ts';
import { knownName } from '../../study/spelling.ts';
import type { Recorder } from './recorder.ts';
import type { StaticStudy } from './schema/index.ts';

/** The VTU files of the steps. */
export function fieldFiles(
  { output = {} }: StaticStudy,
  solution: Solution,
  context: Context,
  history: TableWriter,
): Recorder {
  const readers = new Map(solution.fields.map(({ name }) => [name, () => solution.nodalField(name)]));
  for (const [variable, derivative] of solution.derivatives) {
    for (const field of derivative.fields) {
      const name = `d_${field.name}_d_${variable}`;
      readers.set(name, () => ({ ...derivative.nodalField(field.name), name }));
    }
  }
  const known = [...readers.keys()];
  const names = (output.fields ?? known).map((given, i) => knownName('field', given, known, ['output', 'fields', i]));
  if (names.length === 0) return {};
  const fields = () => [...new Set(names)].flatMap((name) => readers.get(name)?.() ?? []);
  const series = fieldSeries({ solution, fields, every: output.every }, context);
  return { step: () => series.step(history.length), finish: () => series.finish(history.length) };
}
