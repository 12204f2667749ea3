import { type CalibrationProblem, calibrate, misfit, type TestCurve } from '@asterion/calibration';
import { chabocheVariant } from '@asterion/laws-chaboche';
import type { CaseContext, Values, VerificationCase } from '../../case.ts';
import { about, VOCE_CURVE } from './common.ts';

const FILE = 'ssna110a-tension-curves.csv';

/** Each test goes to a strain of 0.01 at a constant rate. */
function tensionCurves(bytes: Uint8Array): TestCurve[] {
  const rows = new TextDecoder()
    .decode(bytes)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  return [...new Set(rows.map(([duration]) => duration))].map((duration) => {
    const points = rows.filter((row) => row[0] === duration);
    const time = points.map((row) => row[1]);
    return {
      name: `${duration} s`,
      time,
      strain: time.map((t) => (0.01 * t) / duration),
      stress: points.map((row) => row[2]),
      steps: 50,
    };
  });
}

function fitted(problem: CalibrationProblem, { plot }: CaseContext): Values {
  const { failure, parameters, curves, rms, startRms } = calibrate(problem);
  if (failure) throw new Error(failure);
  const series = problem.curves.flatMap(({ strain: x, stress }, i) => [
    { name: curves[i].name, x, y: stress, isReference: true },
    { name: `fit of ${curves[i].name}`, x, y: curves[i].computed },
  ]);
  plot({ title: 'Fit and data', xLabel: 'strain', yLabel: 'stress', series });
  return {
    ...Object.fromEntries(parameters.map(({ name, value }) => [name.toLowerCase(), value])),
    'rms.start': startRms,
    'rms.fitted': rms,
  };
}

export const cases: VerificationCase[] = [
  {
    ...about(
      'ssna110a',
      'Four parameters of a viscous law, fitted to tensile tests of a steel at 550 °C and four rates.',
      [
        ['rms.start', 0.611510773, 1e-5, 'rel', 'derived'],
        ['rms.published', 0.0134932144, 0.0001, 'rel', 'derived'],
        ['rms.fitted', 0, 0.0135, 'abs', 'derived'],
        ['r_0', 3.89079687642, 0.01, 'rel', 'code_aster', 'informative'],
        ['b', 0.0932226057662, 0.01, 'rel', 'code_aster', 'informative'],
        ['w', 0.156711841212, 0.01, 'rel', 'code_aster', 'informative'],
        ['g1_0', 466.699034883, 0.01, 'rel', 'code_aster', 'informative'],
      ],
    ),
    package: 'calibration',
    caveats: [
      'The published parameters are where one optimiser stopped, not a minimum: B and W hardly act at 1% strain.',
    ],
    dataFiles: [FILE],
    compute(context) {
      const law = chabocheVariant('VISC_CIN2_CHAB');
      const material = {
        E: 143_006,
        NU: 0.33,
        R_I: 124.516713235,
        K: 10.1492141811,
        C1_I: 1065.55205118,
        C2_I: 276.140367779,
        G2_0: 0.281,
        A_I: 1.20694340382,
        N: 14.5181576689,
        UN_SUR_K: 0.0036437291784,
      };
      const data = { curves: tensionCurves(context.data(FILE)), residuals: 'relative' } as const;
      const from = (start: number, max: number) => ({ start, min: 0.01, max });
      const fit = { R_0: from(100, 1000), B: from(0.0934, 20), W: from(0.156, 20), G1_0: from(245, 2000) };
      const published = law.create({
        ...material,
        R_0: 3.89079687642,
        B: 0.0932226057662,
        W: 0.156711841212,
        G1_0: 466.699034883,
      });
      return { ...fitted({ law, material, fit, ...data }, context), 'rms.published': misfit(published, data) };
    },
  },
  {
    ...about('forma03d-fit', 'Exponential hardening, recovered from the 41 points of a curve that it generated.', [
      ['r_i', 270, 0.0001, 'rel', 'analytic'],
      ['b', 50, 0.001, 'rel', 'analytic'],
    ]),
    package: 'calibration',
    source: "The first part of Code_Aster's test forma03d",
    compute: (context) =>
      fitted(
        {
          law: chabocheVariant('VMIS_CIN1_CHAB'),
          material: { E: 200_000, NU: 0.3, R_0: 200, C_I: 0, G_0: 0 },
          fit: { R_I: { start: 250, min: 200, max: 800 }, B: { start: 20, min: 10, max: 100 } },
          curves: [{ strain: VOCE_CURVE.map(([strain]) => strain), stress: VOCE_CURVE.map(([, stress]) => stress) }],
        },
        context,
      ),
  },
];
