import { createConditions, type Parameters } from '@asterion/kernel';
import { druckerPrager, druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import { planeLocalisation } from '@asterion/laws-drucker-prager/localisation';
import type { PointProblem } from '@asterion/material-point';
import { boxMesh } from '@asterion/mesh';
import type { Values, VerificationCase } from '../../case.ts';
import { driven } from '../../point.ts';
import { solved } from '../../solved.ts';
import { type StepPlot, withStepPlots } from '../../step-plots.ts';
import { prefixed, ramp, withRegressions } from '../../values.ts';
import { CONFINED, CONFINEMENT, LINEAR, PARABOLIC, pointValues } from './materials.ts';

const common = (name: string) => ({ name, package: 'laws-drucker-prager', source: `Code_Aster test ${name}` });
const HUNDRED_STEPS = [{ to: 1, steps: 100 }];

function biaxial(parameters: Parameters): Values {
  const law = druckerPrager.create(parameters);
  const problem: PointProblem = {
    law,
    times: HUNDRED_STEPS,
    initialStress: CONFINED,
    stress: { xx: CONFINEMENT },
    strain: { yy: ramp(-0.015), zz: 0 },
  };
  const H = new Float64Array(36);
  let first = Infinity;
  driven(problem, {
    onStep({ strain }, { stress, state }, time) {
      const isPlastic = law.rateTangent?.({ strain, stress, state, conditions: createConditions() }, H);
      if (isPlastic && planeLocalisation(H).localised) first = Math.min(first, Math.round(100 * time));
    },
  });
  return { ...pointValues(problem), 'rice.first_step': first };
}

/** On one cell, whose last axis is that of the sample. */
async function triaxial(axes: readonly string[]): Promise<Values> {
  const solid = axes.length === 3;
  const axial = axes[axes.length - 1];
  const columns = { sig_xx: 'sig_xx', [`sig_${axial}${axial}`]: `sig_${axial}${axial}`, v1: 'p' };
  const { history } = await solved({
    mesh: boxMesh({ cell: solid ? 'HEXA20' : 'QUAD4', divisions: axes.map(() => 1), size: axes.map(() => 1) }),
    model: solid ? '3d' : 'axisymmetric',
    materials: [{ law: druckerPrager.create(LINEAR), initialStress: CONFINED }],
    supports: [
      ...axes.map((axis) => ({ group: `${axis}min`, [`u${axis}`]: 0 })),
      { group: `${axial}max`, [`u${axial}`]: ramp(-0.015) },
    ],
    loads: axes.slice(0, -1).map((axis) => ({ group: `${axis}max`, pressure: -CONFINEMENT })),
    times: HUNDRED_STEPS,
    probes: Object.entries(columns).map(([name, value]) => ({ name, value, take: 'mean' })),
    newton: { tolerance: 1e-9 },
  });
  const entries = history.rows.flatMap(([time, ...row]) =>
    row.map((value, i) => [`${history.columns[i + 1]}.t${Number((1 + time).toFixed(2))}`, value]),
  );
  return withRegressions(Object.fromEntries(entries));
}

function hydrostatic(hardening: Parameters): Values {
  const law = druckerPrager.create({ E: 3000, NU: 0.25, ALPHA: 0.2, SY: 6, P_ULTM: 0.04, ...hardening });
  const history = [
    [0, 0],
    [10, 0.018],
    [14, 0],
    [26, 0.045],
    [30, 0.11 / 3],
    [40, 0.06],
  ].map(([time, dilation]) => [time, dilation / 3] as const);
  const problem = {
    law,
    times: [{ to: 40, steps: 500 }],
    strain: { xx: history, yy: history, zz: history, xy: 0, xz: 0, yz: 0 },
  };
  const [values, { column }] = [pointValues(problem, 0), driven(problem)];
  return {
    ...values,
    'trace.t10': 3 * values['sig_xx.t10'],
    'trace.t14': 3 * values['sig_xx.t14'],
    'trace.max': 3 * Math.max(...column('sig_xx')),
    'v2.max': Math.max(...column('plastic_dilation')),
  };
}

function undrained(law: PointProblem['law'], times: number[]): Values {
  // The tables count the axial strain from before the confinement.
  const consolidation = (CONFINEMENT * (1 - 2 * LINEAR.NU)) / LINEAR.E;
  const axial = [[0, 0] as const, ...times.map((time) => [time, -0.15 * time - consolidation] as const)];
  const values = pointValues({
    law,
    times,
    initialStress: CONFINED,
    strain: { zz: axial },
    relations: [{ strain: { xx: 1, yy: 1, zz: 1 } }, { stress: { xx: 1, yy: -1 } }],
  });
  const pressures = Object.entries(values).filter(([name]) => name.startsWith('sig_xx'));
  return {
    ...values,
    ...Object.fromEntries(pressures.map(([name, value]) => [name.replace('sig_xx', 'pre1'), value - CONFINEMENT])),
  };
}

const UNDRAINED =
  'The original is a hydro-mechanical element with an incompressible fluid; here, one point at constant volume.';

const PLOTS: readonly StepPlot[] = [
  { title: 'Stress', xLabel: 'time', yLabel: 'stress (Pa)', y: ['sig_yy', 'sig_zz', 'pre1'] },
  { title: 'Cumulated plastic strain', xLabel: 'time', yLabel: 'p', y: ['v1'] },
  { title: 'Plastic dilation', xLabel: 'time', yLabel: 'tr εp', y: ['v2'] },
];

export const cases: VerificationCase[] = withStepPlots(PLOTS, [
  {
    ...common('ssnd104a'),
    problem: 'Unconfined compression in plane strain with parabolic softening, under both flow rules.',
    expected: [
      ['assoc.sig_yy.t1.75.nr', -5507266.038781, 1e-6, 'rel', 'code_aster'],
      ['assoc.sig_yy.t2.5.nr', -6418749.3631085, 1e-6, 'rel', 'code_aster'],
      ['assoc.sig_yy.t3.nr', -6414342.5121146, 1e-6, 'rel', 'code_aster'],
      ['assoc.v1.t1.75.nr', 0.0021703056924411, 1e-6, 'rel', 'code_aster'],
      ['assoc.v1.t2.5.nr', 0.015577046431938, 1e-6, 'rel', 'code_aster'],
      ['assoc.v1.t3.nr', 0.027490455458584, 1e-6, 'rel', 'code_aster'],
      ['nonassoc.sig_yy.t1.75.nr', -5506881.2995043, 1e-6, 'rel', 'code_aster'],
      ['nonassoc.sig_yy.t2.5.nr', -6417043.6478988, 1e-6, 'rel', 'code_aster'],
      ['nonassoc.sig_yy.t3.nr', -6414277.6361132, 1e-6, 'rel', 'code_aster'],
      ['nonassoc.v1.t1.75.nr', 0.0021699237855098, 1e-6, 'rel', 'code_aster'],
      ['nonassoc.v1.t2.5.nr', 0.015496496879857, 1e-6, 'rel', 'code_aster'],
      ['nonassoc.v1.t3.nr', 0.027196740662509, 1e-6, 'rel', 'code_aster'],
    ],
    compute() {
      const parameters = { E: 1e9, NU: 0.3, ALPHA: 0.328, SY: 2.11e6, SY_ULTM: 1e6, P_ULTM: 2 };
      const path = { times: [{ to: 2, steps: 400 }], strain: { yy: ramp(-0.016, 2), zz: 0 } };
      return {
        ...prefixed('assoc', pointValues({ ...path, law: druckerPrager.create(parameters) })),
        ...prefixed(
          'nonassoc',
          pointValues({ ...path, law: druckerPragerNonAssociated.create({ ...parameters, DILAT: 0.328 }) }),
        ),
      };
    },
  },
  {
    ...common('ssnp124a'),
    problem: "Drained biaxial test with linear softening, and the step at which Rice's criterion is first met.",
    expected: [
      ['sig_xx.t2', -2000000, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.07.nr', -8692307.6923077, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.16.nr', -13889615.354815, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.34.nr', -9899140.0791519, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.53.nr', -9906695.4589775, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.07.nr', 0, 1e-12, 'abs', 'code_aster'],
      ['v1.t1.16.nr', 0.0012016013810739, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.34.nr', 0.011238671080908, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.53.nr', 0.020124989937598, 1e-5, 'rel', 'code_aster'],
      ['rice.first_step', 19, 0.5, 'abs', 'derived'],
    ],
    compute: () => biaxial(LINEAR),
  },
  {
    ...common('ssnp124b'),
    problem: 'The drained biaxial test with parabolic softening.',
    expected: [
      ['sig_xx.t2', -2000000, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.07.nr', -8692307.6923077, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.16.nr', -13730958.677478, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.34.nr', -9902537.6094532, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t1.53.nr', -9906695.4425514, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.07.nr', 0, 1e-12, 'abs', 'code_aster'],
      ['v1.t1.16.nr', 0.0012614416568446, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.34.nr', 0.011235397672183, 1e-5, 'rel', 'code_aster'],
      ['v1.t1.53.nr', 0.020109688452758, 1e-5, 'rel', 'code_aster'],
      ['rice.first_step', 18, 0.5, 'abs', 'derived'],
    ],
    compute: () => biaxial(PARABOLIC),
  },
  {
    ...common('ssnv168a'),
    problem: 'Drained triaxial test with linear softening, on one axisymmetric QUAD4.',
    expected: [
      ['sig_xx.t2', -2000000, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.07', -8090000, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.16', -8197859.89, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.34', -6894825.305, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.53', -5805970.149, 0.001, 'rel', 'analytic'],
      ['v1.t1.07', 0, 0.001, 'abs', 'analytic'],
      ['v1.t1.16', 0.00198716935289, 0.001, 'rel', 'analytic'],
      ['v1.t1.34', 0.00635233522769, 0.001, 'rel', 'analytic'],
      ['v1.t1.53', 0.010886266045, 0.001, 'rel', 'analytic'],
      ['sig_yy.t1.34.nr', -6894825.31, 1e-6, 'rel', 'code_aster'],
      ['v1.t1.34.nr', 0.00635233523, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () => triaxial(['x', 'y']),
  },
  {
    ...common('ssnv168c'),
    problem: 'The drained triaxial test on one HEXA20.',
    expected: [
      ['sig_zz.t1.34', -6894825.305, 0.001, 'rel', 'analytic'],
      ['sig_zz.t1.53', -5805970.149, 0.001, 'rel', 'analytic'],
      ['v1.t1.34', 0.00635233522769, 0.001, 'rel', 'analytic'],
      ['v1.t1.53', 0.010886266045, 0.001, 'rel', 'analytic'],
      ['sig_zz.t1.34.nr', -6894825.31, 1e-6, 'rel', 'code_aster'],
      ['v1.t1.34.nr', 0.00635233523, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () => triaxial(['x', 'y', 'z']),
  },
  {
    ...common('ssnv221a'),
    problem: 'Cycles of hydrostatic tension at the apex, with linear hardening.',
    expected: [
      ['trace.max', 50, 1e-8, 'rel', 'analytic'],
      ['v2.max', 0.051666666666666666, 1e-8, 'rel', 'analytic'],
      ['trace.t10', 39.512195121951216, 1e-8, 'rel', 'analytic'],
      ['trace.t14', -68.48780487804878, 1e-8, 'rel', 'analytic'],
      ['v2.t14', 0.011414634146341463, 1e-8, 'rel', 'analytic'],
      ['v2.t26', 0.03666666666666667, 1e-8, 'rel', 'analytic'],
    ],
    compute: () => hydrostatic({ H: 100 }),
  },
  {
    ...common('ssnv221b'),
    problem: 'Cycles of hydrostatic tension at the apex, with parabolic hardening.',
    expected: [
      ['trace.max', 50, 1e-8, 'rel', 'analytic'],
      ['v2.max', 0.051666666666666666, 1e-8, 'rel', 'analytic'],
      ['trace.t10', 38.95550064, 1e-8, 'rel', 'derived'],
      ['v2.t26', 0.03666666666666667, 1e-8, 'rel', 'analytic'],
    ],
    compute: () => hydrostatic({ SY_ULTM: 10 }),
  },
  {
    ...common('wtna101a'),
    problem: 'Undrained triaxial test, associated, in four large steps.',
    caveats: [UNDRAINED],
    expected: [
      ['sig_zz.t1.004.nr', -4061538.46202, 1e-6, 'rel', 'code_aster'],
      ['sig_zz.t1.16.nr', -112908774.187, 1e-6, 'rel', 'code_aster'],
      ['sig_zz.t1.34.nr', -238484029.657, 1e-6, 'rel', 'code_aster'],
      ['sig_zz.t1.6.nr', -419870509.728, 1e-6, 'rel', 'code_aster'],
      ['pre1.t1.004.nr', 1030769.22998, 1e-6, 'rel', 'code_aster'],
      ['pre1.t1.16.nr', -43228240.1834, 1e-6, 'rel', 'code_aster'],
      ['pre1.t1.34.nr', -93912228.8356, 1e-6, 'rel', 'code_aster'],
      ['pre1.t1.6.nr', -167122434.649, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () => undrained(druckerPrager.create(LINEAR), [0.004, 0.16, 0.34, 0.6]),
  },
  {
    ...common('wtna101c'),
    problem: 'Undrained triaxial test with the non-associated law.',
    caveats: [UNDRAINED],
    expected: [
      ['sig_zz.t1.004.nr', -4061538.46, 1e-6, 'rel', 'code_aster'],
      ['sig_zz.t1.16.nr', -112529892, 1e-6, 'rel', 'code_aster'],
      ['sig_zz.t1.34.nr', -237162220, 1e-6, 'rel', 'code_aster'],
      ['sig_zz.t1.6.nr', -416196386, 1e-6, 'rel', 'code_aster'],
      ['pre1.t1.004.nr', 1030769.23, 1e-6, 'rel', 'code_aster'],
      ['pre1.t1.16.nr', -41881621.6, 1e-6, 'rel', 'code_aster'],
      ['pre1.t1.34.nr', -92197976.4, 1e-6, 'rel', 'code_aster'],
      ['pre1.t1.6.nr', -164477428, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () =>
      undrained(
        druckerPragerNonAssociated.create({ ...PARABOLIC, P_ULTM: 2, DILAT: 0.33 }),
        [0.004, 0.082, 0.16, 0.25, 0.34, 0.405, 0.47, 0.535, 0.6],
      ),
  },
  {
    ...common('wtnp114a'),
    problem: 'Biaxial compression in plane strain that stays inside the cone.',
    caveats: ['The original is hydro-mechanical, with an elastic law and no pore pressure.'],
    expected: [
      ['eps_xx', -0.00069034482759, 1e-6, 'rel', 'analytic'],
      ['eps_yy', -0.00167655172414, 1e-6, 'rel', 'analytic'],
    ],
    compute() {
      const law = druckerPrager.create({ E: 5.8e9, NU: 0.3, ALPHA: 0.328, SY: 2.11e6, H: 0, P_ULTM: 0 });
      const values = pointValues(
        { law, times: [1], stress: { xx: ramp(-11e6), yy: ramp(-15.4e6) }, strain: { zz: 0 } },
        0,
      );
      return { eps_xx: values['eps_xx.t1'], eps_yy: values['eps_yy.t1'] };
    },
  },
]);
