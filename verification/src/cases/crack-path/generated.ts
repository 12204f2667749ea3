import { type CrackPoint, type CrackSearch, traceCracks } from '@asterion/crack-path';
import { boxMesh, withCellGroup } from '@asterion/mesh';
import type { CaseContext, VerificationCase } from '../../case.ts';
import { atNodes, openings, over, type Plane, xExtent } from './measures.ts';

const band = (d: number) => Math.exp(-(d * d) / (2 * 0.04 ** 2));
const interior = (points: readonly CrackPoint[]) =>
  points.filter(({ position }) => position.slice(0, 2).every((x) => x > 0.15 && x < 0.85));
const farthest = (points: readonly CrackPoint[], distance: Plane<number>) =>
  Math.max(...over(points, distance).map(Math.abs));

function traced(
  { plot }: CaseContext,
  field: Plane<number>,
  searches: CrackSearch[] = [{}],
  displacement?: Plane<number[]>,
) {
  const grid = boxMesh({ cell: 'QUAD4', divisions: [50, 50], size: [1, 1] });
  const mesh = withCellGroup(
    withCellGroup(grid, 'low', (_, y) => y < 0.5),
    'up',
    (_, y) => y > 0.5,
  );
  const { cracks } = traceCracks({
    mesh,
    field: atNodes(mesh, field),
    displacement: displacement && atNodes(mesh, displacement),
    searches: searches.map((search) => ({ profileLength: 0.3, step: 0.02, smoothingLength: 0.02, ...search })),
  });
  const series = cracks.map(({ name, points }) => ({ name, x: over(points, (x) => x), y: over(points, (_, y) => y) }));
  plot({ title: 'Path', xLabel: 'x', yLabel: 'y', equalAxes: true, series });
  return cracks;
}

const common = (name: string, problem: string) => ({
  name,
  problem,
  package: 'crack-path',
  source: 'The curve that the field is built around',
});

export const cases: VerificationCase[] = [
  {
    ...common('band-opening', 'A straight band at 30°, across which the displacement opens, slides and translates.'),
    expected: [
      ['dist_max', 0, 0.001, 'abs', 'analytic'],
      ['x_min', 0, 0.03, 'abs', 'analytic'],
      ['x_max', 1, 0.03, 'abs', 'analytic'],
      ['opening_min', 0.000995387, 0.01, 'rel', 'derived'],
      ['opening_max', 0.000995387, 0.01, 'rel', 'derived'],
      ['opening_mid.half', 0.0008266332, 0.02, 'rel', 'derived'],
      ['defined.high', 0, 0.5, 'abs', 'analytic'],
    ],
    compute(context) {
      const [c, s] = [Math.sqrt(3) / 2, 0.5];
      const across: Plane<number> = (x, y) => c * (y - 0.5) - s * (x - 0.5);
      const jump: Plane<number> = (x, y) => 0.5 * Math.tanh(across(x, y) / 0.04);
      const [wide, half, none] = traced(
        context,
        (x, y) => band(across(x, y)) * (1 - 0.2 * (c * (x - 0.5) + s * (y - 0.5)) ** 2),
        [0.01, 0.5, 1.5].map((bandThreshold) => ({ bandThreshold })),
        (x, y) => [jump(x, y) * (0.5e-3 * c - 1e-3 * s) + 3e-3, jump(x, y) * (0.5e-3 * s + 1e-3 * c) - 2e-3, 0],
      ).map(({ points }) => points);
      const offCentre = over(half, (x, y) => Math.hypot(x - 0.5, y - 0.5));
      return {
        ...xExtent(wide),
        dist_max: farthest(interior(wide), across),
        opening_min: Math.min(...openings(interior(wide))),
        opening_max: Math.max(...openings(interior(wide))),
        'opening_mid.half': half[offCentre.indexOf(Math.min(...offCentre))].opening ?? Number.NaN,
        'defined.high': openings(none).length,
      };
    },
  },
  {
    ...common('ridge-arc', 'A circular ridge that fades both ways: the path must stop on the threshold.'),
    expected: [
      ['dist_max', 0, 0.0015, 'abs', 'analytic'],
      ['angle_min', -0.832555, 0.07, 'abs', 'derived'],
      ['angle_max', 0.832555, 0.07, 'abs', 'derived'],
    ],
    compute(context) {
      const radial: Plane<number> = (x, y) => Math.hypot(x - 0.5, y - 0.2) - 0.4;
      const angle: Plane<number> = (x, y) => Math.atan2(x - 0.5, y - 0.2);
      const [{ points }] = traced(context, (x, y) => band(radial(x, y)) * Math.exp(-(angle(x, y) ** 2)));
      return {
        dist_max: farthest(points, radial),
        angle_min: Math.min(...over(points, angle)),
        angle_max: Math.max(...over(points, angle)),
      };
    },
  },
  {
    ...common('ridge-ring', 'A closed ridge: the search must end after one turn.'),
    expected: [
      ['dist_max', 0, 0.0025, 'abs', 'analytic'],
      ['length', 1.884956, 0.03, 'rel', 'analytic'],
    ],
    compute(context) {
      const radial: Plane<number> = (x, y) => Math.hypot(x - 0.5, y - 0.5) - 0.3;
      const [{ points, length }] = traced(context, (x, y) => band(radial(x, y)) * (0.9 + (x - 0.5) / 3));
      return { dist_max: farthest(points, radial), length };
    },
  },
  {
    ...common('two-cracks', 'Two ridges, each searched in its own group.'),
    expected: [
      ['dist_max.low', 0, 0.001, 'abs', 'analytic'],
      ['length.low', 1.004988, 0.05, 'rel', 'analytic'],
      ['dist_max.up', 0, 0.001, 'abs', 'analytic'],
      ['length.up', 1.004988, 0.05, 'rel', 'analytic'],
    ],
    compute(context) {
      const offsets: Record<string, Plane<number>> = {
        low: (x, y) => y - 0.25 - 0.1 * x,
        up: (x, y) => y - 0.8 + 0.1 * x,
      };
      const field: Plane<number> = (x, y) =>
        Math.max(band(offsets.low(x, y)), 0.8 * band(offsets.up(x, y))) * (1 - 0.2 * (x - 0.5) ** 2);
      const entries = traced(context, field, [{ group: 'low' }, { group: 'up' }]).flatMap(
        ({ name, points, length }) => [
          [`dist_max.${name}`, farthest(interior(points), offsets[name]) / Math.hypot(1, 0.1)],
          [`length.${name}`, length],
        ],
      );
      return Object.fromEntries(entries);
    },
  },
  {
    ...common('ridge-jog', 'A ridge with a sudden offset, which the path crosses only if it may turn sharply.'),
    expected: [
      ['x_max.a120', 0.6, 0.025, 'abs', 'analytic'],
      ['y_end.a120', 0.5, 0.01, 'abs', 'analytic'],
      ['x_max.a180', 1, 0.025, 'abs', 'analytic'],
      ['y_end.a180', 0.58, 0.01, 'abs', 'analytic'],
    ],
    compute(context) {
      const field: Plane<number> = (x, y) => band(y - (x < 0.61 ? 0.5 : 0.58)) * (1 - 0.4 * (x - 0.3) ** 2);
      const entries = traced(
        context,
        field,
        [120, 180].map((maxAngle) => ({ maxAngle, name: `a${maxAngle}` })),
      ).flatMap(({ name, points }) => {
        const [x, y] = points.map(({ position }) => position).reduce((a, b) => (b[0] > a[0] ? b : a));
        return [
          [`x_max.${name}`, x],
          [`y_end.${name}`, y],
        ];
      });
      return Object.fromEntries(entries);
    },
  },
];
