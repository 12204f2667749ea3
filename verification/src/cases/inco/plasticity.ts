import { upg } from '@asterion/elements-inco';
import type { Solution } from '@asterion/fem';
import { logarithmicStrain, simoMiehe } from '@asterion/finite-strain';
import type { Law, Times } from '@asterion/kernel';
import { isotropicLinear, isotropicTabulated } from '@asterion/laws-von-mises';
import { mappedMesh, withNodeGroup } from '@asterion/mesh';
import { readMesh } from '@asterion/mesh-io';
import type { CaseContext, Values, VerificationCase } from '../../case.ts';
import { solved } from '../../solved.ts';
import { prefixed, ramp, withRegressions } from '../../values.ts';
import { TIGHT, upstream, valuesAt } from './common.ts';

async function cook(
  { plot }: CaseContext,
  {
    law,
    load,
    times,
    solid = false,
  }: {
    law: Law;
    load: number;
    times: Times;
    solid?: boolean;
  },
): Promise<Values> {
  const map = (a: number, b: number, c: number) => [48 * a, 44 * a + b * (44 - 28 * a), c];
  const corner = [48, 60, solid ? 0.5 : 0];
  const { solution, history } = await solved({
    mesh: mappedMesh({ cell: solid ? 'HEXA20' : 'QUAD8', divisions: solid ? [16, 16, 2] : [16, 16], map }),
    model: solid ? '3d' : 'plane-strain',
    formulation: upg(),
    quadrature: solid ? 'reduced' : 'full',
    materials: [{ law }],
    supports: [{ group: 'u0', ux: 0, uy: 0 }, ...(solid ? [{ group: 'all', uz: 0 }] : [])],
    loads: [{ group: 'u1', traction: { y: ramp(load) } }],
    times,
    newton: { tolerance: 1e-8, maxIterations: 40 },
    probes: [{ name: 'uy', value: 'uy', at: corner }],
  });
  const rows = [[0, 0], ...history.rows];
  plot({
    title: 'Load and deflection',
    xLabel: 'uy of the upper corner',
    yLabel: 'shear traction',
    series: [{ name: 'computed', x: rows.map(([, uy]) => uy), y: rows.map(([time]) => load * time) }],
  });
  return valuesAt(solution, { a: corner, c: [24, 37, solid ? 1 : 0] });
}

function saturatingCurve() {
  const range = (from: number, by: number, count: number) => Array.from({ length: count }, (_, i) => from + by * i);
  return [...range(0, 0.003, 19), ...range(0.064, 0.01, 25), ...range(0.4, 0.1, 7)].map((p) => {
    const stress = 0.45 + 0.265 * (1 - Math.exp(-16.93 * p)) + 0.1292 * p;
    return [Number((p + stress / 206.9).toFixed(6)), Number(stress.toFixed(6))] as const;
  });
}

/** The trace of the stress at the Gauss points nearest to the centre and farthest from it. */
function extremeTraces(solution: Solution): Values {
  const { values, positions, weights } = solution.pointField('stress');
  const radii = Array.from(weights, (_, i) => Math.hypot(positions[3 * i], positions[3 * i + 1]));
  const traceAt = (radius: number) =>
    values
      .subarray(6 * radii.indexOf(radius))
      .slice(0, 3)
      .reduce((sum, value) => sum + value);
  return { 'trsig.rmin': traceAt(Math.min(...radii)), 'trsig.rmax': traceAt(Math.max(...radii)) };
}

const soft = () => isotropicLinear.create({ E: 70, NU: 0.4999, SY: 0.243, D_SIGM_EPSI: 0.13474 });
const COOK = "Cook's tapered membrane, sheared far into plasticity, with three fields:";

export const cases: VerificationCase[] = [
  {
    ...upstream('ssnp178a'),
    problem: `${COOK} small strain.`,
    expected: [
      ['dy.a', 2.13651, 0.05, 'rel', 'code_aster'],
      ['dx.a', -1.61818, 0.05, 'rel', 'code_aster'],
      ['dy.a.nr', 2.24084161927, 0.0001, 'rel', 'code_aster'],
      ['dx.a.nr', -1.69640391995, 0.0001, 'rel', 'code_aster'],
      ['dy.c.nr', 0.367541131815, 0.0001, 'rel', 'code_aster'],
      ['trsig.a.nr', -0.122497874539, 0.0001, 'rel', 'code_aster'],
      ['trsig.c.nr', 0.415488296153, 0.0001, 'rel', 'code_aster'],
    ],
    compute: (context) => cook(context, { law: soft(), load: 0.1125, times: [0.3, { to: 1, steps: 8 }] }),
  },
  {
    ...upstream('ssnp178e'),
    problem: `${COOK} small strain, on bricks.`,
    expected: [
      ['dy.a.nr', 2.30859490672, 0.0001, 'rel', 'code_aster'],
      ['trsig.c.nr', 0.414859058058, 0.0001, 'rel', 'code_aster'],
    ],
    compute: (context) =>
      cook(context, {
        law: soft(),
        load: 0.1125,
        times: [0.3, { to: 0.8, steps: 5 }, { to: 1, steps: 8 }],
        solid: true,
      }),
  },
  {
    ...upstream('ssnp179a'),
    problem: `${COOK} logarithmic strain.`,
    expected: [
      ['dy.a', 7.00031, 0.02, 'rel', 'code_aster'],
      ['dx.a', -6.23907, 0.02, 'rel', 'code_aster'],
      ['dy.a.nr', 6.9302317087098, 0.0001, 'rel', 'code_aster'],
      ['dx.a.nr', -6.1790167002101, 0.0001, 'rel', 'code_aster'],
      ['dy.c.nr', 1.4326840079304, 0.0001, 'rel', 'code_aster'],
      ['trsig.a.nr', -0.19873685144996, 0.0001, 'rel', 'code_aster'],
      ['trsig.c.nr', 0.81832660694048, 0.0001, 'rel', 'code_aster'],
    ],
    compute: (context) =>
      cook(context, {
        law: logarithmicStrain(isotropicTabulated.create({ NU: 0.29, SIGM: saturatingCurve() })),
        load: 0.3125,
        times: [0.1, { to: 0.5, steps: 3 }, { to: 0.8, steps: 3 }, { to: 1, steps: 4 }],
      }),
  },
  {
    ...upstream('ssnp123b'),
    problem: 'A notched plate in plane strain is pulled into deep plasticity; the stress across it must not oscillate.',
    dataFiles: ['ssnp123b.mmed'],
    expected: [
      ['siyy.x0.nr', 234.17369549492, 0.002, 'rel', 'code_aster'],
      ['siyy.x1.nr', 241.963621081, 0.002, 'rel', 'code_aster'],
      ['siyy.x3.nr', 298.02665342, 0.002, 'rel', 'code_aster'],
      ['siyy.x4.5.nr', 68.3876262862, 0.002, 'rel', 'code_aster'],
      ['force', 1147.83064, 0.001, 'rel', 'derived'],
    ],
    async compute({ data }) {
      const { mesh: plate } = await readMesh(data('ssnp123b.mmed'));
      const edges = {
        bottom: (_: number, y: number) => y < 1e-6,
        top: (_: number, y: number) => y > 5 - 1e-6,
        axis: (x: number) => x < 1e-6,
      };
      const { solution } = await solved({
        mesh: Object.entries(edges).reduce((mesh, [name, holds]) => withNodeGroup(mesh, name, holds), plate),
        model: 'plane-strain',
        formulation: upg(),
        materials: [{ law: isotropicLinear.create({ E: 200_000, NU: 0.3, SY: 200, D_SIGM_EPSI: 1000 }) }],
        supports: [
          { group: 'bottom', uy: 0 },
          { group: 'axis', ux: 0 },
          { group: 'top', uy: ramp(0.1) },
        ],
        times: [{ to: 1, steps: 5 }],
        newton: { tolerance: 1e-8, maxIterations: 40 },
      });
      const stresses = [0, 1, 3, 4.5].map((x) => [`siyy.x${x}`, solution.probe({ value: 'sig_yy', at: [x, 1] })]);
      return withRegressions({
        ...Object.fromEntries(stresses),
        force: solution.probe({ reaction: 'y', group: 'top' }),
      });
    },
  },
  {
    ...upstream('ssnv231d'),
    problem:
      'A hollow sphere in finite strain, its bore pressure controlled by the outer displacement until it is just fully plastic.',
    caveats: ['The mesh is generated, hence 1% on the innermost stress.'],
    expected: [
      ['log.u.inner', 0.0121577931, 0.005, 'rel', 'derived'],
      ['log.eta', 523989090, 0.005, 'rel', 'derived'],
      ['log.trsig.rmin', -1062908939.4, 0.01, 'rel', 'analytic'],
      ['log.trsig.rmax', 291569916.44, 0.002, 'rel', 'analytic'],
      ['sm.u.inner', 0.0121577931, 0.005, 'rel', 'derived'],
      ['sm.eta', 523989090, 0.005, 'rel', 'derived'],
      ['sm.trsig.rmin', -1062884824, 0.01, 'rel', 'analytic'],
      ['sm.trsig.rmax', 291569872.72, 0.002, 'rel', 'analytic'],
    ],
    async compute() {
      const values = {};
      for (const [name, kinematics] of Object.entries({ log: logarithmicStrain, sm: simoMiehe })) {
        const { solution } = await solved({
          mesh: mappedMesh({
            cell: 'QUAD8',
            divisions: [10, 10],
            map: (a, b) => [Math.cos((Math.PI / 2) * b), Math.sin((Math.PI / 2) * b)].map((x) => (0.2 + 0.8 * a) * x),
          }),
          model: 'axisymmetric',
          formulation: upg(),
          materials: [{ law: kinematics(isotropicLinear.create({ E: 2e11, NU: 0.3, SY: 1.5e8, D_SIGM_EPSI: 0 })) }],
          supports: [
            { group: 'v0', uy: 0 },
            { group: 'v1', ux: 0 },
          ],
          loads: [{ group: 'u0', pressure: 1, controlled: true }],
          control: { terms: [{ at: [1, 0], unknown: 'ux', factor: 1 }], equals: ramp(5.251378366e-4) },
          times: [{ to: 1, steps: 10 }],
          newton: TIGHT,
        });
        Object.assign(
          values,
          prefixed(name, {
            'u.inner': solution.probe({ value: 'ux', at: [0.2, 0] }),
            eta: solution.loadFactor,
            ...extremeTraces(solution),
          }),
        );
      }
      return values;
    },
  },
];
