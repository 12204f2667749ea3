import type { Solution } from '@asterion/fem';
import { InputError, unknownName } from '@asterion/kernel';
import type { Context } from '../../analysis.ts';
import { FieldSeries } from '../../output/field-series.ts';
import { spelling } from '../../study/shapes.ts';
import type { Recorder } from './recorder.ts';
import type { StaticStudy } from './schema/index.ts';

/** The VTU files of the steps. */
export function fieldFiles({ output = {} }: StaticStudy, solution: Solution, context: Context): Recorder {
  const known = solution.fields.map(({ name }) => name);
  const names = (output.fields ?? known).map((given, i) => {
    const name = spelling(given, known);
    if (name === undefined) throw new InputError(unknownName('field', given, known), { path: ['output', 'fields', i] });
    return name;
  });
  const series = new FieldSeries('fields', context);
  const write = () => {
    if (names.length > 0)
      series.add(solution.time, solution.mesh, () => [...new Set(names)].map((name) => solution.nodalField(name)));
  };
  const { every = 1 } = output;
  let steps = 0;
  return {
    step() {
      if (++steps % every === 0) write();
    },
    finish() {
      if (steps % every !== 0) write();
    },
  };
}
