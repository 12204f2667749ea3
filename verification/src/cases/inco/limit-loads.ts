import { limitLoadBounds, upg } from '@asterion/elements-inco';
import type { StaticProblem } from '@asterion/fem';
import { nortonHoff } from '@asterion/laws-von-mises';
import { boxMesh, mappedMesh } from '@asterion/mesh';
import type { Values, VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { type StepPlot, withStepPlots } from '../../step-plots.ts';
import { prefixed, withRegressions } from '../../values.ts';
import { TIGHT, upstream } from './common.ts';

async function bounds(SY: number, problem: Omit<StaticProblem, 'materials'>): Promise<Values> {
  const values: Record<string, number> = {};
  await solved(
    {
      ...problem,
      formulation: upg(),
      materials: [{ law: nortonHoff.create({ SY }) }],
      control: { work: 1 },
      newton: { ...TIGHT, maxIterations: 60 },
    },
    {
      onStep(solution, [time]) {
        const { upperBound: sup, lowerEstimate: estim, deadPower: power } = limitLoadBounds(solution);
        const epxx = solution.probe({ value: 'eps_xx', take: 'mean' });
        for (const [name, value] of Object.entries({ sup, estim, power, epxx })) values[`${name}.t${time}`] = value;
      },
    },
  );
  return withRegressions(values);
}

const square = (n: number) => boxMesh({ cell: 'QUAD8', divisions: [n, n], size: [2, 2], origin: [1, -1] });

/** Three cells of cylinder, five of knuckle and nine of crown; `across` runs through the wall. */
function vesselHead(across: number, along: number): number[] {
  const [depth, cell] = [2 * across, 17 * along];
  const [height, turn] = [Math.sqrt(5500), Math.acos(3 / 8)];
  if (cell <= 3) return [49 + depth, height - 10 + (10 * cell) / 3];
  const angle = cell <= 8 ? (turn * (cell - 3)) / 5 : turn + ((Math.PI / 2 - turn) * (cell - 8)) / 9;
  const [x, y, radius] = cell <= 8 ? [30, height, 19] : [0, 0, 99];
  return [x + (radius + depth) * Math.cos(angle), y + (radius + depth) * Math.sin(angle)];
}

const PLOTS: readonly StepPlot[] = [
  {
    title: 'Bounds on the limit load',
    xLabel: 'time, which sets the exponent',
    yLabel: 'load factor',
    y: ['sup', 'estim'],
  },
];

export const cases: VerificationCase[] = withStepPlots(PLOTS, [
  {
    ...upstream('ssnv124a'),
    problem: 'The limit load of a square in plane strain, with and without a dead pressure across it.',
    expected: [
      ['single.sup.t1.69897', 11.547, 0.001, 'rel', 'analytic'],
      ['single.estim.t1.69897', 9.6225, 0.001, 'rel', 'analytic'],
      ['dead.sup.t1.69897', 14.6837, 0.001, 'rel', 'analytic'],
      ['dead.power.t1.69897', -0.25, 0.001, 'rel', 'analytic'],
      ['dead.epxx.t1.69897', -0.3125, 0.0001, 'rel', 'analytic'],
    ],
    async compute() {
      const problem = {
        mesh: square(1),
        model: 'plane-strain',
        supports: [
          { group: 'xmin', ux: 0 },
          { group: 'ymin', uy: 0 },
        ],
        times: [1, 1.69897],
      } as const;
      const pushed = (pressure: number) => ({ group: 'xmax', pressure, controlled: true });
      return {
        ...prefixed('single', await bounds(10, { ...problem, loads: [pushed(1)] })),
        ...prefixed('dead', await bounds(10, { ...problem, loads: [pushed(0.8), { group: 'ymax', pressure: 0.2 }] })),
      };
    },
  },
  {
    ...upstream('ssnv124c'),
    problem: 'The limit pressure of a thick tube.',
    expected: [
      ['sup.t1.69897', 12.6857, 0.001, 'rel', 'analytic'],
      ['sup.t1.69897.nr', 12.686379152897, 1e-6, 'rel', 'code_aster'],
      ['estim.t1.69897', 8.5545, 0.02, 'rel', 'analytic'],
      ['estim.t1.69897.nr', 8.7215153560866, 1e-5, 'rel', 'code_aster'],
      ['estim.t5', 12.683, 0.02, 'rel', 'analytic'],
    ],
    compute: () =>
      bounds(10, {
        mesh: square(5),
        model: 'axisymmetric',
        supports: [
          { group: 'ymin', uy: 0 },
          { group: 'ymax', uy: 0 },
        ],
        loads: [{ group: 'xmin', pressure: 1, controlled: true }],
        times: [1, 1.69897, 2, 3, 4, 5],
      }),
  },
  {
    ...upstream('ssnv146a'),
    problem: 'The limit pressure of a torispherical vessel head, against a computation of the University of Liège.',
    expected: [
      ['sup.t2', 3.931, 0.01, 'rel', 'external'],
      ['sup.t2.nr', 3.95811303, 0.001, 'rel', 'code_aster'],
    ],
    compute: () =>
      bounds(100, {
        mesh: mappedMesh({ cell: 'QUAD8', divisions: [2, 17], map: vesselHead }),
        model: 'axisymmetric',
        supports: [{ group: 'v0', uy: 0 }],
        loads: [{ group: 'u0', pressure: 1, controlled: true }],
        times: [1, { to: 2, steps: 5 }],
      }),
  },
]);
