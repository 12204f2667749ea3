import { mazarsConcrete, steel } from '@asterion/civil-materials';
import type { Points, TensorComponents } from '@asterion/kernel';
import { mazars } from '@asterion/laws-damage';
import { kinematicLinear } from '@asterion/laws-von-mises';
import type { PointResult } from '@asterion/material-point';
import type { Values, VerificationCase } from '../../case.ts';
import { caseOfRuns, componentsIn, driven, plotLoop, rowAt, stepsTo, through } from '../../point.ts';
import { ramp, suffixed, withRegressions } from '../../values.ts';
import { SSNP14 } from '../chaboche/common.ts';

const PACKAGE = 'laws-damage';

/** The rows at the given times, each with the suffix that it is listed under. */
function rowsAt(result: PointResult, times: Readonly<Record<string, number>>): Values {
  const rows = Object.entries(times).map(([suffix, time]) => {
    const row = rowAt(result, time);
    return suffixed({ ...row, sig: row.sig_xx, d: row.damage }, suffix);
  });
  return Object.assign({}, ...rows);
}

const point: VerificationCase = {
  name: 'mazars-point',
  package: PACKAGE,
  problem: 'A C30/37 concrete in tension, compression, shear, biaxial compression and a general strain.',
  source: "Closed forms of Mazars' law",
  expected: [
    ['sig.t1', 2.163379787, 1e-6, 'rel', 'derived'],
    ['sig.t2', 1.081689893, 1e-6, 'rel', 'derived'],
    ['sig.t3', -10.81689893, 1e-6, 'rel', 'derived'],
    ['sig.c1', -11.49279881, 1e-6, 'rel', 'derived'],
    ['sig.c2', -38, 1e-6, 'rel', 'derived'],
    ['sig.c3', -26.89528497, 1e-6, 'rel', 'derived'],
    ['d.t1', 0.6705837552, 1e-7, 'abs', 'derived'],
    ['d.c1', 0, 1e-7, 'abs', 'derived'],
    ['d.c2', 0.4647029108, 1e-7, 'abs', 'derived'],
    ['d.c4', 0.99999, 1e-7, 'abs', 'derived'],
    ['sig_xy.shear', 2.490286605, 1e-6, 'rel', 'derived'],
    ['sig_xx.bicomp', -37.53657568, 1e-6, 'rel', 'derived'],
    ['sig_xx.mixed', 2.759781779, 1e-6, 'rel', 'derived'],
    ['sig_xy.mixed', 1.182763619, 1e-6, 'rel', 'derived'],
    ['d.mixed', 0.567763494, 1e-7, 'abs', 'derived'],
  ],
  compute() {
    const {
      parameters,
      properties: { peakStrain },
    } = mazarsConcrete.derive({ class: 'C30/37', unit: 'MPa' });
    const law = mazars.create(parameters);
    const uniaxial = (name: string, strains: number[]) =>
      rowsAt(
        driven({ law, strain: { xx: through(0, ...strains) }, times: strains.map((_, i) => i + 1) }),
        Object.fromEntries(strains.map((_, i) => [name + (i + 1), i + 1])),
      );
    const state = (name: string, components: TensorComponents) => {
      const strain = Object.fromEntries(
        Object.entries(components).map(([component, value]) => [component, ramp(value)]),
      );
      return rowsAt(driven({ law, strain, times: [1] }), { [name]: 1 });
    };
    return {
      ...uniaxial('t', [2e-4, 1e-4, -1e-3]),
      ...uniaxial('c', [-3.5e-4, -peakStrain, -2 * peakStrain, -0.02]),
      ...state('shear', { xx: 0, yy: 0, zz: 0, xy: 5e-4 }),
      ...state('bicomp', { xx: -2e-3, yy: -2e-3 }),
      ...state('mixed', { xx: 3e-4, yy: -6e-4, zz: 1e-4, xy: 1e-4, xz: -0.5e-4, yz: 2e-4 }),
    };
  },
};

const ssnp113a: VerificationCase = {
  name: 'ssnp113a',
  package: PACKAGE,
  problem: "Willam's test with Mazars' law: the principal strains rotate as the concrete softens.",
  source: 'Code_Aster 15.2, test ssnp113a',
  expected: [
    ['sig_xx.n10', 3000000, 0.001, 'rel', 'external'],
    ['d.n10', 0, 1e-8, 'abs', 'external'],
    ['sig_xx.n25', 2043190, 0.001, 'rel', 'external'],
    ['sig_xx.n25.nr', 2042216.97, 1e-5, 'rel', 'code_aster'],
    ['sig_yy.n25', 1346290, 0.001, 'rel', 'external'],
    ['sig_yy.n25.nr', 1346070.58, 1e-5, 'rel', 'code_aster'],
    ['sig_xy.n25', 633546, 0.001, 'rel', 'external'],
    ['sig_xy.n25.nr', 633444.98, 1e-5, 'rel', 'code_aster'],
    ['d.n25', 0.66211, 0.001, 'rel', 'external'],
    ['d.n25.nr', 0.662377041, 1e-5, 'rel', 'code_aster'],
    ['sig_xx.n310', 368638, 0.001, 'rel', 'external'],
    ['sig_xx.n310.nr', 368629.601, 1e-5, 'rel', 'code_aster'],
    ['sig_yy.n310', 459447, 0.001, 'rel', 'external'],
    ['sig_yy.n310.nr', 459449.398, 1e-5, 'rel', 'code_aster'],
    ['sig_xy.n310', 216210, 0.001, 'rel', 'external'],
    ['sig_xy.n310.nr', 216211.481, 1e-5, 'rel', 'code_aster'],
    ['d.n310', 0.99423, 0.001, 'rel', 'external'],
    ['d.n310.nr', 0.994238019, 1e-5, 'rel', 'code_aster'],
  ],
  compute(context) {
    const EPSD0 = 9.375e-5;
    const law = mazars.create({ E: 3.2e10, NU: 0.2, EPSD0, AT: 0.8, BT: 10000, AC: 1.15, BC: 1391.3, K: 0.7 });
    const path = (first: number, then: number): Points => [
      [0, 0],
      [10, first * EPSD0],
      [310, first * EPSD0 + (then * 7.88e-4) / 0.56],
    ];
    const result = driven({
      law,
      strain: { xx: path(1, 1), yy: path(-0.2, 1.5), xy: path(0, 1) },
      times: stepsTo([310, 310]),
    });
    plotLoop(context, result, 'xx');
    return withRegressions(rowsAt(result, { n10: 10, n25: 25, n310: 310 }));
  },
};

const ssnp161a: VerificationCase = {
  name: 'ssnp161a',
  package: PACKAGE,
  problem: "Kupfer's test with Mazars' law: biaxial compression under imposed stresses, almost to the peak.",
  source: 'Code_Aster 15.2, test ssnp161a',
  expected: [
    ['sig_yy.n18', -10842857, 0.05, 'rel', 'external'],
    ['eps_yy.n18', -0.0003, 0.05, 'rel', 'external'],
    ['eps_yy.n18.nr', -0.00028625583039691, 0.0001, 'rel', 'code_aster'],
    ['sig_yy.n69', -42428571, 0.05, 'rel', 'external'],
    ['eps_yy.n50', -0.0008892408084, 0.0001, 'rel', 'derived'],
    ['d.n50', 0.1057805006, 0.0001, 'abs', 'derived'],
    ['eps_yy.n69', -0.001886938147, 0.0001, 'rel', 'derived'],
    ['d.n69', 0.4184528352, 0.0001, 'abs', 'derived'],
  ],
  compute(context) {
    const law = mazars.create({ E: 34e9, NU: 0.19, EPSD0: 1.1e-4, AT: 1, BT: 9000, AC: 1.25, BC: 1965, K: 0.7 });
    const result = driven({
      law,
      stress: { xx: ramp((-15.6e6 * 69) / 50, 69), yy: ramp((-30e6 * 69) / 50, 69) },
      times: stepsTo([69, 69]),
    });
    plotLoop(context, result, 'yy');
    return withRegressions(rowsAt(result, { n18: 18, n50: 50, n69: 69 }));
  },
};

const ssnp14a = caseOfRuns(
  {
    name: 'ssnp14a',
    package: 'civil-materials',
    problem: 'A steel with kinematic hardening under imposed tension and shear.',
    source: 'Code_Aster 15.2, test ssnp14a',
    expected: [
      ['x_xx.t1', 18.264003439, 1e-5, 'rel', 'code_aster'],
      ['x_yy.t1', -9.1320017195001, 1e-5, 'rel', 'code_aster'],
      ['x_xy.t1', 16.868836509632, 1e-5, 'rel', 'code_aster'],
      ['eps_xx.t1', 0.014829713606886, 1e-5, 'rel', 'code_aster'],
      ['eps_xy.t1', 0.013601401082429, 1e-5, 'rel', 'code_aster'],
      ['eps_xx.t2', 0.040661299997639, 1e-5, 'rel', 'code_aster'],
      ['eps_xy.t2', 0.019780067836272, 1e-5, 'rel', 'code_aster'],
      ['eps_xx.t3', 0.044151267768728, 1e-5, 'rel', 'code_aster'],
      ['eps_xy.t3', 0.019085331590312, 1e-5, 'rel', 'code_aster'],
    ],
  },
  (_, context) => {
    const law = kinematicLinear.create(steel.derive({ E: 195000, SY: 181, D_SIGM_EPSI: 1930 }).parameters);
    const result = driven({
      law,
      stress: SSNP14.stress,
      times: SSNP14.times,
    });
    plotLoop(context, result, 'xx');
    return (time) => {
      const row = rowAt(result, time);
      const { xx, yy, xy } = componentsIn(row, 'back_stress');
      return { ...row, x_xx: xx, x_yy: yy, x_xy: xy };
    };
  },
);

export const cases = [point, ssnp113a, ssnp161a, ssnp14a];
