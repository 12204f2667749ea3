import type { Position } from '@asterion/fem';
import { elastic } from '@asterion/laws-von-mises';
import { boxMesh, mappedMesh } from '@asterion/mesh';
import type { VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';

const quarter = (divisions: number[], semiAxes: (u: number) => number[]) => ({
  mesh: mappedMesh({
    cell: 'QUAD8',
    divisions,
    centred: true,
    map: (u, v) => [semiAxes(u)[0] * Math.cos((Math.PI / 2) * v), semiAxes(u)[1] * Math.sin((Math.PI / 2) * v)],
  }),
  model: 'plane-stress' as const,
  materials: [{ law: elastic.create({ youngModulus: 210_000, poissonRatio: 0.3 }) }],
  supports: [
    { group: 'v0', uy: 0 },
    { group: 'v1', ux: 0 },
  ],
  times: [1],
});

export const cases: VerificationCase[] = [
  {
    name: 'nafems-le1',
    package: 'fem',
    problem:
      'A quarter of an elliptic membrane with an elliptic hole, pulled by 10 MPa on its outer edge, on 16 × 32 QUAD8.',
    source: 'NAFEMS benchmark LE1; the displacement was computed independently on this mesh',
    expected: [
      ['siyy.d', 92.7, 0.005, 'rel', 'external'],
      ['dx.d', -0.00010221, 0.001, 'rel', 'derived'],
      ['reaction.y', -3.25, 1e-8, 'rel', 'analytic'],
    ],
    async compute() {
      const membrane = quarter([16, 32], (u) => [2 + 1.25 * u * u, 1 + 1.75 * u * u]);
      const { solution } = await solved({ ...membrane, thickness: 0.1, loads: [{ group: 'u1', pressure: -10 }] });
      return {
        'siyy.d': solution.probe({ value: 'sig_yy', at: [2, 0] }),
        'dx.d': solution.probe({ value: 'ux', at: [2, 0] }),
        'reaction.y': solution.probe({ reaction: 'y', group: 'v0' }),
      };
    },
  },
  {
    name: 'kirsch',
    package: 'fem',
    problem: 'A hole of radius 1 in a plate under 100 MPa along x, on 32 × 24 QUAD8.',
    source: "Kirsch's solution for the infinite plate",
    caveats: ['The plate is cut at the radius 100, and the stresses are extrapolated from the Gauss points.'],
    expected: [
      ['sixx.top', 300, 0.015, 'rel', 'analytic'],
      ['siyy.side', -100, 0.035, 'rel', 'analytic'],
      ['dx.side', 0.00142857143, 0.001, 'rel', 'analytic'],
      ['dy.top', -0.000476190476, 0.002, 'rel', 'analytic'],
    ],
    async compute() {
      const traction = { x: ([x, y]: Position) => (100 * x) / Math.hypot(x, y) };
      const { solution } = await solved({
        ...quarter([32, 24], (u) => [100 ** u, 100 ** u]),
        loads: [{ group: 'u1', traction }],
      });
      return {
        'sixx.top': solution.probe({ value: 'sig_xx', at: [0, 1] }),
        'siyy.side': solution.probe({ value: 'sig_yy', at: [1, 0] }),
        'dx.side': solution.probe({ value: 'ux', at: [1, 0] }),
        'dy.top': solution.probe({ value: 'uy', at: [0, 1] }),
      };
    },
  },
  {
    name: 'cantilever',
    package: 'fem',
    problem:
      'A 48 × 12 cantilever under a parabolic end shear, with the exact displacements at its root, on 16 × 4 QUAD8.',
    source: 'The closed form of Timoshenko and Goodier',
    expected: [
      ['dy.tip', 0.0089, 0.0001, 'rel', 'analytic'],
      ['dx.corner', -0.0016, 0.0001, 'rel', 'analytic'],
      ['sixx.mid', -1000, 0.001, 'rel', 'analytic'],
      ['reaction.y', -1000, 1e-8, 'rel', 'analytic'],
    ],
    async compute() {
      const [E, nu, L, I, P] = [3e7, 0.3, 48, 144, 1000];
      const { solution } = await solved({
        mesh: boxMesh({ cell: 'QUAD8', divisions: [16, 4], size: [L, 12], origin: [0, -6] }),
        model: 'plane-stress',
        materials: [{ law: elastic.create({ youngModulus: E, poissonRatio: nu }) }],
        supports: [
          {
            group: 'xmin',
            ux: ([, y]) => (-P * y * (2 + nu) * (y * y - 36)) / (6 * E * I),
            uy: ([, y]) => (P * nu * y * y * L) / (2 * E * I),
          },
        ],
        loads: [{ group: 'xmax', traction: { y: ([, y]) => (P * (36 - y * y)) / (2 * I) } }],
        times: [1],
      });
      return {
        'dy.tip': solution.probe({ value: 'uy', at: [L, 0] }),
        'dx.corner': solution.probe({ value: 'ux', at: [L, 6] }),
        'sixx.mid': solution.probe({ value: 'sig_xx', at: [L / 2, 6] }),
        'reaction.y': solution.probe({ reaction: 'y', group: 'xmin' }),
      };
    },
  },
];
