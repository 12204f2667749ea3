import { COMPONENTS, type Law, stateColumns, tensor, vonMises } from '@asterion/kernel';
import { largestMagnitude } from '@asterion/kernel/vectors';
import type { PointResult } from '@asterion/material-point';
import type { Chart } from '@asterion/report';
import { knownName } from '../../study/spelling.ts';
import type { PointStudy } from './schema.ts';

const MOST_MARKED_POINTS = 60;

type Column = (name: string) => number[];

const columnsOf = (prefix: string) => COMPONENTS.map((component) => `${prefix}_${component}`);
const sizeOf = (values: readonly number[]) => largestMagnitude(Float64Array.from(values));
const spanOf = (values: readonly number[]) => sizeOf(values.map((value) => value - values[0]));

function combined(prefix: string, combine: (components: number[]) => number): (column: Column) => number[] {
  return (column) => {
    const columns = columnsOf(prefix).map(column);
    return columns[0].map((_, row) => combine(columns.map((values) => values[row])));
  };
}

/** What a chart may show beside the columns of the history. */
const DERIVED: Readonly<Record<string, (column: Column) => number[]>> = {
  pressure: combined('sig', ([xx, yy, zz]) => -(xx + yy + zz) / 3),
  von_mises: combined('sig', ([xx, yy, zz, xy, xz, yz]) => vonMises(tensor({ xx, yy, zz, xy, xz, yz }))),
  eps_volume: combined('eps', ([xx, yy, zz]) => xx + yy + zz),
};

/** Checks the curves that the study asks for, and gives the function that draws them with the usual ones. */
export function pointFigures(study: PointStudy, law: Law): (result: PointResult) => Chart[] {
  const state = stateColumns(law.stateVariables).map(({ name }) => name);
  const flags = law.stateVariables.filter(({ kind }) => kind === 'flag').map(({ name }) => name);
  const own = [...columnsOf('eps'), ...columnsOf('sig'), ...state];
  const derivatives = (study.sensitivities ?? []).flatMap((given) => {
    const by = typeof given === 'string' ? given : (given.name ?? given.parameter ?? given.load);
    return own.filter((name) => !flags.includes(name)).map((name) => `d_${name}_d_${by}`);
  });
  const names = ['time', ...own, ...Object.keys(DERIVED), ...derivatives];
  const requested = (study.report?.curves ?? []).map((curve, i) =>
    (['x', 'y'] as const).map((axis) => knownName('column', curve[axis], names, ['report', 'curves', i, axis])),
  );
  return (result) => {
    const column: Column = (name) =>
      name in DERIVED && !state.includes(name) ? DERIVED[name](result.column) : result.column(name);
    const style = result.history.rows.length > MOST_MARKED_POINTS ? 'line' : 'line-points';
    const chart = (x: string, ys: string[], title = `${ys[0]} against ${x}`, label = ys[0]): Chart => ({
      kind: 'chart',
      title,
      x: { label: x },
      y: { label },
      series: ys.map((y) => ({ name: ys.length > 1 ? y : undefined, x: column(x), y: column(y), style })),
    });
    const [strains, stresses] = ['eps', 'sig'].map((prefix) => {
      const size = Math.max(...columnsOf(prefix).map((name) => sizeOf(column(name))));
      return columnsOf(prefix).filter((name) => sizeOf(column(name)) > 1e-7 * size);
    });
    const varies = (name: string) => spanOf(column(name)) > 1e-7 * sizeOf(column(name));
    const loops = stresses
      .filter(varies)
      .map((stress) => [stress.replace('sig', 'eps'), stress])
      .filter(([strain]) => strains.includes(strain));
    const isConfined = (['xx', 'yy', 'zz'] as const).every((component) => (study.initialStress?.[component] ?? 0) < 0);
    return [
      ...loops.map(([strain, stress]) => chart(strain, [stress], `Stress and strain, ${strain.slice(4)}`)),
      ...((study.report?.pq ?? isConfined)
        ? [
            {
              ...chart('pressure', ['von_mises'], 'Stress path'),
              x: { label: 'p, mean pressure' },
              y: { label: 'q, von Mises stress' },
            },
          ]
        : []),
      ...requested.map(([x, y]) => chart(x, [y])),
      ...(stresses.length > 0
        ? [chart('time', stresses, 'Stresses', stresses.length > 1 ? 'stress' : stresses[0])]
        : []),
      ...(strains.length > 0 ? [chart('time', strains, 'Strains', strains.length > 1 ? 'strain' : strains[0])] : []),
    ];
  };
}
