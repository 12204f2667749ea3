import { gradEpsi } from '@asterion/elements-grad-epsi';
import type { Solution, StaticProblem } from '@asterion/fem';
import type { Parameters } from '@asterion/kernel';
import { brittleDamage } from '@asterion/laws-damage';
import { boxMesh, withCellGroup } from '@asterion/mesh';
import type { VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { ramp } from '../../values.ts';

const NEVER_DAMAGED = { E: 1, NU: 0, SY: 1e9, D_SIGM_EPSI: -1 };

/** One row of cells, in two materials: `inner` where `isInner` holds. */
function strip(
  n: number,
  length: number,
  characteristicLength: number,
  isInner: (x: number) => boolean,
  inner: Parameters,
  outer: Parameters,
) {
  const grid = boxMesh({ cell: 'QUAD8', divisions: [n, 1], size: [length, 1] });
  return {
    mesh: withCellGroup(withCellGroup(grid, 'inner', isInner), 'outer', (x) => !isInner(x)),
    model: 'plane-strain',
    formulation: gradEpsi({ characteristicLength }),
    materials: Object.entries({ inner, outer }).map(([group, parameters]) => ({
      group,
      law: brittleDamage.create({ ...NEVER_DAMAGED, ...parameters }),
    })),
    supports: [
      { group: 'all', uy: 0 },
      { group: 'xmin', ux: 0 },
    ],
    newton: { tolerance: 1e-9 },
  } satisfies Partial<StaticProblem>;
}

const smoothed = (solution: Solution, x: number) => solution.probe({ value: 'epsr_xx', at: [x, 0] });

async function softeningBar(n: number, characteristicLength = 4) {
  const material = { E: 30_000, D_SIGM_EPSI: -3000 };
  const { history, solution } = await solved({
    ...strip(n, 50, characteristicLength, (x) => x < 5, { ...material, SY: 2.7 }, { ...material, SY: 3 }),
    loads: [{ group: 'xmax', traction: { x: 1 }, controlled: true }],
    control: {
      terms: [{ at: [0, 0], unknown: 'epsr_xx', factor: 1 }],
      equals: ramp(9e-4, 10),
    },
    times: [1, { to: 10, steps: 90 }],
    probes: [{ name: 'u', value: 'ux', at: [50, 0] }],
  });
  const [loads, ends] = [1, 2].map((column) => [0, ...history.rows.map((row) => row[column])]);
  const work = loads.slice(1).reduce((sum, load, i) => sum + 0.5 * (load + loads[i]) * (ends[i + 1] - ends[i]), 0);
  const [load, u] = [loads[91], ends[91]];
  const values = {
    peak: Math.max(...loads),
    load,
    u,
    energy: work - 0.5 * load * u,
    width: 50 * solution.probe({ value: 'damage', take: 'mean' }),
  };
  return { values, curve: { name: `${n} cells`, x: ends, y: loads } };
}

const common = (name: string) => ({
  name,
  package: 'elements-grad-epsi',
  source: 'Closed forms, and an independent one-dimensional computation',
});

export const cases: VerificationCase[] = [
  {
    ...common('ge-jump'),
    problem: 'The jump of strain between two elastic materials in series is smoothed.',
    expected: [
      ['ebar.x0.n200', 6.041903819e-5, 0.0001, 'rel', 'derived'],
      ['ebar.x3.n200', 8.919846059e-5, 0.0001, 'rel', 'derived'],
      ['ebar.x4.n200', 0.0001253369371, 0.0001, 'rel', 'derived'],
      ['ebar.x5.n200', 0.0001616307925, 0.0001, 'rel', 'derived'],
      ['ebar.x10.n200', 0.0001972659138, 0.0001, 'rel', 'derived'],
      ['ebar.x0.n10', 5.989172518e-5, 1e-8, 'rel', 'derived'],
      ['ebar.x4.n10', 0.0001253048143, 1e-8, 'rel', 'derived'],
      ['ebar.x10.n10', 0.0001974697972, 1e-8, 'rel', 'derived'],
      ['mean.n10', 0.00014, 1e-8, 'rel', 'derived'],
    ],
    async compute() {
      const values: Record<string, number> = {};
      for (const n of [10, 200]) {
        const { solution } = await solved({
          ...strip(n, 10, 1.5, (x) => x < 4, { E: 20_000 }, { E: 5000 }),
          loads: [{ group: 'xmax', traction: { x: 1 } }],
          times: [0],
        });
        for (const x of [0, 3, 4, 5, 10]) values[`ebar.x${x}.n${n}`] = smoothed(solution, x);
        values[`mean.n${n}`] = Array.from({ length: n }, (_, i) => smoothed(solution, (10 * (i + 0.5)) / n) / n).reduce(
          (a, b) => a + b,
        );
      }
      return values;
    },
  },
  {
    ...common('ge-relax'),
    problem: 'A broken zone with a strain of 1 must not feed the regularised strain on either side.',
    caveats: ['Code_Aster also cuts the gradient term at broken points, unlike its manual; its value is informative.'],
    expected: [
      ['ebar.x0.manual', 0.0001083299708, 0.0001, 'rel', 'derived'],
      ['ebar.x4.manual', 0.000160231518, 0.0001, 'rel', 'derived'],
      ['ebar.x6.manual', 0.000239768482, 0.0001, 'rel', 'derived'],
      ['ebar.x4.aster', 0.0001, 1e-6, 'rel', 'derived', 'informative'],
    ],
    async compute() {
      const problem = strip(200, 10, 1.5, (x) => x > 4 && x < 6, { SY: 1e-3 }, {});
      const ux = ([x]: readonly number[]) =>
        1e-4 * Math.min(x, 4) + Math.min(Math.max(x - 4, 0), 2) + 3e-4 * Math.max(x - 6, 0);
      // The zone breaks at time 0, and counts as broken from the next step on.
      const { solution } = await solved({ ...problem, supports: [{ group: 'all', ux, uy: 0 }], times: [1] });
      return {
        ...Object.fromEntries([0, 4, 6].map((x) => [`ebar.x${x}.manual`, smoothed(solution, x)])),
        'ebar.x4.aster': smoothed(solution, 4),
      };
    },
  },
  {
    ...common('ge-bar'),
    problem:
      'A softening bar with a weaker middle snaps back; its dissipated energy and its band must not depend on the mesh.',
    expected: [
      ['energy.n10', 0.009909814753, 1e-5, 'rel', 'derived'],
      ['width.n10', 11.46703536, 1e-5, 'rel', 'derived'],
      ['load.n10', 0.9947238267, 1e-5, 'rel', 'derived'],
      ['energy.n20', 0.009781883151, 1e-5, 'rel', 'derived'],
      ['width.n20', 11.0406512, 1e-5, 'rel', 'derived'],
      ['load.n20', 0.9040506573, 1e-5, 'rel', 'derived'],
      ['energy.n40', 0.009777518479, 1e-5, 'rel', 'derived'],
      ['width.n40', 10.90662753, 1e-5, 'rel', 'derived'],
      ['load.n40', 0.8461738338, 1e-5, 'rel', 'derived'],
      ['energy.n80', 0.00978021673, 1e-5, 'rel', 'derived'],
      ['width.n80', 10.87092097, 1e-5, 'rel', 'derived'],
      ['load.n80', 0.8235752049, 1e-5, 'rel', 'derived'],
      ['peak.limit', 2.8383, 0.0003, 'rel', 'derived'],
      ['energy.limit', 0.0097804, 0.0003, 'rel', 'derived'],
      ['width.limit', 10.859, 0.002, 'rel', 'derived'],
      ['u.limit', 0.0065697, 0.01, 'rel', 'derived'],
      ['energy.n40.lc2', 0.004908236858, 1e-5, 'rel', 'derived'],
      ['width.n40.lc2', 5.744528363, 1e-5, 'rel', 'derived'],
      ['energy.n40.lc8', 0.02047762912, 1e-5, 'rel', 'derived'],
      ['width.n40.lc8', 24.28919172, 1e-5, 'rel', 'derived'],
    ],
    async compute({ plot }) {
      const runs = {
        n10: await softeningBar(10),
        n20: await softeningBar(20),
        n40: await softeningBar(40),
        n80: await softeningBar(80),
      };
      plot({
        title: 'Response on four meshes',
        xLabel: 'end displacement (mm)',
        yLabel: 'traction (MPa)',
        series: Object.values(runs).map(({ curve }) => curve),
      });
      const all = {
        ...runs,
        limit: runs.n80,
        'n40.lc2': await softeningBar(40, 2),
        'n40.lc8': await softeningBar(40, 8),
      };
      return Object.fromEntries(
        Object.entries(all).flatMap(([run, { values }]) =>
          Object.entries(values).map(([name, value]) => [`${name}.${run}`, value]),
        ),
      );
    },
  },
];
