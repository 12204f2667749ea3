import { up, upg, upo } from '@asterion/elements-inco';
import type { QuadratureChoice } from '@asterion/fem';
import type { ElementState, Formulation } from '@asterion/fem/element';
import { simoMiehe } from '@asterion/finite-strain';
import { elastic } from '@asterion/laws-von-mises';
import { boxMesh, type CellType, referenceCell } from '@asterion/mesh';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Values, VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { prefixed } from '../../values.ts';
import { upstream, valuesAt } from './common.ts';

const [E, NU] = [120, 0.499999];

async function manufactured(formulation: Formulation, cell: CellType, n: number): Promise<Values> {
  const { solution } = await solved({
    mesh: boxMesh({ cell, divisions: [n, n], size: [2, 2], origin: [-1, -1] }),
    model: 'plane-strain',
    formulation,
    materials: [{ law: elastic.create({ E, NU }) }],
    supports: ['xmin', 'xmax', 'ymin', 'ymax'].map((group) => ({ group, ux: 0, uy: 0 })),
    loads: [
      {
        bodyForce: {
          x: ([x, y]) => 40 * y * (-1.5 * x ** 4 + 6 * x * x - 3 * x * x * y * y + y * y - 2.5) - 15 * x * x * (y - 1),
          y: ([x, y]) => 40 * x * (1.5 * y ** 4 - 6 * y * y + 3 * x * x * y * y - x * x + 2.5) - 3 * y * y - 5 * x ** 3,
        },
      },
    ],
    times: [0],
  });
  return valuesAt(solution, { b: [0.5, 0.5] });
}

/** The null vectors of one free element's matrix, less its rigid motions. */
function spuriousModes(cellType: CellType, quadrature: QuadratureChoice): number {
  const { dimension } = referenceCell(cellType);
  const mesh = boxMesh({ cell: cellType, divisions: Array(dimension).fill(1), size: Array(dimension).fill(1) });
  const { nodes, firstCell } = mesh.blocks.find(({ type }) => type === cellType) ?? mesh.blocks[0];
  const model = dimension === 3 ? '3d' : 'plane-strain';
  const elements = up().createElements({
    mesh,
    cellType,
    cells: Int32Array.of(firstCell),
    nodes,
    model,
    thickness: 1,
    quadrature,
    law: elastic.create({ E: 1, NU: 0.3 }),
  });
  const size = elements.layout.length;
  const vector = () => new Float64Array(size);
  const state: ElementState = {
    values: vector(),
    wanted: 'tangent',
    force: vector(),
    scale: vector(),
    matrix: new Float64Array(size * size),
  };
  elements.evaluate(0, state);
  const { diagonal } = new SingularValueDecomposition(Matrix.from1DArray(size, size, Array.from(state.matrix)));
  return diagonal.filter((value) => value < 1e-11).length - (dimension === 3 ? 6 : 3);
}

const MANUFACTURED = 'A clamped square with ν = 0.499999, under the body force of a known polynomial solution:';

export const cases: VerificationCase[] = [
  {
    ...upstream('ssnp176a'),
    problem: `${MANUFACTURED} sub-grid scales.`,
    expected: [
      ['dx.b', -0.052734375, 0.001, 'rel', 'analytic'],
      ['dy.b', 0.052734375, 0.001, 'rel', 'analytic'],
    ],
    compute: () => manufactured(upo({ stabilisation: (1e-4 * E) / (1 + NU) }), 'QUAD4', 40),
  },
  {
    ...upstream('ssnp176b'),
    problem: `${MANUFACTURED} three fields, two fields and the bubble.`,
    expected: [
      ['n40.dx.b', -0.052734375, 1e-5, 'rel', 'analytic'],
      ['n40.pres.b', -0.1875, 0.01, 'rel', 'analytic'],
      ['n120.dy.b', 0.052734375, 0.001, 'rel', 'analytic'],
      ['n120.pres.b', -0.1875, 0.001, 'rel', 'analytic'],
      ['mini.dx.b', -0.052734375, 0.005, 'rel', 'analytic'],
    ],
    compute: async () => ({
      ...prefixed('n40', await manufactured(upg(), 'QUAD8', 40)),
      ...prefixed('n120', await manufactured(up(), 'QUAD8', 120)),
      ...prefixed('mini', await manufactured(up(), 'TRIA3', 40)),
    }),
  },
  {
    name: 'swelling-gradient',
    package: 'elements-inco',
    problem: 'A strip under a small body force, with a penalty on the gradient of swelling.',
    source: 'The closed form of the linearised problem',
    expected: [
      ['gonf.x0', 8.0267714e-6, 0.001, 'rel', 'derived'],
      ['gonf.x1', 1.9732286e-6, 0.005, 'rel', 'derived'],
      ['dx.x0.5', 3.41522849e-6, 0.001, 'rel', 'derived'],
    ],
    async compute() {
      const { solution } = await solved({
        mesh: boxMesh({ cell: 'QUAD8', divisions: [20, 1], size: [1, 0.1] }),
        model: 'plane-strain',
        formulation: upg({ swellingGradient: 48 }),
        materials: [{ law: simoMiehe(elastic.create({ E: 1000, NU: 0.25 })) }],
        supports: [
          { group: 'all', uy: 0 },
          { group: 'xmin', ux: 0 },
        ],
        loads: [{ bodyForce: { x: 0.012 } }],
        times: [0],
      });
      return valuesAt(solution, { x0: [0, 0], 'x0.5': [0.5, 0], x1: [1, 0] });
    },
  },
  {
    name: 'zero-modes',
    package: 'elements-inco',
    problem: 'The zero-energy modes of one free two-field element, beyond its rigid motions.',
    source: 'An independent count',
    expected: [
      ['quad8.2x2', 1, 0, 'abs', 'derived'],
      ['quad8.3x3', 0, 0, 'abs', 'derived'],
      ['hexa20.2x2x2', 6, 0, 'abs', 'derived'],
      ['tetra10.4', 0, 0, 'abs', 'derived'],
    ],
    compute: () => ({
      'quad8.2x2': spuriousModes('QUAD8', 'reduced'),
      'quad8.3x3': spuriousModes('QUAD8', 'full'),
      'hexa20.2x2x2': spuriousModes('HEXA20', 'reduced'),
      'tetra10.4': spuriousModes('TETRA10', 'full'),
    }),
  },
];
