import {
  componentsOf,
  createResponse,
  createStep,
  type Law,
  mandelFactor,
  type Tangent,
  tensor,
} from '@asterion/kernel';
import { isotropicLinear } from '@asterion/laws-von-mises';
import type { PointProblem } from '@asterion/material-point';
import { type PlaneStressOptions, planeStress } from '@asterion/plane-stress-deborst';
import type { Expected, Values, VerificationCase } from '../../case.ts';
import { driven, plotLoop, readChecks, rowAt, stepsTo, through } from '../../point.ts';
import { closedPath, followPath } from '../../robustness.ts';
import { prefixed } from '../../values.ts';
import { EVERY_TERM, HEATING, lawOf, SSNP14, SSNV101, tabulated } from '../chaboche/common.ts';
import { withBothAlgorithms } from './algorithms.ts';

const INDEPENDENT = 'An independent computation with the same equations';
const BILINEAR = { E: 195_000, NU: 0.3, SY: 181, D_SIGM_EPSI: 1930 };
const IN_PLANE = Object.entries({ xx: 0, yy: 1, xy: 3 });

/** ∂σ_a/∂ε_b in plain components, as d_a_b. */
const entriesOf = (D: Tangent): Values =>
  Object.fromEntries(
    IN_PLANE.flatMap(([a, i]) =>
      IN_PLANE.map(([b, j]) => [`d_${a}_${b}`, (D[6 * i + j] * mandelFactor(j)) / mandelFactor(i)]),
    ),
  );

/** The law, with the σzz of its last evaluation in view: the wrapper itself reports zero. */
function watched(law: Law) {
  const seen = { sig_zz: Number.NaN };
  const integrate: Law['integrate'] = (step, response) => {
    const status = law.integrate(step, response);
    seen.sig_zz = response.stress[2];
    return status;
  };
  return { law: { ...law, integrate }, seen };
}

const pointCase = (name: string, problem: string, expected: readonly Expected[], path: () => PointProblem) =>
  withBothAlgorithms(
    { name, problem, expected, source: `Code_Aster's test ${name.split('-')[0]}, reduced to a material point` },
    (options, context) => {
      const given = path();
      const { law, seen } = watched(given.law);
      const residuals = new Map<number, number>();
      const result = driven(
        { ...given, law: planeStress(law, options), strain: { zz: 0 } },
        { onStep: (_step, _response, time) => residuals.set(time, seen.sig_zz) },
      );
      plotLoop(context, result, given.stress?.xx ? 'xx' : 'yy');
      const [E, nu] = [Number(law.parameters.youngModulus), Number(law.parameters.poissonRatio)];
      return readChecks(expected, (_, time) => {
        const row = rowAt(result, time);
        // For the isothermal law that keeps no plastic strain.
        const plastic = {
          epsp_xx: row.eps_xx - (row.sig_xx - nu * row.sig_yy) / E,
          epsp_xy: row.eps_xy - ((1 + nu) * row.sig_xy) / E,
        };
        return { ...plastic, ...row, eps_zz: row.thickness_strain, sig_zz: residuals.get(time) ?? Number.NaN };
      });
    },
  );

/** Successive calls within one step. */
function trace(options: PlaneStressOptions, strains: number[][]): Values {
  const { law: solid, seen } = watched(isotropicLinear.create(BILINEAR));
  const law = planeStress(solid, options);
  const [step, response] = [createStep(law), createResponse(law)];
  const calls = strains.map(([xx, yy, xy], i) => {
    step.strainIncrement.set(tensor({ xx, yy, xy }));
    law.integrate(step, response);
    const { xx: sig_xx, yy: sig_yy, xy: sig_xy } = componentsOf(response.stress);
    const eps_zz = response.state[response.state.length - 1];
    return prefixed(`i${i + 1}`, { sig_xx, sig_yy, sig_xy, eps_zz, ...seen, ...entriesOf(response.tangent) });
  });
  return Object.assign({}, ...calls);
}

const CYCLE: readonly Expected[] = [
  ['sig_xx.t2', 253.216926, 1e-5, 'rel', 'derived'],
  ['sig_xy.t2', -50.3549665, 1e-5, 'rel', 'derived'],
  ['d_xx_yy.t2', 38859.1832, 1e-5, 'rel', 'derived'],
  ['d_yy_xx.t2', 37426.767, 1e-5, 'rel', 'derived'],
  ['d_xx_xy.t2', 54884.7699, 1e-5, 'rel', 'derived'],
  ['d_xy_xx.t2', 26264.0108, 1e-5, 'rel', 'derived'],
  ['sig_xx.t8', 270.814327, 1e-5, 'rel', 'derived'],
  ['sig_yy.t8', 261.312603, 1e-5, 'rel', 'derived'],
  ['sig_xy.t8', 67.7928495, 1e-5, 'rel', 'derived'],
  ['eps_zz.t8', 0.00106425386, 1e-5, 'rel', 'derived'],
  ['p.t8', 0.048996061, 1e-5, 'rel', 'derived'],
];

export const cases: VerificationCase[] = [
  pointCase(
    'ssnv101b',
    "Proportional tension and shear with Chaboche's law.",
    [
      ['eps_xx.t1.435', 0.09709, 0.02, 'rel', 'external'],
      ['eps_xx.t1.435.nr', 0.096064870341893, 1e-5, 'rel', 'code_aster'],
      ['eps_xy.t1.435', 0.1454, 0.02, 'rel', 'external'],
      ['eps_xy.t1.435.nr', 0.14389975382192, 1e-5, 'rel', 'code_aster'],
      ['p.t1.435', 0.1922, 0.011, 'rel', 'external'],
      ['p.t1.435.nr', 0.19015335583293, 1e-5, 'rel', 'code_aster'],
      ['eps_zz.t1.435', -0.0478348026, 1e-5, 'rel', 'derived'],
      ['sig_zz.t1.435', 0, 0.001, 'abs', 'analytic'],
    ],
    () => ({
      law: lawOf('VMIS_CIN2_CHAB', SSNV101.material),
      stress: SSNV101.stress,
      times: stepsTo([0.4, 1], [1.435, 30]),
    }),
  ),
  pointCase(
    'ssnp15b',
    'Non-proportional tension and shear with linear isotropic hardening, then unloading.',
    [
      ['eps_xx.t1.nr', 0.014829713606921, 1e-6, 'rel', 'code_aster'],
      ['eps_xy.t1.nr', 0.01360140108268, 1e-6, 'rel', 'code_aster'],
      ['p.t1.nr', 0.020547265463459, 1e-6, 'rel', 'code_aster'],
      ['eps_xx.t2', 0.035265, 0.01, 'rel', 'analytic'],
      ['eps_xx.t2.nr', 0.035324714748763, 1e-5, 'rel', 'code_aster'],
      ['eps_xy.t2', 0.020471, 0.01, 'rel', 'analytic'],
      ['eps_xy.t2.nr', 0.020351413359005, 1e-5, 'rel', 'code_aster'],
      ['epsp_xx.t2', 0.033946, 0.01, 'rel', 'analytic'],
      ['epsp_xx.t2.nr', 0.034005740391138, 1e-5, 'rel', 'code_aster'],
      ['epsp_xy.t2', 0.02025, 0.01, 'rel', 'analytic'],
      ['epsp_xy.t2.nr', 0.020130746692519, 1e-5, 'rel', 'code_aster'],
      ['p.t2', 0.042329, 0.01, 'rel', 'analytic'],
      ['p.t2.nr', 0.042329286296632, 1e-5, 'rel', 'code_aster'],
      ['eps_zz.t2', -0.017398561, 1e-5, 'rel', 'derived'],
      ['eps_xx.t3', 0.0340057373, 1e-5, 'rel', 'derived'],
    ],
    () => ({
      law: isotropicLinear.create(BILINEAR),
      stress: { xx: through(0, 151.2, 257.2, 0), xy: through(0, 93.1, 33.1, 0) },
      times: stepsTo([0.1, 1], [0.9, 10], [1, 1], [2, 40], [3, 1]),
    }),
  ),
  pointCase(
    'ssnp14a-cplan',
    'Non-proportional tension and shear with linear kinematic hardening.',
    [
      ['eps_xx.t2.nr', 0.040661299997639, 1e-5, 'rel', 'code_aster'],
      ['eps_xy.t2.nr', 0.019780067836272, 1e-5, 'rel', 'code_aster'],
      ['eps_xx.t3.nr', 0.044151267768728, 1e-5, 'rel', 'code_aster'],
      ['eps_xy.t3.nr', 0.019085331590312, 1e-5, 'rel', 'code_aster'],
    ],
    () => ({
      law: lawOf('VMIS_CIN1_CHAB', SSNP14.material),
      stress: SSNP14.stress,
      times: SSNP14.times,
    }),
  ),
  pointCase(
    'hsns101a',
    'Heating under a constant stress, until the back stress reverses the flow.',
    [
      ['epsp_yy.t1', 0.01, 0.001, 'rel', 'analytic'],
      ['epsp_yy.t1.1', 0.01, 0.001, 'rel', 'analytic'],
      ['epsp_yy.t2', 0.0008, 0.001, 'rel', 'analytic'],
      ['sig_zz.t1', 0, 0.001, 'abs', 'analytic'],
      ['eps_zz.t2', 0.000285, 0.0001, 'rel', 'derived'],
    ],
    () => ({
      ...HEATING.path,
      law: lawOf('VMIS_CIN1_CHAB', { ...HEATING.material, C_I: tabulated(0, 100, (T) => 1000 + 2990 * T), G_0: 0 }),
    }),
  ),
  {
    name: 'deborst-trace',
    package: 'plane-stress-deborst',
    problem: 'The iterates of the two algorithms within one plastic step.',
    source: INDEPENDENT,
    expected: [
      ['alg1.i1.eps_zz', -0.00128571429, 1e-6, 'rel', 'derived'],
      ['alg1.i1.sig_zz', 222.476846, 1e-6, 'rel', 'derived'],
      ['alg1.i1.sig_xx', 183.486278, 1e-6, 'rel', 'derived'],
      ['alg1.i1.sig_yy', 45.4793544, 1e-6, 'rel', 'derived'],
      ['alg1.i1.sig_xy', 55.2027696, 1e-6, 'rel', 'derived'],
      ['alg1.i1.d_xx_xx', 26890.4425, 1e-6, 'rel', 'derived'],
      ['alg1.i1.d_xx_xy', -22917.2213, 1e-6, 'rel', 'derived'],
      ['alg1.i1.d_xy_xy', 20998.4402, 1e-6, 'rel', 'derived'],
      ['alg1.i2.eps_zz', -0.00261223985, 1e-6, 'rel', 'derived'],
      ['alg1.i2.sig_zz', 1.66689297, 1e-6, 'rel', 'derived'],
      ['alg1.i2.sig_xx', 170.459738, 1e-6, 'rel', 'derived'],
      ['alg1.i2.sig_xy', 55.9117771, 1e-6, 'rel', 'derived'],
      ['alg1.i2.d_xx_yy', 18692.2307, 1e-6, 'rel', 'derived'],
      ['alg1.i3.eps_zz', -0.00262181231, 1e-6, 'rel', 'derived'],
      ['alg1.i3.sig_xx', 170.459604, 1e-6, 'rel', 'derived'],
      ['alg2.i1.eps_zz', -0.00253032691, 1e-6, 'rel', 'derived'],
      ['alg2.i1.sig_zz', 2.52668664, 1e-6, 'rel', 'derived'],
      ['alg2.i1.sig_xx', 179.540306, 1e-6, 'rel', 'derived'],
      ['exact.i1.eps_zz', -0.00254478522, 1e-6, 'rel', 'derived'],
      ['exact.i1.sig_xx', 179.539874, 1e-6, 'rel', 'derived'],
      ['exact.i1.sig_yy', 42.377333, 1e-6, 'rel', 'derived'],
      ['exact.i1.sig_xy', 54.8650163, 1e-6, 'rel', 'derived'],
      ['exact.i1.d_xx_xx', 18279.2493, 1e-6, 'rel', 'derived'],
      ['exact.i1.d_xx_xy', -21137.6903, 1e-6, 'rel', 'derived'],
    ],
    compute() {
      const [first, second] = [
        [0.004, -0.001, 0.002],
        [0.005, -0.002, 0.0025],
      ];
      return {
        ...prefixed('alg1', trace({ maxEvaluations: 1 }, [first, second, second])),
        ...prefixed('alg2', trace({ maxEvaluations: 2 }, [first])),
        ...prefixed('exact', trace({ tolerance: 1e-13 }, [first])),
      };
    },
  },
  withBothAlgorithms(
    {
      name: 'deborst-cycle',
      problem: 'A closed path of the in-plane strains, with an unsymmetric tangent.',
      source: INDEPENDENT,
      expected: CYCLE,
    },
    (options, context) => {
      const corners = [
        [675, 675, 585],
        [1350, 450, 234],
        [1350, 1350, 0],
      ].map(([xx, yy, xy]) => tensor({ xx, yy, xy }).map((value) => value / EVERY_TERM.E));
      const tangents = new Map<number, Values>();
      const result = followPath(
        planeStress(lawOf('VMIS_CIN2_CHAB', EVERY_TERM), options),
        { path: closedPath(corners), duration: 1 },
        5,
        {
          onStep: (_, { tangent }, time) => tangents.set(time, entriesOf(tangent)),
        },
      );
      plotLoop(context, result, 'xx');
      return readChecks(CYCLE, (_, time) => ({
        ...rowAt(result, time),
        ...tangents.get(time),
        eps_zz: rowAt(result, time).thickness_strain,
      }));
    },
  ),
];
