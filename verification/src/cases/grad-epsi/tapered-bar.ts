import { gradEpsi } from '@asterion/elements-grad-epsi';
import type { Solution } from '@asterion/fem';
import type { Law } from '@asterion/kernel';
import { brittleDamage, concreteDamage, mazars } from '@asterion/laws-damage';
import type { CellType } from '@asterion/mesh';
import { readMesh } from '@asterion/mesh-io';
import type { CaseContext, Values, VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { type StepPlot, withStepPlots } from '../../step-plots.ts';
import { ramp } from '../../values.ts';
import { fileBar, generatedBar, planeBar, type TaperedBar } from './tapered-meshes.ts';

const ELASTIC = { E: 10_000, NU: 0.1 };
const brittle = () => brittleDamage.create({ ...ELASTIC, SY: 3, D_SIGM_EPSI: -2000 });
const concrete = () => concreteDamage.create({ ...ELASTIC, SYT: 3, SYC: 31.1769, D_SIGM_EPSI: -2000 });
const exponential = () =>
  mazars.create({ ...ELASTIC, EPSD0: 9.375e-5, AT: 1, BT: 10_000, AC: 1.15, BC: 1391.3, K: 0.7 });

interface Loading {
  readonly law: () => Law;
  readonly by: 'damage' | 'strain';
  readonly size: number;
  readonly steps: number;
  readonly minLoadFactor?: number;
}

function damageNear(solution: Solution, position: readonly number[]): number {
  const { values, positions } = solution.pointField('damage');
  const distances = Array.from(values, (_, i) => Math.hypot(...position.map((x, k) => x - positions[3 * i + k])));
  return values[distances.indexOf(Math.min(...distances))];
}

async function pulled(bar: TaperedBar, { law, by, size, steps, minLoadFactor }: Loading, suffix = ''): Promise<Values> {
  const { history, solution } = await solved({
    ...bar.problem,
    formulation: gradEpsi({ characteristicLength: Math.sqrt(3) }),
    materials: [{ law: law() }],
    control: { [by]: ramp(size * steps, steps), initialLoadFactor: 0.005, minLoadFactor },
    times: [{ to: steps, steps }],
    newton: { tolerance: 1e-8, maxIterations: 40 },
  });
  const rows = history.rows.flatMap(([step, load, u]) => [
    [`load.s${step}${suffix}`, load],
    [`u.s${step}${suffix}`, u],
  ]);
  const end = { 'u.end.nr': history.rows.at(-1)?.[2] ?? Number.NaN, 'v1.end.nr': damageNear(solution, bar.gaussPoint) };
  return { ...Object.fromEntries(rows), ...(suffix ? {} : end) };
}

/** The end state on Code_Aster's mesh, and the steps before it on a generated one. */
async function solid({ data }: CaseContext, cell: CellType, loading: Loading, generatedSteps: number): Promise<Values> {
  const { mesh } = await readMesh(data('ssnv157a.mmed'));
  return {
    ...(await pulled(generatedBar(cell), { ...loading, steps: generatedSteps }, '.gen')),
    ...(await pulled(fileBar(mesh, cell), loading)),
  };
}

const common = (name: string, what: string) => ({
  name,
  package: 'elements-grad-epsi',
  problem: `A tapered bar is pulled until its narrow end breaks, through the snap-back: ${what}.`,
  source: `Code_Aster test ${name} for the end state; an independent computation for the steps before`,
});
const dataFiles = ['ssnv157a.mmed'];
const THIRTIETHS = { law: brittle, by: 'damage', size: 1 / 30, steps: 30, minLoadFactor: 0.4 } as const;

const PLOTS: readonly StepPlot[] = [
  { title: 'Load and displacement', xLabel: 'displacement', yLabel: 'load factor', x: 'u', y: ['load'] },
];

export const cases: VerificationCase[] = withStepPlots(PLOTS, [
  {
    ...common('ssnv157a', 'brittle damage on TETRA10, by damage control'),
    dataFiles,
    expected: [
      ['u.end.nr', 0.0066557561528431, 2e-5, 'rel', 'code_aster'],
      ['v1.end.nr', 0.98939299788097, 2e-5, 'rel', 'code_aster'],
      ['u.s15.gen', 0.009709150902, 1e-5, 'rel', 'derived'],
      ['load.s15.gen', 3.485100245, 1e-5, 'rel', 'derived'],
    ],
    compute: (context) => solid(context, 'TETRA10', { ...THIRTIETHS, minLoadFactor: 1 }, 15),
  },
  {
    ...common('ssnv157b', 'brittle damage in plane stress'),
    expected: [
      ['u.end.nr', 0.00785473, 0.0002, 'rel', 'code_aster'],
      ['v1.end.nr', 0.994029, 2e-5, 'rel', 'code_aster'],
      ['u.s15', 0.009710486708, 1e-5, 'rel', 'derived'],
      ['load.s15', 3.483370902, 1e-5, 'rel', 'derived'],
      ['load.s30', 0.6554222498, 0.0005, 'rel', 'derived'],
    ],
    compute: () => pulled(planeBar('TRIA6', 'plane-stress'), THIRTIETHS),
  },
  {
    ...common('ssnv157c', 'brittle damage in plane strain'),
    caveats: [
      "Beyond step 30 the path has several branches. Code_Aster's end state, on one of them, is informative; ours is that of step 30.",
    ],
    expected: [
      ['u.end.nr', 0.00954359, 0.0002, 'rel', 'code_aster', 'informative'],
      ['v1.end.nr', 0.997659, 2e-5, 'rel', 'code_aster', 'informative'],
      ['u.s15', 0.009662833305, 1e-5, 'rel', 'derived'],
      ['load.s15', 3.501307695, 1e-5, 'rel', 'derived'],
      ['load.s30', 0.6582167563, 0.0005, 'rel', 'derived'],
      ['u.s30', 0.007822766694, 0.0002, 'rel', 'derived'],
    ],
    compute: () => pulled(planeBar('TRIA6', 'plane-strain'), THIRTIETHS),
  },
  {
    ...common('ssnv157d', 'concrete damage on TETRA10, by damage control'),
    dataFiles,
    expected: [
      ['u.end.nr', 0.0065424147386839, 0.0002, 'rel', 'code_aster'],
      ['v1.end.nr', 0.93864942060833, 5e-5, 'rel', 'code_aster'],
      ['u.s5.gen', 0.009235784112, 1e-5, 'rel', 'derived'],
      ['load.s5.gen', 2.545040102, 1e-5, 'rel', 'derived'],
    ],
    compute: (context) =>
      solid(context, 'TETRA10', { law: concrete, by: 'damage', size: 0.1, steps: 10, minLoadFactor: 1 }, 5),
  },
  {
    ...common('ssnv157e', 'Mazars damage on TETRA10, by strain control'),
    dataFiles,
    expected: [
      ['u.end.nr', 0.0031157855244391, 2e-5, 'rel', 'code_aster'],
      ['v1.end.nr', 0.43317569731394, 2e-5, 'rel', 'code_aster'],
      ['u.s16.gen', 0.003113289694, 1e-5, 'rel', 'derived'],
      ['load.s16.gen', 1.138817277, 1e-5, 'rel', 'derived'],
    ],
    compute: (context) =>
      solid(context, 'TETRA10', { law: exponential, by: 'strain', size: 0.1 / 8000, steps: 16 }, 16),
  },
  {
    ...common('ssnv157f', 'Mazars damage in plane stress, by strain control'),
    expected: [
      ['u.end.nr', 0.0022720608623104, 0.0002, 'rel', 'code_aster'],
      ['v1.end.nr', 0.93788714822318, 2e-5, 'rel', 'code_aster'],
      ['u.s25', 0.002828017564, 1e-5, 'rel', 'derived'],
      ['load.s25', 0.8803171541, 1e-5, 'rel', 'derived'],
      ['load.s50', 0.5137787705, 0.0005, 'rel', 'derived'],
    ],
    compute: () =>
      pulled(planeBar('TRIA6', 'plane-stress'), { law: exponential, by: 'strain', size: 0.1 / 6000, steps: 50 }),
  },
  {
    ...common('ssnv157h', 'brittle damage on TETRA4'),
    dataFiles,
    expected: [
      ['u.end.nr', 0.0061025678354059, 2e-5, 'rel', 'code_aster'],
      ['v1.end.nr', 0.9886309707074, 2e-5, 'rel', 'code_aster'],
      ['u.s10.gen', 0.009830934215, 1e-5, 'rel', 'derived'],
      ['load.s10.gen', 3.491775257, 1e-5, 'rel', 'derived'],
    ],
    compute: (context) =>
      solid(context, 'TETRA4', { law: brittle, by: 'damage', size: 0.05, steps: 20, minLoadFactor: 1 }, 10),
  },
  {
    ...common('ssnv157j', 'brittle damage on TRIA3'),
    expected: [
      ['u.end.nr', 0.0075282289912967, 0.0002, 'rel', 'code_aster'],
      ['v1.end.nr', 0.99517137865226, 2e-5, 'rel', 'code_aster'],
      ['u.s15', 0.009697984854, 1e-5, 'rel', 'derived'],
      ['load.s15', 3.511548318, 1e-5, 'rel', 'derived'],
    ],
    compute: () => pulled(planeBar('TRIA3', 'plane-strain'), THIRTIETHS),
  },
]);
