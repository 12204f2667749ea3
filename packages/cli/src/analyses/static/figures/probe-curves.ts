import { InputError, unknownName } from '@asterion/kernel';
import type { Chart } from '@asterion/report';
import { spelling } from '../../../study/shapes.ts';
import type { StartRecorder } from '../recorder.ts';
import { historyColumns } from '../tables.ts';

const MOST_AUTOMATIC_CURVES = 6;

/** The curves that the study asks for, or else each probe against time. */
export const probeCurves: StartRecorder = (study, _solution, context) => {
  const columns = historyColumns(study);
  const automatic = columns.slice(1, MOST_AUTOMATIC_CURVES + 1).map((y) => ({ x: 'time', y }));
  const curves = (study.report?.curves ?? automatic).map((curve, i) =>
    (['x', 'y'] as const).map((axis) => {
      const name = spelling(curve[axis], columns);
      if (name !== undefined) return columns.indexOf(name);
      throw new InputError(unknownName('probe', curve[axis], columns), { path: ['report', 'curves', i, axis] });
    }),
  );
  return {
    finish({ history, initialRow }) {
      // One step has no history to speak of.
      if (history.rows.length < (study.report?.curves ? 1 : 2)) return;
      const rows = initialRow ? [initialRow, ...history.rows] : history.rows;
      context.figures((): Chart[] =>
        curves.map(([x, y]) => ({
          kind: 'chart',
          title: `${columns[y]} against ${columns[x]}`,
          x: { label: columns[x] },
          y: { label: columns[y] },
          series: [{ x: rows.map((row) => row[x]), y: rows.map((row) => row[y]), style: 'line-points' }],
        })),
      );
    },
  };
};
