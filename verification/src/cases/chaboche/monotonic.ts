import { caseOfRuns, driven, rowAt, stepsTo, through } from '../../point.ts';
import { ramp } from '../../values.ts';
import { about, lawOf, pointCase, SSNP14, SSNV101 } from './common.ts';

const proportional = { stress: SSNV101.stress, times: stepsTo([0.4, 1], [1.435, 12]) };

/** One back stress, as it is, as the second of two, or in two halves. */
function oneBackStress(run: string) {
  const C = 63_767;
  if (run === 'cin1') return lawOf('VMIS_CIN1_CHAB', { ...SSNV101.isotropic, C_I: C, G_0: 341 });
  const first = run === 'halves' ? C / 2 : 0;
  return lawOf('VMIS_CIN2_CHAB', { ...SSNV101.isotropic, C1_I: first, C2_I: C - first, G1_0: 341, G2_0: 341 });
}

export const cases = [
  pointCase(
    about('ssnv101a', 'Proportional tension and shear, with two evolving back stresses.', [
      ['eps_xx.t1.435', 0.09709, 0.011, 'rel', 'external'],
      ['eps_xx.t1.435.nr', 0.0960649289424, 1e-5, 'rel', 'code_aster'],
      ['eps_xy.t1.435', 0.1454, 0.011, 'rel', 'external'],
      ['eps_xy.t1.435.nr', 0.143899735011, 1e-5, 'rel', 'code_aster'],
      ['p.t1.435', 0.1922, 0.011, 'rel', 'external'],
      ['p.t1.435.nr', 0.190153273882, 1e-5, 'rel', 'code_aster'],
    ]),
    'xx',
    () => ({ ...proportional, law: lawOf('VMIS_CIN2_CHAB', SSNV101.material) }),
  ),
  pointCase(
    about('ssnv101c', 'Proportional tension and shear, with one back stress written in three ways.', [
      ['cin1.eps_xx.t1.435.nr', 0.051249789, 1e-6, 'rel', 'code_aster'],
      ['cin1.eps_xy.t1.435.nr', 0.076677025, 1e-6, 'rel', 'code_aster'],
      ['cin1.p.t1.435.nr', 0.100522994, 1e-6, 'rel', 'code_aster'],
      ['second.p.t1.435.nr', 0.100522994, 1e-6, 'rel', 'code_aster'],
      ['halves.p.t1.435.nr', 0.100522994, 1e-6, 'rel', 'code_aster'],
    ]),
    'xx',
    (run) => ({ ...proportional, law: oneBackStress(run) }),
  ),
  pointCase(
    about('ssnv101d', 'Proportional tension and shear in plane strain.', [
      ['cin1.eps_xx.t1.435.nr', 0.015329443, 1e-6, 'rel', 'code_aster'],
      ['cin1.eps_xy.t1.435.nr', 0.030067124, 1e-6, 'rel', 'code_aster'],
      ['cin1.p.t1.435.nr', 0.03716051, 1e-6, 'rel', 'code_aster'],
      ['halves.p.t1.435.nr', 0.03716051, 1e-6, 'rel', 'code_aster'],
      ['cin1.sig_zz.t1.435', 71.3099376, 1e-6, 'rel', 'derived'],
    ]),
    'xx',
    (run) => ({ ...proportional, law: oneBackStress(run), strain: { zz: 0 } }),
  ),
  pointCase(
    about('ssnp14a', 'Non-proportional tension and shear, in the limit of linear kinematic hardening.', [
      ['prager.eps_xx.t1.nr', 0.014829713606886, 1e-6, 'rel', 'code_aster'],
      ['prager.eps_xy.t1.nr', 0.013601401082429, 1e-6, 'rel', 'code_aster'],
      ['prager.eps_xx.t3.nr', 0.044151267768728, 1e-6, 'rel', 'code_aster'],
      ['prager.eps_xy.t3.nr', 0.019085331590312, 1e-6, 'rel', 'code_aster'],
      ['c1930.eps_xx.t1.nr', 0.014970206, 1e-6, 'rel', 'code_aster'],
    ]),
    'xx',
    (run) => ({
      stress: SSNP14.stress,
      times: SSNP14.times,
      law: lawOf('VMIS_CIN1_CHAB', { ...SSNP14.material, ...(run === 'c1930' && { C_I: 1930 }) }),
    }),
  ),
  caseOfRuns(
    about('ssnd105a', 'Tension with strain memory, unloading and elastic reloading.', [
      ['closed_form.t8', 120, 0.002, 'rel', 'analytic'],
      ['p.t8.nr', 0.0370925, 1e-5, 'rel', 'code_aster'],
      ['q.t8', 0.0185462612, 1e-6, 'rel', 'derived'],
      ['p.t24', 0.0370925, 1e-5, 'rel', 'derived'],
    ]),
    () => {
      const [R_0, B, MU, Q_0, Q_M, ETA] = [35, 12, 19, 140, 460, 0.5];
      const result = driven({
        law: lawOf('VMIS_CIN2_MEMO', {
          E: 145_000,
          NU: 0.3,
          R_0,
          B,
          C1_I: 0,
          C2_I: 0,
          G1_0: 0,
          G2_0: 0,
          MU,
          Q_0,
          Q_M,
          ETA,
        }),
        stress: {
          xx: [
            [0, 0],
            [8, 120],
            [16, 0],
            [24, 100],
          ],
        },
        times: stepsTo([4, 60], [8, 120], [16, 2], [24, 120]),
      });
      const c = 2 * MU * ETA;
      const stressAt = (p: number) =>
        R_0 + Q_M + (B * (Q_0 - Q_M) * Math.exp(-c * p) + (c * Q_M - B * Q_0) * Math.exp(-B * p)) / (B - c);
      return (time) => ({ ...rowAt(result, time), closed_form: stressAt(rowAt(result, time).p) });
    },
  ),
  caseOfRuns(
    about('ssna107b', "Loading then relaxation, in the limit of Norton's law.", [
      ['ur.t4', -0.2109, 0.001, 'rel', 'analytic'],
      ['sig_yy.t4', 0.21616, 0.002, 'rel', 'analytic'],
      ['sig_yy.t4.nr', 0.216441175, 1e-5, 'rel', 'code_aster'],
    ]),
    () => {
      const result = driven({
        law: lawOf('VISC_CIN1_CHAB', {
          E: 1,
          NU: 0.3,
          R_0: 0,
          R_I: 0,
          C_I: 0,
          K: 0,
          G_0: 0,
          A_I: 0,
          N: 2,
          UN_SUR_K: 1,
        }),
        strain: { yy: through(0, 0.25, 0.5) },
        times: stepsTo([0.1, 50], [0.3, 50], [1, 70], [4, 150]),
      });
      return (time) => ({ ...rowAt(result, time), ur: 1.02 * rowAt(result, time).eps_xx });
    },
  ),
  pointCase(
    about('ssna109a', 'Slow tension of a steel at 550 °C, where viscosity dominates.', [
      ['sig_yy.t100.2004', 14.315, 0.001, 'rel', 'external'],
      ['sig_yy.t1002.004', 112.471, 0.006, 'rel', 'external'],
      ['sig_yy.t1002.004.nr', 111.903411059, 1e-5, 'rel', 'code_aster'],
      ['sig_yy.t10000', 155.233, 0.001, 'rel', 'external'],
      ['sig_yy.t10000.nr', 155.083873972, 1e-5, 'rel', 'code_aster'],
    ]),
    'yy',
    () => ({
      law: lawOf('VISC_CIN2_CHAB', {
        E: 143_006,
        NU: 0.33,
        R_0: 0.01893467592,
        R_I: 0.04392231516,
        B: 0.2709891156,
        K: 2.751852265,
        W: -1.157794066,
        C1_I: 3946.594428,
        G1_0: 211.5567568,
        C2_I: 49.33873423,
        G2_0: 0.9105873193,
        A_I: 10.60515818,
        N: 14.97577311,
        UN_SUR_K: 1 / 278.5754646,
      }),
      strain: { yy: ramp(0.01, 10_000) },
      times: stepsTo([10_000, 100]),
    }),
  ),
];
