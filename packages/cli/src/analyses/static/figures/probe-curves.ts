import type { StaticResult } from '@asterion/fem';
import { InputError, unknownName } from '@asterion/kernel';
import type { Chart, Series } from '@asterion/report';
import { spelling } from '../../../study/shapes.ts';
import type { StartRecorder } from '../recorder.ts';
import { mainName } from '../variants.ts';

const MOST_AUTOMATIC_CURVES = 8;

/** The curves that the study asks for, or else each column of the history against time. */
export const probeCurves: StartRecorder = (study, { columns }, context) => {
  const automatic = columns.slice(1, MOST_AUTOMATIC_CURVES + 1).map((y) => ({ x: 'time', y }));
  const curves = (study.report?.curves ?? automatic).map((curve, i) => {
    const [x, y] = (['x', 'y'] as const).map((axis) => {
      const name = spelling(curve[axis], columns);
      if (name !== undefined) return name;
      throw new InputError(unknownName('probe', curve[axis], columns), { path: ['report', 'curves', i, axis] });
    });
    return { x, y, series: [] as Series[] };
  });
  const add = (name: string | undefined, { history, initialRow }: StaticResult) => {
    // One step has no history to speak of.
    if (history.rows.length < (study.report?.curves ? 1 : 2)) return;
    const rows = initialRow ? [initialRow, ...history.rows] : history.rows;
    const column = (wanted: string) => rows.map((row) => row[history.columns.indexOf(wanted)]);
    for (const { x, y, series } of curves) {
      if (!history.columns.includes(x) || !history.columns.includes(y)) continue;
      series.push({ name, x: column(x), y: column(y), style: study.variants ? 'line' : 'line-points' });
    }
  };
  context.figures(() =>
    curves
      .filter(({ series }) => series.length > 0)
      .map(
        ({ x, y, series }): Chart => ({
          kind: 'chart',
          title: `${y} against ${x}`,
          x: { label: x },
          y: { label: y },
          series,
        }),
      ),
  );
  return { finish: (result) => add(mainName(study), result), compare: add };
};
