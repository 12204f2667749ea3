import { logarithmicStrain } from '@asterion/finite-strain';
import type { VerificationCase } from '../../case.ts';
import { driven, rowAt } from '../../point.ts';
import { lawOf } from './common.ts';

const STRETCHES = [1.5, 1.7, 1.9, 2.1];

export const cases: VerificationCase[] = [
  {
    name: 'ssnd107a',
    package: 'finite-strain',
    problem:
      'A cube with linear kinematic hardening is stretched to 2.1 in plane strain, in logarithmic strain, and turned by 45° after each stretch.',
    source: 'Code_Aster test ssnd107a',
    expected: [
      ['vmis.t1.nr', 1126.95682358, 1e-6, 'rel', 'code_aster'],
      ['vmis.t2.nr', 1412.70676219, 1e-6, 'rel', 'code_aster'],
      ['vmis.t3.nr', 1666.15807381, 1e-6, 'rel', 'code_aster'],
      ['vmis.t4.nr', 1893.83477424, 1e-6, 'rel', 'code_aster'],
    ],
    compute() {
      const law = logarithmicStrain(
        lawOf('VMIS_CIN1_CHAB', {
          E: 200_000,
          NU: 0.3,
          R_0: 200,
          C_I: (200_000 * 2000) / 198_000,
          G_0: 0,
        }),
      );
      const times = Array.from({ length: 41 }, (_, i) => i / 10);
      const partOf = (time: number, from: number) => Math.min(Math.max(2 * (time - from), 0), 1);
      const stretch = (time: number) =>
        STRETCHES.reduce((sum, end, k) => sum + (end - (STRETCHES[k - 1] ?? 1)) * partOf(time, k), 1);
      const turn = (time: number) => STRETCHES.reduce((sum, _, k) => sum + (Math.PI / 4) * partOf(time, k + 0.5), 0);

      // The free contraction along x comes from the unrotated test; the whole motion is then imposed.
      const unrotated = driven({
        law,
        times,
        strain: { zz: times.map((time) => [time, Math.log(stretch(time))]), yy: 0 },
      });
      const lateral = unrotated.column('eps_xx').map(Math.exp);
      const history = (entry: (c: number, s: number, x: number, z: number) => number) =>
        times.map(
          (time, i) => [time, entry(Math.cos(turn(time)), Math.sin(turn(time)), lateral[i], stretch(time))] as const,
        );
      const turned = driven({
        law,
        times,
        displacementGradient: {
          xx: history((c, _, x) => c * x - 1),
          xz: history((_, s, __, z) => s * z),
          zx: history((_, s, x) => -s * x),
          zz: history((c, _, __, z) => c * z - 1),
        },
      });
      return Object.fromEntries([1, 2, 3, 4].map((time) => [`vmis.t${time}.nr`, rowAt(turned, time).vmis]));
    },
  },
];
