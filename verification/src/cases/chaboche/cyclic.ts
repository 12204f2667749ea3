import type { Points } from '@asterion/kernel';
import type { Expected, VerificationCase } from '../../case.ts';
import { caseOfRuns, driven, plotLoop, resumedFrom, rowAt, stepsTo } from '../../point.ts';
import { prefixed, withRegressions } from '../../values.ts';
import { about, lawOf, pointCase } from './common.ts';

/** From `mean`, triangular cycles that start with a rise. */
const triangles = (amplitude: number, period: number, peaks: number, mean = 0): Points => [
  [0, mean],
  ...Array.from({ length: peaks }, (_, k) => [period * (0.25 + k / 2), mean + amplitude * (-1) ** k] as const),
];

const PRESTRAIN_ENDS = 11;

const prestrained = (name: string, expected: readonly Expected[]) =>
  caseOfRuns(about(name, 'Pre-strain in compression, then ten strain cycles about it.', expected), (run, context) => {
    const law = lawOf(run || 'VISC_CIN2_MEMO', {
      E: 200_000,
      NU: 0.3,
      R_0: 35,
      R_I: 175,
      B: 12,
      C1_I: 1950,
      G1_0: 50,
      C2_I: 65_000,
      G2_0: 1300,
      MU: 19,
      Q_0: 140,
      Q_M: 460,
      ETA: 0.5,
      N: 24,
      UN_SUR_K: 0.0142857142857,
      DELTA1: 0.5,
      DELTA2: 0.5,
    });
    const first = driven({
      law,
      stress: {
        yy: [
          [0, 0],
          [10, -220],
          [PRESTRAIN_ENDS, 0],
        ],
      },
      times: stepsTo([10, 60], [PRESTRAIN_ENDS, 10]),
    });
    const row = rowAt(first, PRESTRAIN_ENDS);
    const cycles = driven({
      law,
      ...resumedFrom(row, first),
      strain: { yy: triangles(0.005, 10, 21, row.eps_yy) },
      times: stepsTo([102.5, 250]),
    });
    plotLoop(context, cycles, 'yy');
    return (time) => (time > PRESTRAIN_ENDS ? rowAt(cycles, time - PRESTRAIN_ENDS) : rowAt(first, time));
  });

/** The extremes of the stresses over 96 cycles whose direction turns by 15° from one to the next. */
function tensionTorsion(subSteps: number) {
  const history = (amplitude: number, share: (angle: number) => number): Points =>
    Array.from({ length: 4 * 96 + 1 }, (_, k) => [
      2.5 * k,
      amplitude * share((Math.PI / 12) * Math.floor(k / 4)) * [0, 1, 0, -1][k % 4],
    ]);
  const { column } = driven({
    law: lawOf('VISC_MEMO_NRAD', {
      E: 184_000,
      NU: 0.33,
      R_0: 97.83,
      B: 51.3,
      C1_I: 182_392,
      G1_0: 3079,
      C2_I: 16_678,
      G2_0: 178.7,
      A_I: 0.5818,
      DELTA1: 0.00306184445749,
      DELTA2: 0.0154637840366,
      MU: 10,
      Q_0: -86.2,
      Q_M: 270.5,
      ETA: 0.135,
      N: 6.84,
      UN_SUR_K: 1 / 156.9,
    }),
    strain: { xx: history(0.0034, Math.cos), xy: history(0.0029, Math.sin) },
    times: stepsTo([960, 4608]),
    subSteps,
  });
  const extremes = (name: string) => prefixed(name, { max: Math.max(...column(name)), min: Math.min(...column(name)) });
  return prefixed(`sub${subSteps}`, { ...extremes('sig_xx'), ...extremes('sig_xy') });
}

export const cases: VerificationCase[] = [
  prestrained('ssnd105b', [
    ['eps_yy.t10', -0.0248729639, 1e-6, 'rel', 'derived'],
    ['sig_yy.t113.5.nr', 369.6780888, 1e-5, 'rel', 'code_aster'],
  ]),
  prestrained('ssnd105c', [['sig_yy.t113.5.nr', 369.6780888, 1e-5, 'rel', 'code_aster']]),
  prestrained('ssnd105d', [
    ['visc_memo_nrad.sig_yy.t113.5.nr', 369.6780888, 1e-5, 'rel', 'code_aster'],
    ['visc_memo_nrad.eps_yy.t113.5.nr', -0.018773042, 2e-5, 'rel', 'code_aster'],
    ['visc_cin2_nrad.sig_yy.t113.5.nr', 269.6016073, 1e-5, 'rel', 'code_aster'],
    ['vmis_memo_nrad.sig_yy.t113.5.nr', 372.2, 1e-5, 'rel', 'code_aster'],
    ['vmis_cin2_nrad.sig_yy.t113.5.nr', 225.254, 1e-5, 'rel', 'code_aster'],
  ]),
  pointCase(
    about('ssnd111a', 'Strain cycles with a partial memory, in 2700 steps.', [
      ['sig_yy.t39.75', 224.3099, 0.002, 'rel', 'code_aster'],
      ['sig_yy.t39.75.nr', 224.0339686, 1e-5, 'rel', 'code_aster'],
      ['q.t40.5', 0.001811138, 0.009, 'rel', 'code_aster'],
      ['q.t40.5.nr', 0.001798124, 1e-5, 'rel', 'code_aster'],
    ]),
    'yy',
    () => ({
      law: lawOf('VISC_CIN2_MEMO', {
        E: 184_000,
        NU: 0.33,
        R_0: 97.82907013,
        B: 51.31782615,
        C1_I: 182_392.4371,
        G1_0: 3079.148555,
        C2_I: 16_679.6546,
        G2_0: 178.6588221,
        A_I: 0.5817571069,
        MU: 10.00231083,
        Q_0: -86.18795281,
        Q_M: 270.5400631,
        ETA: 0.135,
        N: 6.835707681,
        UN_SUR_K: 1 / 156.860705,
      }),
      strain: { yy: triangles(0.003, 3, 28) },
      times: stepsTo([40.5, 2700]),
    }),
  ),
  {
    ...about(
      'ssnd115a',
      'Non-proportional tension and torsion of 304L steel, with and without sub-steps; the external values are measured.',
      [
        ['sub10.sig_xx.max', 400.5, 0.05, 'rel', 'external'],
        ['sub10.sig_xx.max.nr', 419.25775958219, 2e-5, 'rel', 'code_aster'],
        ['sub10.sig_xx.min', -410.5, 0.03, 'rel', 'external'],
        ['sub10.sig_xx.min.nr', -420.82581821439, 2e-5, 'rel', 'code_aster'],
        ['sub10.sig_xy.max', 234.5, 0.06, 'rel', 'external'],
        ['sub10.sig_xy.max.nr', 246.84487002456, 2e-5, 'rel', 'code_aster'],
        ['sub10.sig_xy.min', -233.5, 0.06, 'rel', 'external'],
        ['sub10.sig_xy.min.nr', -245.82990052479, 2e-5, 'rel', 'code_aster'],
        ['sub1.sig_xx.max', 405.754358, 1e-5, 'rel', 'derived'],
        ['sub1.sig_xy.max', 239.246727, 1e-5, 'rel', 'derived'],
      ],
    ),
    compute: () => withRegressions({ ...tensionTorsion(10), ...tensionTorsion(1) }),
  },
];
