import { type CrackSearch, traceCracks } from '@asterion/crack-path';
import { boxMesh, type Field, type Mesh } from '@asterion/mesh';
import { readMesh } from '@asterion/mesh-io';
import type { CaseContext, Values, VerificationCase } from '../../case.ts';
import { suffixed, withRegressions } from '../../values.ts';
import { atNodes, openings, over, xExtent } from './measures.ts';

const quartic = (x: number) => -1.70666667e-5 * x ** 4 + 4.096e-3 * x ** 3 - 0.325973333 * x * x + 9.6256 * x - 67.584;

/** The nearest point of the curve, from a coarse then a fine sampling. */
function nearest(x: number, y: number): { at: number; distance: number } {
  const closest = (from: number, by: number, count: number) =>
    Array.from({ length: count }, (_, i) => from + i * by)
      .map((at) => ({ at, distance: Math.hypot(x - at, y - quartic(at)) }))
      .reduce((a, b) => (b.distance < a.distance ? b : a));
  return closest(closest(0, 0.2, 601).at - 0.2, 0.002, 201);
}

function curvedRidge(mesh: Mesh, field: ArrayLike<number>, plot: CaseContext['plot']): Values {
  const [{ points, length }] = traceCracks({
    mesh,
    field,
    searches: [{ profileLength: 27.75, step: 1.85, smoothingLength: 0.925, threshold: 1e-3 }],
  }).cracks;
  const distances = over(points, (x, y) => nearest(x, y).distance);
  const samples = Array.from({ length: 10_200 }, (_, i) => 9 + i / 100);
  const gap = (value: number, curve: (x: number) => number) =>
    Math.min(...samples.map((x) => Math.abs(value - curve(x))));
  const xs = over(points, (x) => x);
  plot({
    title: 'Path',
    xLabel: 'x',
    yLabel: 'y',
    equalAxes: true,
    series: [
      { name: 'computed', x: xs, y: over(points, (_, y) => y) },
      { name: 'ridge', x: xs, y: xs.map(quartic), isReference: true },
    ],
  });
  return {
    ...xExtent(points),
    length,
    dist_max: Math.max(...distances),
    dist_mean: distances.reduce((a, b) => a + b) / distances.length,
    box_dist: Math.max(
      ...over(points, (x, y) =>
        Math.hypot(
          gap(x, (at) => at),
          gap(y, quartic),
        ),
      ),
    ),
  };
}

const column = ({ values, components }: Field, k: number) => values.filter((_, i) => i % components.length === k);

async function plate({ data }: CaseContext, file: string, search: CrackSearch, cornersOnly = false): Promise<Values> {
  const { mesh, fields } = await readMesh(data(file));
  const [motion, state] = ['DEPL', 'VARI_NOEU'].map((name) => fields.filter((field) => field.name.endsWith(name))[0]);
  const [ux, uy] = [0, 1].map((k) => column(motion, k));
  const [{ points }] = traceCracks({
    mesh,
    field: cornersOnly ? column(motion, 2) : column(state, 0),
    displacement: Array.from(ux, (x, node) => [x, uy[node], 0]).flat(),
    cornersOnly,
    searches: [{ profileLength: 0.2, step: 0.02, smoothingLength: 0.02, ...search }],
  }).cracks;
  const inner = points.filter(({ position: [x] }) => x >= 0.1 && x <= 0.9);
  return {
    ...xExtent(points),
    dist_max: Math.max(...over(inner, (_, y) => Math.abs(y))),
    opening_min: Math.min(...openings(inner)),
  };
}

const common = (name: string) => ({
  name,
  package: 'crack-path',
  source: `Code_Aster test ${name}`,
  dataFiles: [`${name}.med`],
});
const START = 'Code_Aster starts its search differently, so its points fall elsewhere along the same ridge.';

export const cases: VerificationCase[] = [
  {
    ...common('zzzz264a'),
    problem: 'A ridge of varying height and width along a quartic, on a coarse mesh.',
    caveats: ["box_dist is Code_Aster's own measure, which is not a distance to the curve."],
    expected: [
      ['box_dist', 0, 0.05, 'abs', 'analytic', 'informative'],
      ['dist_max', 0, 0.8, 'abs', 'analytic'],
      ['dist_mean', 0, 0.15, 'abs', 'analytic'],
      ['x_min', 8.8907, 1, 'abs', 'derived'],
      ['x_max', 111.1093, 1, 'abs', 'derived'],
      ['length', 165.389, 0.03, 'rel', 'derived'],
    ],
    async compute({ data, plot }) {
      const { mesh, fields } = await readMesh(data('zzzz264a.med'));
      return curvedRidge(mesh, column(fields[0], 0), plot);
    },
  },
  {
    name: 'ridge-quartic',
    package: 'crack-path',
    problem: 'The generated counterpart of zzzz264a.',
    source: 'The curve that the field is built around',
    expected: [
      ['dist_max', 0, 0.45, 'abs', 'analytic'],
      ['dist_mean', 0, 0.07, 'abs', 'analytic'],
      ['x_min', 8.8907, 1, 'abs', 'derived'],
      ['x_max', 111.1093, 1, 'abs', 'derived'],
      ['length', 165.389, 0.03, 'rel', 'derived'],
    ],
    compute({ plot }) {
      const mesh = boxMesh({ cell: 'QUAD8', divisions: [49, 36], size: [120.05, 41], origin: [0, -5] });
      const field = atNodes(mesh, (x, y) => {
        const { at, distance } = nearest(x, y);
        return ((2 + Math.cos(0.3 * (at - 10))) / 3) * Math.exp(-(distance ** 2) / 8);
      });
      return curvedRidge(mesh, field, plot);
    },
  },
  {
    ...common('zzzz264b'),
    problem: 'The stored damage of a double-notched plate pulled apart, interpolated linearly and quadratically.',
    caveats: [START],
    expected: [
      ['dist_max.lin', 0, 0.03, 'abs', 'analytic'],
      ['dist_max.lin.nr', 0.012770095, 0.05, 'rel', 'code_aster'],
      ['opening_min.lin', 0.000600342, 0.1, 'rel', 'analytic'],
      ['opening_min.lin.nr', 0.00057049726, 0.05, 'rel', 'code_aster', 'informative'],
      ['dist_max.quad', 0, 0.03, 'abs', 'analytic'],
      ['dist_max.quad.nr', 0.012869001, 0.05, 'rel', 'code_aster'],
      ['opening_min.quad', 0.000600342, 0.1, 'rel', 'analytic'],
      ['opening_min.quad.nr', 0.000572160639, 0.05, 'rel', 'code_aster', 'informative'],
      ['x_min.quad', 0.06, 0.04, 'abs', 'analytic'],
      ['x_max.quad', 0.94, 0.04, 'abs', 'analytic'],
    ],
    compute: async (context) =>
      withRegressions({
        ...suffixed(await plate(context, 'zzzz264b.med', { bandThreshold: 0.8 }, true), 'lin'),
        ...suffixed(await plate(context, 'zzzz264b.med', { bandThreshold: 0.8 }), 'quad'),
      }),
  },
  {
    ...common('zzzz264c'),
    problem: 'The same plate, from a stored regularised strain.',
    caveats: [START],
    expected: [
      ['dist_max', 0, 0.03, 'abs', 'analytic'],
      ['dist_max.nr', 0.002584531, 0.1, 'rel', 'code_aster'],
      ['opening_min', 0.0002, 0.1, 'rel', 'analytic'],
      ['opening_min.nr', 0.000198633433, 0.002, 'rel', 'code_aster'],
      ['x_min', 0.06, 0.04, 'abs', 'analytic'],
      ['x_max', 0.94, 0.04, 'abs', 'analytic'],
    ],
    compute: async (context) => withRegressions(await plate(context, 'zzzz264c.med', { threshold: 1e-4 })),
  },
];
