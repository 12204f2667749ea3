import { up, upg } from '@asterion/elements-inco';
import type { Formulation } from '@asterion/fem/element';
import { logarithmicStrain, simoMiehe } from '@asterion/finite-strain';
import type { Law } from '@asterion/kernel';
import { elastic, isotropicLinear } from '@asterion/laws-von-mises';
import { drivePoint } from '@asterion/material-point';
import { boxMesh } from '@asterion/mesh';
import type { Values, VerificationCase } from '../../case.ts';
import { probeValues, solved } from '../../solved.ts';
import { type StepPlot, withStepPlots } from '../../step-plots.ts';
import { prefixed, ramp, withRegressions } from '../../values.ts';
import { TIGHT, upstream } from './common.ts';

const STEEL = { E: 200_000, NU: 0.3 };
const KINEMATICS = { log: logarithmicStrain, sm: simoMiehe };
const plastic = () => isotropicLinear.create({ ...STEEL, SY: 400, D_SIGM_EPSI: 2000 });

async function heatedBar(
  formulation: Formulation,
  { solid = false, kinematics = (law: Law) => law } = {},
): Promise<Values> {
  const SY = {
    temperature: [
      [0, 400],
      [50, 200],
    ],
    outside: 'linear',
  } as const;
  const law = kinematics(
    isotropicLinear.create({ ...STEEL, ALPHA: 1e-5, referenceTemperature: 0, SY, D_SIGM_EPSI: 50_000 }),
  );
  const { history } = await solved({
    mesh: solid
      ? boxMesh({ cell: 'HEXA20', divisions: [1, 1, 1], size: [1, 1, 1] })
      : boxMesh({ cell: 'QUAD8', divisions: [1, 1], size: [1, 4], origin: [1, 0] }),
    model: solid ? '3d' : 'axisymmetric',
    formulation,
    materials: [{ law }],
    supports: [
      { group: 'ymin', uy: 0 },
      { group: 'ymax', uy: 0 },
      ...(solid
        ? [
            { group: 'xmin', ux: 0 },
            { group: 'zmin', uz: 0 },
          ]
        : []),
    ],
    temperature: ramp(90, 90),
    times: [66.666, 73.333, 80, 85, 90],
    // At x = 1 the displacement equals its gradient.
    probes: Object.entries({ siyy: 'sig_yy', epxx: 'ux', p: 'p', pres: 'pressure' }).map(([name, value]) => ({
      name,
      value,
      at: [1, 0],
    })),
    newton: TIGHT,
  });
  return withRegressions(probeValues(history, (time) => `t${time}`));
}

const HEATED = 'A bar between fixed ends is heated until it yields, its yield stress falling with temperature:';
const SOURCE = 'Closed forms, and an independent integration on the same steps';

const PLOTS: readonly StepPlot[] = [
  { title: 'Axial stress', xLabel: 'temperature (°C)', yLabel: 'sig_yy (MPa)', y: ['siyy'] },
];

export const cases: VerificationCase[] = withStepPlots(PLOTS, [
  {
    ...upstream('hsnv100k'),
    problem: `${HEATED} three fields.`,
    expected: [
      ['siyy.t66.666', -133.333, 0.001, 'rel', 'analytic'],
      ['siyy.t80', -100, 0.001, 'rel', 'analytic'],
      ['epxx.t90', 0.001275, 0.001, 'rel', 'analytic'],
      ['p.t90', 0.000525, 0.003, 'rel', 'analytic'],
      ['siyy.t90', -75, 0.001, 'rel', 'analytic'],
      ['pres.t90', -25, 1e-6, 'rel', 'derived'],
    ],
    compute: () => heatedBar(upg()),
  },
  {
    ...upstream('hsnv100o'),
    problem: `${HEATED} two fields, 3D.`,
    expected: [
      ['epxx.t90', 0.001275, 0.001, 'rel', 'analytic'],
      ['p.t90', 0.000525, 0.001, 'rel', 'analytic'],
      ['siyy.t90', -75, 0.001, 'rel', 'analytic'],
    ],
    compute: () => heatedBar(up(), { solid: true }),
  },
  {
    ...upstream('hsnv100q'),
    problem: `${HEATED} three fields, Simo-Miehe.`,
    expected: [
      ['epxx.t90', 0.001275, 0.002, 'rel', 'analytic'],
      ['epxx.t90.nr', 0.00127269589, 1e-5, 'rel', 'code_aster'],
      ['p.t90', 0.000525, 0.004, 'rel', 'analytic'],
      ['p.t90.nr', 0.000523151728, 1e-5, 'rel', 'code_aster'],
      ['siyy.t90', -75, 0.005, 'rel', 'analytic'],
      ['siyy.t90.nr', -74.6868218588, 1e-5, 'rel', 'code_aster'],
    ],
    compute: () => heatedBar(upg(), { kinematics: simoMiehe }),
  },
  {
    ...upstream('hsnv100w'),
    problem: `${HEATED} two fields, logarithmic strain.`,
    expected: [
      ['epxx.t90', 0.001275, 0.001, 'rel', 'analytic'],
      ['epxx.t90.nr', 0.0012758132603486, 1e-5, 'rel', 'code_aster'],
      ['p.t90', 0.000525, 1e-6, 'rel', 'analytic'],
      ['p.t90.nr', 0.0005250000528428, 1e-5, 'rel', 'code_aster'],
      ['siyy.t90', -75, 0.003, 'rel', 'analytic'],
      ['siyy.t90.nr', -74.808965194837, 1e-5, 'rel', 'code_aster'],
    ],
    compute: () => heatedBar(up(), { kinematics: logarithmicStrain }),
  },
  {
    name: 'large-stretch',
    package: 'finite-strain',
    problem: 'A plastic cube of six three-field TETRA10 is stretched by half, in ten steps, with both kinematics.',
    source: SOURCE,
    expected: [
      ['log.sixx', 1204.02037, 1e-6, 'rel', 'derived'],
      ['sm.sixx', 1222.30537, 1e-6, 'rel', 'derived'],
      ['log.dy', -0.18251737, 1e-6, 'rel', 'derived'],
      ['sm.dy', -0.182504802, 1e-6, 'rel', 'derived'],
      ['log.p', 0.399430457, 1e-6, 'rel', 'derived'],
      ['sm.p', 0.408522054, 1e-6, 'rel', 'derived'],
      ['log.pres', 402.310072, 1e-6, 'rel', 'derived'],
      ['sm.pres', 407.435122, 1e-6, 'rel', 'derived'],
    ],
    async compute() {
      const values = {};
      for (const [name, kinematics] of Object.entries(KINEMATICS)) {
        const { solution } = await solved({
          mesh: boxMesh({ cell: 'TETRA10', divisions: [1, 1, 1], size: [1, 1, 1] }),
          model: '3d',
          formulation: upg(),
          materials: [{ law: kinematics(plastic()) }],
          supports: [
            { group: 'xmin', ux: 0 },
            { group: 'ymin', uy: 0 },
            { group: 'zmin', uz: 0 },
            { group: 'xmax', ux: ramp(0.5) },
          ],
          times: [{ to: 1, steps: 10 }],
          newton: TIGHT,
        });
        const at = (value: string) => solution.probe({ value, at: [1, 1, 1] });
        Object.assign(values, prefixed(name, { sixx: at('sig_xx'), dy: at('uy'), p: at('p'), pres: at('pressure') }));
      }
      return values;
    },
  },
  {
    name: 'large-shear',
    package: 'finite-strain',
    problem: 'Simple shear to γ = 1 at a material point, elastic and plastic, with both kinematics.',
    source: SOURCE,
    expected: [
      ['log.elastic.sixy', 66216.7601, 1e-6, 'rel', 'derived'],
      ['log.elastic.sixx', 33108.3801, 1e-6, 'rel', 'derived'],
      ['sm.elastic.sixy', 76923.0769, 1e-6, 'rel', 'derived'],
      ['sm.elastic.sixx', 51282.0513, 1e-6, 'rel', 'derived'],
      ['log.plastic.sixy', 867.961962, 1e-6, 'rel', 'derived'],
      ['log.plastic.sixx', 127.810392, 1e-6, 'rel', 'derived'],
      ['log.plastic.p', 0.566885213, 1e-6, 'rel', 'derived'],
      ['sm.plastic.sixy', 893.081097, 1e-6, 'rel', 'derived'],
      ['sm.plastic.p', 0.569572565, 1e-6, 'rel', 'derived'],
    ],
    compute() {
      const values = {};
      for (const [name, kinematics] of Object.entries(KINEMATICS)) {
        for (const [material, law] of Object.entries({ elastic: elastic.create(STEEL), plastic: plastic() })) {
          const { column } = drivePoint({
            law: kinematics(law),
            times: [{ to: 1, steps: 10 }],
            displacementGradient: { xy: ramp(1) },
          });
          const p = material === 'plastic' ? column('p')[10] : 0;
          Object.assign(
            values,
            prefixed(`${name}.${material}`, { sixy: column('sig_xy')[10], sixx: column('sig_xx')[10], p }),
          );
        }
      }
      return values;
    },
  },
]);
