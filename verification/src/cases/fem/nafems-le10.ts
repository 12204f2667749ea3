import { elastic } from '@asterion/laws-von-mises';
import { mappedMesh, withNodeGroup } from '@asterion/mesh';
import type { VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';

export const cases: VerificationCase[] = [
  {
    name: 'nafems-le10',
    package: 'fem',
    problem:
      'A quarter of a thick elliptic plate with an elliptic hole, under 1 MPa on its upper face, on 8 × 12 × 8 HEXA20.',
    source: 'NAFEMS benchmark LE10; the reaction is the area of the face',
    caveats: ['The stress is extrapolated from the Gauss points to a curved boundary, on a coarse mesh.'],
    expected: [
      ['siyy.d', -5.38, 0.04, 'rel', 'external'],
      ['reaction.z', 5.44869976, 1e-5, 'rel', 'analytic'],
    ],
    async compute() {
      const plate = mappedMesh({
        cell: 'HEXA20',
        divisions: [8, 12, 8],
        centred: true,
        map: (u, v, w) => [
          (2 + 1.25 * u * u) * Math.cos((Math.PI / 2) * v),
          (1 + 1.75 * u * u) * Math.sin((Math.PI / 2) * v),
          0.6 * w - 0.3,
        ],
      });
      const onMidline = (x: number, y: number, z: number) =>
        Math.abs(z) < 1e-9 && Math.hypot(x / 3.25, y / 2.75) > 1 - 1e-9;
      const { solution } = await solved({
        mesh: withNodeGroup(plate, 'midline', onMidline),
        model: '3d',
        materials: [{ law: elastic.create({ youngModulus: 210_000, poissonRatio: 0.3 }) }],
        supports: [
          { group: 'v0', uy: 0 },
          { group: 'v1', ux: 0 },
          { group: 'u1', ux: 0, uy: 0 },
          { group: 'midline', uz: 0 },
        ],
        loads: [{ group: 'w1', pressure: 1 }],
        times: [1],
      });
      return {
        'siyy.d': solution.probe({ value: 'sig_yy', at: [2, 0, 0.3] }),
        'reaction.z': solution.probe({ reaction: 'z', group: 'midline' }),
      };
    },
  },
];
