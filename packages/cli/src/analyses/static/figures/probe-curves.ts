import type { StaticResult } from '@asterion/fem';
import { InputError, unknownName } from '@asterion/kernel';
import type { Chart, Series } from '@asterion/report';
import { spelling } from '../../../study/shapes.ts';
import type { StartRecorder } from '../recorder.ts';
import { mainName } from '../variants.ts';

const MOST_AUTOMATIC_CURVES = 8;

/** The curves that the study asks for, or else each column of the history against time. */
export const probeCurves: StartRecorder = (study, { columns }, context, history) => {
  const automatic = columns.slice(1, MOST_AUTOMATIC_CURVES + 1).map((y) => ({ x: 'time', y }));
  const curves = (study.report?.curves ?? automatic).map((curve, i) => {
    const [x, y] = (['x', 'y'] as const).map((axis) => {
      const name = spelling(curve[axis], columns);
      if (name !== undefined) return name;
      throw new InputError(unknownName('probe', curve[axis], columns), { path: ['report', 'curves', i, axis] });
    });
    return { x, y, series: [] as Series[] };
  });
  const add = (
    name: string | undefined,
    { history: { columns }, initialRow }: StaticResult,
    steps: (column: string) => number[],
  ) => {
    // One step has no history to speak of.
    if (steps('time').length < (study.report?.curves ? 1 : 2)) return;
    const column = (wanted: string) => [...(initialRow ? [initialRow[columns.indexOf(wanted)]] : []), ...steps(wanted)];
    for (const { x, y, series } of curves) {
      if (!columns.includes(x) || !columns.includes(y)) continue;
      series.push({ name, x: column(x), y: column(y), style: study.variants ? 'line' : 'line-points' });
    }
  };
  const results: (() => void)[] = [];
  context.figures(() => {
    for (const addResult of results) addResult();
    return curves
      .filter(({ series }) => series.length > 0)
      .map(
        ({ x, y, series }): Chart => ({
          kind: 'chart',
          title: `${y} against ${x}`,
          x: { label: x },
          y: { label: y },
          series,
        }),
      );
  });
  return {
    finish: (result) => void results.push(() => add(mainName(study), result, history.column)),
    compare(name, result) {
      const { columns, rows } = result.history;
      results.push(() => add(name, result, (column) => rows.map((row) => row[columns.indexOf(column)])));
    },
  };
};
