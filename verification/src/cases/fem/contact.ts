import { elastic } from '@asterion/laws-von-mises';
import { boxMesh, groupNodes, mappedMesh } from '@asterion/mesh';
import type { VerificationCase } from '../../case.ts';
import { probeValues, solved } from '../../solved.ts';

const materials = () => [{ law: elastic.create({ E: 210_000, NU: 0.3 }) }];

export const cases: VerificationCase[] = [
  {
    name: 'contact-gap',
    package: 'fem',
    problem: 'A block is lowered towards a rigid plane, pressed on it, and lifted again.',
    source: 'The uniform state, in closed form',
    expected: [
      ['force.s1', 0, 1e-6, 'abs', 'analytic'],
      ['force.s2', 2307.69231, 1e-6, 'rel', 'analytic'],
      ['dx.s2', 0.00428571429, 1e-6, 'rel', 'analytic'],
      ['force.s3', 0, 1e-6, 'abs', 'analytic'],
      ['dy.s3', -0.005, 1e-6, 'rel', 'analytic'],
    ],
    async compute() {
      const { history } = await solved({
        mesh: boxMesh({ cell: 'QUAD4', divisions: [2, 4], size: [10, 20] }),
        model: 'plane-strain',
        materials: materials(),
        supports: [
          { group: 'xmin', ux: 0 },
          {
            group: 'ymax',
            uy: [
              [0, 0],
              [1, -0.005],
              [2, -0.03],
              [3, -0.005],
            ],
          },
        ],
        contacts: [{ group: 'ymin', plane: { point: [0, -0.01], normal: [0, 1] } }],
        times: [1, 2, 3],
        probes: [
          { name: 'force', reaction: 'y', group: 'ymin' },
          { name: 'dx', value: 'ux', at: [10, 0] },
          { name: 'dy', value: 'uy', at: [0, 0] },
        ],
      });
      return probeValues(history, (step) => `s${step}`);
    },
  },
  {
    name: 'hertz',
    package: 'fem',
    problem: 'An elastic block rests on a rigid cylinder of radius 50 mm, under 3600 N/mm.',
    source: "Hertz's solution for line contact",
    expected: [
      ['force', 1800, 1e-6, 'rel', 'analytic'],
      ['p0', 2299.74807, 0.01, 'rel', 'analytic'],
      ['a.moment', 0.996557497, 0.01, 'rel', 'analytic'],
      ['a.last', 0.996557497, 0.1, 'rel', 'analytic'],
    ],
    async compute({ plot }) {
      const graded = (u: number) => (20 * Math.sinh(5 * u)) / Math.sinh(5);
      const { solution } = await solved({
        mesh: mappedMesh({ cell: 'QUAD4', divisions: [60, 60], map: (u, v) => [graded(u), graded(v)] }),
        model: 'plane-strain',
        materials: materials(),
        supports: [{ group: 'u0', ux: 0 }],
        loads: [{ group: 'v1', pressure: 90 }],
        contacts: [{ group: 'v0', stop: { direction: [0, -1], gap: ([x]) => (x * x) / (2 * 50) } }],
        times: [0],
      });
      const { values } = solution.nodalField('contact_force');
      const touching = Array.from(groupNodes(solution.mesh, 'v0'), (node) => ({
        x: solution.mesh.coordinates[3 * node],
        force: values[node],
      }))
        .filter(({ force }) => force > 0)
        .sort((a, b) => a.x - b.x);
      const total = touching.reduce((sum, { force }) => sum + force, 0);
      plot({
        title: 'Nodal contact forces',
        xLabel: 'x (mm)',
        yLabel: 'N/mm',
        series: [{ name: 'computed', x: touching.map(({ x }) => x), y: touching.map(({ force }) => force) }],
      });
      return {
        force: total,
        p0: touching[0].force / (touching[1].x / 2),
        'a.moment': 2 * Math.sqrt(touching.reduce((sum, { x, force }) => sum + force * x * x, 0) / total),
        'a.last': touching[touching.length - 1].x,
      };
    },
  },
];
