import type { Solution } from '@asterion/fem';
import { createConditions, type Parameters, tensor } from '@asterion/kernel';
import { druckerPrager, druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import { localisationField } from '@asterion/laws-drucker-prager/localisation';
import { boxMesh, withCellGroup } from '@asterion/mesh';
import type { Values, VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { withRegressions } from '../../values.ts';
import { CONFINED, CONFINEMENT, DILATANT, LINEAR } from './materials.ts';

const CELL = 0.05;
const isWeak = (x: number, y: number) => x < CELL && y < CELL;
const COLUMNS = ['indice', 'angle1', 'angle2', 'angle3', 'angle4'];

/** The indicator and angles at the Gauss points next to the corners of the two lowest cells on the left. */
function indicators(solution: Solution): Record<string, number> {
  const { values, positions } = solution.pointField('localisation');
  const points = Array.from({ length: positions.length / 3 }, (_, i) => ({
    x: positions[3 * i],
    y: positions[3 * i + 1],
    row: values.subarray(5 * i, 5 * i + 5),
  }));
  const found: Record<string, number> = {
    count_m1: points.filter(({ x, y, row }) => isWeak(x, y) && row[0] === 1).length,
    sum: values.reduce((sum, value) => sum + value),
  };
  const near = 0.5 - Math.sqrt(0.15);
  for (const [cell, bottom] of Object.entries({ m1: 0, m11: 1 })) {
    for (const [i, [u, v]] of [
      [near, near],
      [1 - near, near],
      [1 - near, 1 - near],
      [near, 1 - near],
    ].entries()) {
      const point = points.find(({ x, y }) => Math.hypot(x / CELL - u, y / CELL - bottom - v) < 1e-6);
      for (const [k, name] of COLUMNS.entries()) found[`${name}_${cell}_p${i + 1}`] = point?.row[k] ?? Number.NaN;
    }
  }
  return found;
}

async function block(sound: Parameters, weak: Parameters): Promise<Values> {
  const grid = boxMesh({ cell: 'QUAD8', divisions: [10, 20], size: [0.5, 1] });
  const mesh = withCellGroup(withCellGroup(grid, 'weak', isWeak), 'sound', (x, y) => !isWeak(x, y));
  const material = (group: string, more: Parameters) => ({
    group,
    law: druckerPrager.create({ E: 5.8e9, NU: 0.3, ALPHA: 0.33, P_ULTM: 0.01, ...more }),
    initialStress: CONFINED,
  });
  const values: Record<string, number> = {};
  await solved(
    {
      mesh,
      model: 'plane-strain',
      materials: [material('sound', { SY: 2.11e6, ...sound }), material('weak', { SY: 2e6, ...weak })],
      supports: [
        { group: 'ymin', uy: 0 },
        { group: 'xmin', ux: 0 },
        {
          group: 'ymax',
          uy: [
            [0, 0],
            [7, -2.1e-3],
            [19, -2.46e-3],
          ],
        },
      ],
      loads: [{ group: 'xmax', pressure: -CONFINEMENT }],
      times: [{ to: 19, steps: 19 }],
      derivedFields: [localisationField(2)],
      newton: { tolerance: 1e-8 },
    },
    {
      onStep(solution, [step]) {
        if (step < 17) return;
        const found = { ...indicators(solution), reaction: solution.probe({ reaction: 'y', group: 'ymax' }) };
        for (const [name, value] of Object.entries(found))
          Object.assign(values, { [`${name}.s${step}`]: value, [`${name}.s${step}.aster`]: value });
      },
    },
  );
  return withRegressions(values);
}

const WRONG_ANGLES =
  "Code_Aster's published angles, and their sum, mix up Mandel and tensor components; they are informative, and ours differ on purpose.";

export const cases: VerificationCase[] = [
  {
    name: 'ssnp125a',
    package: 'laws-drucker-prager',
    problem: "A confined block with one weaker cell is compressed until Rice's criterion is met; linear softening.",
    source: 'Code_Aster test ssnp125a, and an independent computation of its angles',
    caveats: [WRONG_ANGLES],
    expected: [
      ['reaction.s17', -6437870.703, 1e-5, 'rel', 'derived'],
      ['count_m1.s17', 0, 0.5, 'abs', 'derived'],
      ['count_m1.s19.nr', 9, 0.5, 'abs', 'code_aster'],
      ['indice_m11_p1.s19.nr', 1, 0.5, 'abs', 'code_aster'],
      ['angle1_m1_p1.s19', -32.69093153, 0.01, 'abs', 'derived'],
      ['angle1_m1_p1.s19.aster', -32.027869152121, 0.01, 'abs', 'code_aster', 'informative'],
      ['angle4_m1_p2.s19.aster', 30.896009312699, 0.01, 'abs', 'code_aster', 'informative'],
      ['angle2_m1_p3.s19', -26.65634348, 0.01, 'abs', 'derived'],
      ['angle2_m1_p3.s19.aster', -26.872639299543, 0.01, 'abs', 'code_aster', 'informative'],
      ['angle2_m1_p4.s19.aster', -24.840094226638, 0.01, 'abs', 'code_aster', 'informative'],
      ['angle4_m11_p1.s19', 31.92317792, 0.01, 'abs', 'derived'],
      ['angle4_m11_p1.s19.aster', 31.407521747504, 0.01, 'abs', 'code_aster', 'informative'],
    ],
    compute: () => block({ H: -2e8 }, { H: -2e8 }),
  },
  {
    name: 'ssnp125b',
    package: 'laws-drucker-prager',
    problem: 'The same block with parabolic softening.',
    source: 'Code_Aster test ssnp125b',
    caveats: [WRONG_ANGLES],
    expected: [
      ['reaction.s17', -6411899.698, 1e-5, 'rel', 'derived'],
      ['count_m1.s17', 0, 0.5, 'abs', 'derived'],
      ['count_m1.s19.nr', 9, 0.5, 'abs', 'code_aster'],
      ['indice_m11_p1.s19.nr', 1, 0.5, 'abs', 'code_aster'],
      ['sum.s19.nr', 284.94887633337, 0.0001, 'rel', 'code_aster', 'informative'],
    ],
    compute: () => block({ SY_ULTM: 0.47e6 }, { SY_ULTM: 0.44e6 }),
  },
  {
    name: 'dp-rice',
    package: 'laws-drucker-prager',
    problem: "Rice's indicator and the band angles at four given plastic states.",
    source: 'An independent solution of the quartic, confirmed on the acoustic tensor',
    expected: [
      ['indice.a', 0, 0.5, 'abs', 'derived'],
      ['indice.b', 1, 0.5, 'abs', 'derived'],
      ['angle3.b', 17.42276642, 1e-5, 'abs', 'derived'],
      ['angle4.b', 33.5912258, 1e-5, 'abs', 'derived'],
      ['indice.c', 1, 0.5, 'abs', 'derived'],
      ['angle1.c', 3.278671843, 1e-5, 'abs', 'derived'],
      ['angle2.c', 19.44713123, 1e-5, 'abs', 'derived'],
      ['angle3.c', 54.29266406, 1e-5, 'abs', 'derived'],
      ['angle4.c', 70.46112345, 1e-5, 'abs', 'derived'],
      ['indice.d', 1, 0.5, 'abs', 'derived'],
      ['angle1.d', -3.848192091, 1e-5, 'abs', 'derived'],
      ['angle4.d', 77.58798738, 1e-5, 'abs', 'derived'],
    ],
    compute() {
      const linear = druckerPrager.create(LINEAR);
      const states = [
        ['a', linear, { xx: -2e6, yy: -13e6, zz: -4.5e6 }],
        ['b', linear, { xx: -2e6, yy: -12e6, zz: -10e6 }],
        ['c', linear, { xx: -5.6e6, yy: -8.4e6, zz: -10e6, xy: 4.8e6 }],
        ['d', druckerPragerNonAssociated.create(DILATANT), { xx: -5.6e6, yy: -8.4e6, zz: -9e6, xy: 4.8e6 }],
      ] as const;
      const out = new Float64Array(5);
      const entries = states.flatMap(([name, law, stress]) => {
        const point = {
          strain: tensor(),
          stress: tensor(stress),
          state: Float64Array.of(0.002, 0, 1),
          conditions: createConditions(),
        };
        localisationField(2).compute(law, point, out);
        return COLUMNS.map((column, k) => [`${column}.${name}`, out[k]]);
      });
      return Object.fromEntries(entries);
    },
  },
];
