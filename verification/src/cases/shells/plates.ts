import { cellForces, shell } from '@asterion/elements-shell';
import { elastic, isotropicLinear } from '@asterion/laws-von-mises';
import { boxMesh, mappedMesh } from '@asterion/mesh';
import type { Expected, Values, VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { prefixed, ramp } from '../../values.ts';

const CELLS = ['QUAD4', 'TRIA3'] as const;
type Cell = (typeof CELLS)[number];

const onBoth = (rows: readonly Expected[], compute: (cell: Cell) => Promise<Values>) => ({
  package: 'elements-shell',
  expected: CELLS.flatMap((cell) =>
    rows.map(([check, ...rest]): Expected => [`${cell.toLowerCase()}.${check}`, ...rest]),
  ),
  compute: async (): Promise<Values> =>
    Object.assign(
      {},
      ...(await Promise.all(CELLS.map(async (cell) => prefixed(cell.toLowerCase(), await compute(cell))))),
    ),
});

/** Navier's series for a unit square under unit pressure, with D = 1 and ν = 0.3. */
function series(term: (m: number, n: number) => number): number {
  let sum = 0;
  for (let m = 1; m < 800; m += 2) {
    for (let n = 1; n < 800; n += 2)
      sum += (16 * term(m * Math.PI, n * Math.PI)) / (Math.PI ** 6 * m * n * (m * m + n * n) ** 2);
  }
  return sum;
}
const middle = (a: number, b: number) => Math.sin(a / 2) * Math.sin(b / 2);
const DIVISIONS = 24;
const EDGE_CELL = 0.5 / DIVISIONS;

async function navier(cell: Cell, thickness: number): Promise<Values> {
  const { solution } = await solved({
    mesh: boxMesh({ cell, size: [1, 1], divisions: [DIVISIONS, DIVISIONS] }),
    model: '3d',
    formulation: shell({ thickness }),
    materials: [{ law: elastic.create({ youngModulus: (12 * 0.91) / thickness ** 3, poissonRatio: 0.3 }) }],
    supports: [
      ...['xmin', 'xmax'].map((group) => ({ group, ux: 0, uy: 0, uz: 0, rx: 0 })),
      ...['ymin', 'ymax'].map((group) => ({ group, uz: 0, ry: 0 })),
    ],
    loads: [{ group: 'all', pressure: 1 }],
    times: [1],
  });
  const atEdge = cellForces(solution).filter(
    ({ centre: [x, y] }) => x < 2 * EDGE_CELL && Math.abs(y - 0.5) < 2 * EDGE_CELL,
  );
  return {
    deflection: -solution.probe({ value: 'uz', at: [0.5, 0.5, 0] }),
    moment: -solution.probe({ value: 'mxx', at: [0.5, 0.5, 0] }),
    shear: -atEdge.reduce((sum, { forces }) => sum + forces.qx, 0) / atEdge.length,
  };
}

function navierCase(name: string, thickness: number): VerificationCase {
  const shearFlexibility = thickness ** 2 / (5 * 0.7);
  return {
    name,
    problem: `A simply supported square plate under pressure, of span ${1 / thickness} times its thickness`,
    source: "Navier's series, with Mindlin's shear deflection",
    ...onBoth(
      [
        [
          'deflection',
          series((a, b) => middle(a, b) * (1 + shearFlexibility * (a * a + b * b))),
          0.01,
          'rel',
          'analytic',
        ],
        ['moment', series((a, b) => middle(a, b) * (a * a + 0.3 * b * b)), 0.01, 'rel', 'analytic'],
        [
          'shear',
          series((a, b) => a * (a * a + b * b) * Math.cos(a * EDGE_CELL) * Math.sin(b / 2)),
          0.03,
          'rel',
          'analytic',
        ],
      ],
      (cell) => navier(cell, thickness),
    ),
  };
}

async function roof(cell: Cell): Promise<Values> {
  const angle = (40 * Math.PI) / 180;
  const { solution } = await solved({
    mesh: mappedMesh({
      cell,
      divisions: [32, 32],
      map: (u, v) => [25 * u, 25 * Math.sin(angle * v), 25 * Math.cos(angle * v)],
    }),
    model: '3d',
    formulation: shell({ thickness: 0.25 }),
    materials: [{ law: elastic.create({ youngModulus: 4.32e8, poissonRatio: 0, density: 360 }) }],
    supports: [
      { group: 'u0', uy: 0, uz: 0 },
      { group: 'u1', ux: 0, ry: 0, rz: 0 },
      { group: 'v0', uy: 0, rx: 0, rz: 0 },
    ],
    loads: [{ gravity: { z: -1 } }],
    times: [1],
  });
  return { deflection: -solution.probe({ value: 'uz', group: 'v1', take: 'min' }) };
}

async function strip(cell: Cell): Promise<Values> {
  const { solution } = await solved({
    mesh: boxMesh({ cell, size: [1, 0.1], divisions: [4, 1] }),
    model: '3d',
    formulation: shell({ thickness: 0.1 }),
    materials: [{ law: isotropicLinear.create({ E: 200e9, NU: 0.3, SY: 200e6, D_SIGM_EPSI: 2e5 }) }],
    supports: [
      { group: 'xmin', ux: 0, uz: 0, ry: 0 },
      { group: 'ymin', uy: 0 },
      { group: 'xmax', ry: ramp(0.4) },
    ],
    times: [{ to: 1, steps: 20 }],
  });
  return { moment: solution.probe({ value: 'mxx', take: 'mean' }) };
}

export const cases: VerificationCase[] = [
  navierCase('navier-thick', 0.1),
  navierCase('navier-thin', 0.001),
  {
    name: 'scordelis-lo',
    problem: 'A cylindrical roof on diaphragms under its own weight: the sag of the middle of its free edge',
    source: "Scordelis and Lo's roof, with the value of MacNeal and Harder's standard problems",
    ...onBoth([['deflection', 0.3024, 0.02, 'rel', 'external']], roof),
  },
  {
    name: 'plastic-strip',
    problem: 'A strip bent to twenty times its yield curvature',
    source: 'The plastic moment σy h²/4',
    ...onBoth([['moment', (200e6 * 0.1 ** 2) / 4, 0.005, 'rel', 'analytic']], strip),
  },
];
