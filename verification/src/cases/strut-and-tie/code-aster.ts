import { boxMesh, cellCentroid, cellNodes, createMesh, type Mesh } from '@asterion/mesh';
import {
  groundStructure,
  type Point,
  type PointSupport,
  sizeTruss,
  solveElastic,
  solveTruss,
  stressExtrema,
  type Truss,
} from '@asterion/stm-optimizer';
import type { Values, VerificationCase } from '../../case.ts';
import { prefixed, withRegressions } from '../../values.ts';
import { barsOf, DEEP_BEAM_WITH_OPENING, pinAndRoller, rectangle, SIZING, valuesOf } from './common.ts';

type Model = 'plane-stress' | 'plane-strain';
const STRENGTHS = { strutStress: 35e6, tieStress: 500e6, concreteModulus: 2.1e9, steelModulus: 2.1e10 };
const CONCRETE = { youngModulus: 2.1e9, poissonRatio: 0.2 };
const STEP = 0.05;

const alongBase = (from: number, to: number, fix: PointSupport['fix']): PointSupport[] =>
  Array.from({ length: Math.round((to - from) / STEP) + 1 }, (_, i) => ({ at: [from + i * STEP, 0], fix }));

async function wall(model: Model): Promise<Values> {
  const shape = { outline: rectangle(0, 0, 1, 1) };
  const mesh = boxMesh({ cell: 'QUAD4', size: [1, 1], divisions: [20, 20] });
  const solution = await solveElastic({
    ...CONCRETE,
    mesh,
    model,
    supports: alongBase(STEP, 1, 'xy'),
    loads: [{ at: [0, 1], force: [3e6, 0] }],
  });
  const valleys = stressExtrema(solution, shape, { step: [STEP, STEP], truncated: true }).filter(
    ({ kind }) => kind === 'valley',
  );
  const [top] = valleys.toSorted((a, b) => b.at[1] - a.at[1]);
  const nodes: Point[] = [
    [0, 0],
    [0.15, 0.95],
    [0.95, 0],
    [0, 1],
  ];
  if (model === 'plane-strain') nodes.push([0.1, 0.05]);
  const supports = [0, 2, 4].filter((node) => node < nodes.length).map((node) => ({ node, fix: 'xy' as const }));
  const truss: Truss = {
    nodes,
    bars: groundStructure(shape, nodes, 7),
    supports,
    loads: [{ node: 3, force: [-3e6, 0] }],
  };
  return withRegressions({
    'base.ux': solution.probe({ value: 'ux', at: [0, 1] }),
    'base.smin': top.stress,
    ...prefixed('valleys', { count: valleys.length, top_x: top.at[0], top_y: top.at[1] }),
    ...valuesOf(sizeTruss(truss, STRENGTHS, SIZING)),
  });
}

function piercedGrid(): Mesh {
  const grid = boxMesh({ cell: 'QUAD4', size: [7.5, 4.7], divisions: [150, 94] });
  const cells = [...(grid.cellGroups.get('all') ?? [])].filter((cell) => {
    const [x, y] = cellCentroid(grid, cell);
    return Math.min(x, y) < 0.5 || Math.max(x, y) > 2;
  });
  return createMesh({
    coordinates: grid.coordinates,
    blocks: [{ type: 'QUAD4', nodes: cells.flatMap((cell) => [...cellNodes(grid, cell)]) }],
  });
}

async function beam(model: Model, ground: string, kept: string): Promise<Values> {
  const solution = await solveElastic({
    ...CONCRETE,
    mesh: piercedGrid(),
    model,
    supports: [...alongBase(0, 0.4, 'xy'), ...alongBase(0.5, 0.5, 'xy'), ...alongBase(6.45, 7, 'y')],
    loads: [{ at: [4.75, 4.7], force: [0, -3e6] }],
  });
  const nodes: Point[] = [
    [0.45, 0],
    [0.25, 2.3],
    [2.03, 1.97],
    [2.65, 4.65],
    [4.75, 4.68],
    [7, 0],
    [7.45, 1.4],
    [2, 0.5],
  ];
  const trussOf = (names: string): Truss => ({
    nodes,
    bars: barsOf(names),
    supports: pinAndRoller(0, 5),
    loads: [{ node: 4, force: [0, -3e6] }],
  });
  const sizing = valuesOf(sizeTruss(trussOf(ground), STRENGTHS, SIZING));
  return withRegressions({
    'base.uy': solution.probe({ value: 'uy', at: [4.75, 4.7] }),
    ...prefixed('sized', sizing),
    'squared.n.16': sizing['n.16'],
    ...prefixed('topo', valuesOf(solveTruss(trussOf(kept), STRENGTHS))),
    'bar23.admissible': groundStructure(DEEP_BEAM_WITH_OPENING, [nodes[1], nodes[2]]).length,
  });
}

const GROUND = '12 16 18 24 25 45 46 47 48 56 57 58 67 68 78';
const ofWall = { package: 'stm-optimizer', source: 'Code_Aster test SSNP105' };
const ofBeam = {
  package: 'stm-optimizer',
  source: 'Code_Aster test SSNP106',
  caveats: [
    "The nodes and bars are Code_Aster's, taken as input. The row squared records its stiffness E A²/L, which is not copied.",
  ],
};

export const cases: VerificationCase[] = [
  {
    ...ofWall,
    name: 'ssnp105a',
    problem: 'A square wall pushed at a corner, in plane stress',
    expected: [
      ['base.ux', 0.0190828613, 1e-6, 'rel', 'derived'],
      ['base.smin', -28823346, 1e-6, 'rel', 'derived'],
      ['valleys.count', 3, 0, 'abs', 'derived'],
      ['valleys.top_x.nr', 0.15, 1e-6, 'rel', 'code_aster'],
      ['valleys.top_y', 0.95, 1e-6, 'rel', 'derived'],
      ['n.12.nr', -2184630, 0.001, 'rel', 'code_aster'],
      ['a.12.nr', 0.0624179, 0.001, 'rel', 'code_aster'],
      ['n.24.nr', 3162280, 0.001, 'rel', 'code_aster'],
      ['a.24.nr', 0.00632456, 0.001, 'rel', 'code_aster'],
      ['n.23', 4128446.21, 0.001, 'rel', 'derived'],
      ['n.34', 0, 1000, 'abs', 'derived'],
      ['w', 185671.415, 0.001, 'rel', 'derived'],
      ['steel', 0.0112548476, 0.001, 'rel', 'derived'],
    ],
    compute: () => wall('plane-stress'),
  },
  {
    ...ofWall,
    name: 'ssnp105b',
    problem: 'The same wall in plane strain',
    expected: [
      ['base.ux', 0.0184735789, 1e-6, 'rel', 'derived'],
      ['base.smin', -28741985.2, 1e-6, 'rel', 'derived'],
      ['valleys.count', 4, 0, 'abs', 'derived'],
      ['n.14.nr', -1000000, 0.001, 'rel', 'code_aster'],
      ['a.14.nr', 0.028571429710642082, 0.001, 'rel', 'code_aster'],
      ['w', 185671.415, 0.001, 'rel', 'derived'],
    ],
    compute: () => wall('plane-strain'),
  },
  {
    ...ofBeam,
    name: 'ssnp106a',
    problem: 'A deep beam with an opening, in plane stress',
    expected: [
      ['base.uy', -0.00822003539, 1e-6, 'rel', 'derived'],
      ['sized.w', 644479.1, 0.005, 'rel', 'derived'],
      ['sized.steel', 0.0202825, 0.01, 'rel', 'derived'],
      ['sized.ry1', 1030534.351, 1e-6, 'rel', 'derived'],
      ['sized.n.24.nr', -492021.6589721441, 0.003, 'rel', 'code_aster'],
      ['topo.n.24.nr', -492021.6589721441, 1e-6, 'rel', 'code_aster'],
      ['topo.a.24.nr', 0.0140577616849, 1e-6, 'rel', 'code_aster'],
      ['topo.n.36', 1258323.44, 1e-6, 'rel', 'derived'],
      ['sized.a.16.nr', 1e-6, 1e-6, 'rel', 'code_aster'],
      ['squared.n.16.nr', -0.646235, 1e-5, 'rel', 'code_aster', 'informative'],
      ['bar23.admissible', 0, 0, 'abs', 'derived'],
    ],
    compute: () => beam('plane-stress', `${GROUND} 23 34 35 36 37 38`, '12 18 23 24 25 34 36 38 45 56 58'),
  },
  {
    ...ofBeam,
    name: 'ssnp106b',
    problem: 'The same beam in plane strain',
    expected: [
      ['base.uy', -0.00790540616, 1e-6, 'rel', 'derived'],
      ['sized.w', 1080964.3, 0.005, 'rel', 'derived'],
      ['sized.steel', 0.04185, 0.01, 'rel', 'derived'],
      ['sized.ry1', 1030534.351, 1e-6, 'rel', 'derived'],
      ['sized.n.16.nr', 3194656.438357948, 0.001, 'rel', 'code_aster'],
      ['sized.a.16.nr', 0.00638931, 0.001, 'rel', 'code_aster'],
      ['topo.n.56.nr', -2295620, 1e-5, 'rel', 'code_aster'],
      ['topo.a.56.nr', 0.0655892, 1e-5, 'rel', 'code_aster'],
      ['topo.steel', 0.0570188665, 1e-6, 'rel', 'derived'],
    ],
    compute: () => beam('plane-strain', GROUND, '12 18 24 25 45 48 56 58 68'),
  },
];
