import { laws } from '@asterion/laws-chaboche';
import type { Expected, VerificationCase } from '../../case.ts';
import { endOfPath, protocolPath, robustness } from '../../robustness.ts';
import { prefixed } from '../../values.ts';
import { about, EVERY_TERM, lawOf } from './common.ts';

const MATERIAL = {
  E: 200_000,
  NU: 0.3,
  R_0: 437,
  R_I: 758,
  B: 2.3,
  C_I: 63_767,
  G_0: 341,
  C1_I: 31_883.5,
  C2_I: 31_883.5,
  G1_0: 341,
  G2_0: 341,
  N: 11,
  UN_SUR_K: 3.2841e-4,
  MU: 10,
  Q_0: 321,
  Q_M: 421,
  ETA: 0.5,
};

const protocolOf = (keyword: string) => ({
  path: protocolPath(200_000, 0.3),
  duration: keyword.startsWith('VISC') ? 625 : 1,
});

const protocolCase = (
  name: string,
  keyword: string,
  steps: number[],
  expected: readonly Expected[],
): VerificationCase => ({
  ...about(
    name,
    `${keyword} on a closed path of all six strains: units, rotation, permutation, step size and tangent.`,
    expected,
  ),
  compute: () => robustness(lawOf(keyword, MATERIAL), protocolOf(keyword), steps),
});

function endOfVariant(keyword: string) {
  const parts = {
    C_I: 60_000,
    G_0: 800,
    MU: 40,
    Q_0: 30,
    Q_M: 300,
    ETA: 0.3,
    N: 6,
    UN_SUR_K: 1 / 400,
    DELTA1: 0.2,
    DELTA2: 0.6,
  };
  const end = endOfPath(lawOf(keyword, { ...EVERY_TERM, ...parts }), protocolOf(keyword), 5);
  return prefixed(keyword.toLowerCase(), { ...end, a2_xz: end.alpha2_xz });
}

export const cases: VerificationCase[] = [
  protocolCase(
    'comp001f',
    'VMIS_CIN1_CHAB',
    [1, 5, 25],
    [
      ['units', 0, 1e-10, 'abs', 'analytic'],
      ['rotation', 0, 1e-10, 'abs', 'analytic'],
      ['symmetry', 0, 1e-10, 'abs', 'analytic'],
      ['steps.coarse', 0, 0.1, 'abs', 'analytic'],
      ['steps.medium', 0, 0.03, 'abs', 'analytic'],
      ['tangent', 0, 1e-6, 'abs', 'derived'],
      ['p.end', 0.0444816117, 1e-6, 'rel', 'derived'],
    ],
  ),
  protocolCase('comp001g', 'VMIS_CIN2_CHAB', [1, 5, 25], [['vmis.end', 563.457525, 1e-6, 'rel', 'derived']]),
  protocolCase(
    'comp002b',
    'VISC_CIN1_CHAB',
    [10, 25, 50],
    [
      ['units', 0, 1e-10, 'abs', 'analytic'],
      ['rotation', 0, 1e-10, 'abs', 'analytic'],
      ['symmetry', 0, 1e-10, 'abs', 'analytic'],
      ['steps.coarse', 0, 0.5, 'abs', 'analytic'],
      ['steps.medium', 0, 0.11, 'abs', 'analytic'],
      ['tangent', 0, 1e-6, 'abs', 'derived'],
      ['p.end', 0.0114524258, 1e-6, 'rel', 'derived'],
    ],
  ),
  protocolCase('comp002c', 'VISC_CIN2_CHAB', [10, 25, 50], [['vmis.end', 709.314982, 1e-6, 'rel', 'derived']]),
  protocolCase(
    'comp002h',
    'VISC_CIN2_MEMO',
    [1, 5, 25],
    [
      ['units', 0, 1e-10, 'abs', 'analytic'],
      ['rotation', 0, 1e-10, 'abs', 'analytic'],
      ['symmetry', 0, 1e-10, 'abs', 'analytic'],
      ['steps.coarse', 0, 15, 'abs', 'analytic'],
      ['steps.medium', 0, 2, 'abs', 'analytic'],
      ['tangent', 0, 1e-6, 'abs', 'derived'],
      ['p.end', 0.0113231656, 1e-6, 'rel', 'derived'],
    ],
  ),
  {
    ...about('chab-variants', 'All ten variants on a non-proportional path, with every term active.', [
      ['vmis_cin1_chab.p', 0.0590985082, 1e-6, 'rel', 'derived'],
      ['vmis_cin1_chab.sig_xy', 145.439967, 1e-6, 'rel', 'derived'],
      ['vmis_cin2_chab.p', 0.0577954301, 1e-6, 'rel', 'derived'],
      ['vmis_cin2_chab.sig_xy', 148.205336, 1e-6, 'rel', 'derived'],
      ['vmis_cin2_memo.p', 0.0576734436, 1e-6, 'rel', 'derived'],
      ['vmis_cin2_memo.sig_xy', 156.78539, 1e-6, 'rel', 'derived'],
      ['vmis_cin2_nrad.p', 0.0575919733, 1e-6, 'rel', 'derived'],
      ['vmis_cin2_nrad.sig_xy', 151.156981, 1e-6, 'rel', 'derived'],
      ['vmis_memo_nrad.p', 0.0574777372, 1e-6, 'rel', 'derived'],
      ['vmis_memo_nrad.sig_xy', 159.413591, 1e-6, 'rel', 'derived'],
      ['visc_cin1_chab.p', 0.0565940289, 1e-6, 'rel', 'derived'],
      ['visc_cin1_chab.sig_xy', 173.791624, 1e-6, 'rel', 'derived'],
      ['visc_cin2_chab.p', 0.055356636, 1e-6, 'rel', 'derived'],
      ['visc_cin2_chab.sig_xy', 175.350956, 1e-6, 'rel', 'derived'],
      ['visc_cin2_memo.p', 0.0552731312, 1e-6, 'rel', 'derived'],
      ['visc_cin2_memo.sig_xy', 182.954336, 1e-6, 'rel', 'derived'],
      ['visc_cin2_nrad.p', 0.0551474452, 1e-6, 'rel', 'derived'],
      ['visc_cin2_nrad.sig_xy', 177.56775, 1e-6, 'rel', 'derived'],
      ['visc_memo_nrad.p', 0.0550718857, 1e-6, 'rel', 'derived'],
      ['visc_memo_nrad.sig_xy', 184.832055, 1e-6, 'rel', 'derived'],
      ['visc_memo_nrad.r', 81.9490135, 1e-6, 'rel', 'derived'],
      ['visc_memo_nrad.q', 0.00721533324, 1e-6, 'rel', 'derived'],
      ['visc_memo_nrad.xi_xy', -0.00065505397, 1e-6, 'rel', 'derived'],
      ['visc_memo_nrad.a2_xz', 0.000769355803, 1e-6, 'rel', 'derived'],
      ['vmis_cin2_chab.tangent', 0, 1e-6, 'abs', 'derived'],
      ['vmis_cin2_memo.tangent', 0, 1e-6, 'abs', 'derived'],
      ['vmis_cin2_nrad.tangent', 0, 1e-6, 'abs', 'derived'],
      ['visc_memo_nrad.tangent', 0, 1e-6, 'abs', 'derived'],
    ]),
    source: 'An independent integration of the same equations',
    compute: () => Object.assign({}, ...laws.map(({ keyword }) => keyword && endOfVariant(keyword))),
  },
];
