import { type History, historyFunction, type Law, type Times } from '@asterion/kernel';
import { isotropicTabulated } from '@asterion/laws-von-mises';
import { mappedMesh } from '@asterion/mesh';
import type { Expected } from '../../case.ts';
import { readChecks, stepsTo } from '../../point.ts';
import { solved } from '../../solved.ts';
import { ramp } from '../../values.ts';
import { lawOf, VOCE_CURVE } from '../chaboche/common.ts';
import { withBothAlgorithms } from './algorithms.ts';

const POINTS = Object.entries({ a: [0, 10], b: [10, 0], d: [100, 0], g: [0, 150] });
const PROBES = POINTS.flatMap(([point, at]) =>
  ['ux', 'uy', 'sig_xx', 'sig_yy', 'p'].map((value) => ({ name: `${value}_${point}`, value, at })),
);

/** Rays from the hole to the edges, graded towards the hole. */
function quarterPlate(u: number, v: number): number[] {
  const s = (30 ** u - 1) / 29;
  const [x, y] = v <= 0.5 ? [100, 300 * v] : [200 - 200 * v, 150];
  return [(1 - s) * 10 * Math.cos((Math.PI / 2) * v) + s * x, (1 - s) * 10 * Math.sin((Math.PI / 2) * v) + s * y];
}

const plateCase = (
  name: string,
  loading: string,
  expected: readonly Expected[],
  setUp: () => { law: Law; traction: History; times: Times },
) =>
  withBothAlgorithms(
    {
      name,
      problem: `A plate with a hole, ${loading}, on 16 × 16 QUAD8.`,
      source: `Code_Aster's test ${name}; the derived values come from a refined mesh`,
      caveats: [
        "The original mesh is not available, so the tolerances on Code_Aster's values allow for the change of mesh.",
      ],
      expected,
    },
    async (planeStress, { plot }) => {
      const { law, traction, times } = setUp();
      const factor = historyFunction(traction);
      const { history } = await solved({
        mesh: mappedMesh({ cell: 'QUAD8', divisions: [16, 16], map: quarterPlate }),
        model: 'plane-stress',
        planeStress,
        materials: [{ law }],
        supports: [
          { group: 'v0', uy: 0 },
          { group: 'v1', ux: 0 },
        ],
        loads: [{ group: 'u1', traction: { y: ([, y], time) => (y > 150 - 1e-9 ? factor.at(time) : 0) } }],
        times,
        probes: PROBES,
      });
      const rows = [history.columns.map(() => 0), ...history.rows];
      const series = [
        {
          name: 'computed',
          x: rows.map((row) => row[history.columns.indexOf('uy_a')]),
          y: rows.map(([time]) => factor.at(time)),
        },
      ];
      plot({ title: 'Opening of the hole', xLabel: 'uy at its top (mm)', yLabel: 'traction (MPa)', series });
      return readChecks(expected, (_, time) => {
        const row = history.rows.find(([instant]) => Math.abs(instant - time) < 1e-3) ?? [];
        return Object.fromEntries(history.columns.map((column, i) => [column, row[i]]));
      });
    },
  );

export const cases = [
  plateCase(
    'forma03d',
    'pulled to 95% of its limit load',
    [
      ['sig_yy_b.t66.667', 200, 0.021, 'rel', 'analytic'],
      ['infinite.sig_xx_a.t66.667', -66.6666666667, 0.02, 'rel', 'analytic', 'informative'],
      ['sig_yy_g.t230', 230, 0.003, 'rel', 'analytic'],
      ['sig_xx_a.t66.667', -69.36635, 0.01, 'rel', 'derived'],
      ['uy_g.t66.667', 0.05112185, 0.0002, 'rel', 'derived'],
      ['ux_b.t66.667', -0.003468962, 0.001, 'rel', 'derived'],
      ['uy_g.t230', 2.398811, 0.002, 'rel', 'derived'],
      ['uy_a.t230', 1.311768, 0.003, 'rel', 'derived'],
      ['ux_d.t230', -1.168163, 0.003, 'rel', 'derived'],
      ['p_b.t230', 0.3351086, 0.02, 'rel', 'derived'],
    ],
    () => ({
      law: lawOf('VMIS_CIN1_CHAB', { E: 200_000, NU: 0.3, R_0: 200, R_I: 270, B: 50, C_I: 0, G_0: 0 }),
      traction: ramp(230, 230),
      times: stepsTo([200 / 3, 1], [230, 30]),
    }),
  ),
  plateCase(
    'forma03b',
    'with a tabulated hardening, pulled and released',
    [
      ['sig_yy_b.t10.nr', 30.6077958737, 0.01, 'rel', 'code_aster'],
      ['sig_yy_b.t230.nr', 271.642151153, 0.015, 'rel', 'code_aster'],
      ['sig_xx_a.t230.nr', -213.06249364, 0.03, 'rel', 'code_aster'],
      ['p_b.t230.nr', 0.3251779025, 0.05, 'rel', 'code_aster'],
      ['sig_yy_b.t300.nr', -271.777841344, 0.015, 'rel', 'code_aster'],
      ['p_b.t300.nr', 0.327601333404, 0.05, 'rel', 'code_aster'],
      ['sig_xx_a.t10.nr', -9.9967257536, 0.01, 'rel', 'code_aster', 'informative'],
      ['p_a.t230.nr', 0.00369151195696, 0.01, 'rel', 'code_aster', 'informative'],
      ['sig_xx_a.t300.nr', 23.8828857921, 0.01, 'rel', 'code_aster', 'informative'],
      ['uy_g.t230', 2.414611, 0.002, 'rel', 'derived'],
      ['uy_g.t300', 2.238179, 0.002, 'rel', 'derived'],
    ],
    () => ({
      law: isotropicTabulated.create({ NU: 0.3, SIGM: VOCE_CURVE }),
      traction: [
        [0, 0],
        [230, 230],
        [300, 0],
      ],
      times: stepsTo([10, 1], [230, 30], [300, 10]),
    }),
  ),
];
