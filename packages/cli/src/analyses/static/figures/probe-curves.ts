import type { StaticResult } from '@asterion/fem';
import type { Chart, Series } from '@asterion/report';
import { knownName } from '../../../study/spelling.ts';
import type { StartRecorder } from '../recorder.ts';
import { mainName } from '../variants.ts';

const MOST_AUTOMATIC_CURVES = 8;

/** The study itself, or one of its variants. */
interface Run {
  readonly name: string | undefined;
  readonly result: StaticResult;
  steps(column: string): number[];
}

function fromStart({ result: { history, initialRow }, steps }: Run, column: string): number[] {
  return [...(initialRow ? [initialRow[history.columns.indexOf(column)]] : []), ...steps(column)];
}

/** The curves that the study asks for, or else each column of the history against time. */
export const probeCurves: StartRecorder = (study, { columns }, context, history) => {
  const automatic = columns.slice(1, MOST_AUTOMATIC_CURVES + 1).map((y) => ({ x: 'time', y }));
  const curves = (study.report?.curves ?? automatic).map((curve, i) => {
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      knownName('probe', curve[axis], columns, ['report', 'curves', i, axis]),
    );
    return { x, y };
  });
  const runs: Run[] = [];
  const style = study.variants ? 'line' : 'line-points';
  // One step has no history to speak of.
  const leastSteps = study.report?.curves ? 1 : 2;
  context.figures(() => {
    const drawn = runs.filter(({ steps }) => steps('time').length >= leastSteps);
    return curves.flatMap(({ x, y }): Chart[] => {
      const series = drawn
        .filter(({ result }) => [x, y].every((name) => result.history.columns.includes(name)))
        .map((run): Series => ({ name: run.name, x: fromStart(run, x), y: fromStart(run, y), style }));
      if (series.length === 0) return [];
      return [{ kind: 'chart', title: `${y} against ${x}`, x: { label: x }, y: { label: y }, series }];
    });
  });
  return {
    finish: (result) => void runs.push({ name: mainName(study), result, steps: history.column }),
    compare(name, result) {
      const { columns, rows } = result.history;
      runs.push({ name, result, steps: (column) => rows.map((row) => row[columns.indexOf(column)]) });
    },
  };
};
