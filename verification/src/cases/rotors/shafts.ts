import { createRotor, type RotorDescription, realModes } from '@asterion/rotordynamics';
import { CODE_ASTER, disks, held, LATERAL, segments } from './machines.ts';
import { INDEPENDENT, modeValues, realModeValues, rotorCase, upstream } from './rotor-case.ts';

const pinnedEuler = (youngModulus: number): RotorDescription => ({
  material: { youngModulus, poissonRatio: 0, density: 7800 },
  theory: 'euler',
  shaft: segments([0.9, 0.05, 0, 18]),
  restraints: held(['ux', 'uy', 'uz'], 0, 0.9),
});

export const cases = [
  rotorCase({
    name: 'sdll123a',
    problem: 'Forty modes of a pinned Euler shaft with a small disk, at 10000 rpm.',
    source: upstream('sdll123a'),
    expected: [
      ['f1.rpm10000.nr', 123.91535370831, 1e-6, 'rel', 'code_aster'],
      ['f2.rpm10000.nr', 124.54646642508, 1e-6, 'rel', 'code_aster'],
      ['f3.rpm10000.nr', 497.033, 1e-5, 'rel', 'code_aster'],
      ['f4.rpm10000.nr', 499.575, 1e-5, 'rel', 'code_aster'],
      ['f20.rpm10000.nr', 7971.6000041241, 1e-6, 'rel', 'code_aster'],
      ['f40.rpm10000.nr', 21163.265, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () =>
      modeValues(
        { ...pinnedEuler(2.06e11), disks: disks([0.45, 0.03829, 3e-6, 1.8e-6]) },
        { rpm10000: 10000 },
        { modes: 40 },
      ),
  }),
  rotorCase({
    name: 'sdll141a',
    problem: 'A pinned Euler shaft at rest and at 10000 rad/s, against the closed form.',
    source: upstream('sdll141a'),
    expected: [
      ['f1.rest', 122.7475, 0.001, 'rel', 'analytic'],
      ['f3.rest', 490.9899, 0.001, 'rel', 'analytic'],
      ['f7.rest', 1963.9596, 0.001, 'rel', 'analytic'],
      ['f1.spin', 119.7548, 0.001, 'rel', 'analytic'],
      ['f2.spin', 125.815, 0.001, 'rel', 'analytic'],
      ['f3.spin', 479.0191, 0.001, 'rel', 'analytic'],
      ['f4.spin', 503.2598, 0.001, 'rel', 'analytic'],
      ['f7.spin', 1916.0765, 0.001, 'rel', 'analytic'],
      ['f9.spin', 2013.0393, 0.001, 'rel', 'analytic'],
      ['f1.spin.nr', 119.754862579, 1e-6, 'rel', 'code_aster'],
      ['f2.spin.nr', 125.815033727, 1e-6, 'rel', 'code_aster'],
    ],
    compute: () =>
      modeValues(
        { ...pinnedEuler(2e11), restraints: held(['ux', 'uy', 'uz', 'rz'], 0, 0.9) },
        { rest: 0, spin: 3e5 / Math.PI },
        { modes: 9 },
      ),
  }),
  rotorCase({
    name: 'sdll127a',
    problem: 'A tapered tube: real modes, and complex ones on a modal basis.',
    source: upstream('sdll127a'),
    expected: [
      ['f1.rpm0', 332.14, 0.01, 'rel', 'external'],
      ['f3.rpm0', 1193.81, 0.01, 'rel', 'external'],
      ['f5.rpm0', 1607.19, 0.01, 'rel', 'external'],
      ['f6.rpm0', 2291.51, 0.01, 'rel', 'external'],
      ['f8.rpm0', 2512.22, 0.01, 'rel', 'external'],
      ['f10.rpm0', 3520.23, 0.02, 'rel', 'external'],
      ['f1.rpm0.nr', 331.981994132, 0.0002, 'rel', 'code_aster'],
      ['f5.rpm0.nr', 1607.17823417, 0.0002, 'rel', 'code_aster'],
      ['f1.rpm4000', 331.51, 0.01, 'rel', 'external'],
      ['f2.rpm4000', 334.1, 0.01, 'rel', 'external'],
      ['f3.rpm4000', 1196.3, 0.01, 'rel', 'external'],
      ['f4.rpm4000', 1202.05, 0.01, 'rel', 'external'],
      ['f3.rpm4000.nr', 1187.86007724, 0.0002, 'rel', 'code_aster'],
      ['f4.rpm4000.nr', 1193.41283962, 0.0002, 'rel', 'code_aster'],
      ['mass', 63.7114990148, 0.001, 'rel', 'analytic'],
    ],
    compute() {
      const tube: RotorDescription = {
        ...CODE_ASTER,
        shaft: [{ length: 1, outerDiameter: [0.2, 0.1], innerDiameter: [0.16, 0.06], elements: 100 }],
        restraints: held(['ux', 'uy', 'uz', 'rz'], 0, 1),
      };
      return {
        ...realModeValues(tube, 'rpm0', 10),
        ...modeValues(tube, { rpm4000: 4000 }, { basis: { belowHz: 4750 } }),
        mass: createRotor(tube).mass,
      };
    },
  }),
  rotorCase({
    name: 'stepped',
    problem: 'A free stepped shaft, with and without the 17° rule at its shoulders.',
    source: INDEPENDENT,
    caveats: ['The rule is empirical, and no published test fixes its reading.'],
    expected: [
      ['dk.z0.41', 0.1061146, 1e-6, 'rel', 'derived'],
      ['f1.rule', 386.2008, 1e-5, 'rel', 'derived'],
      ['f2.rule', 721.2527, 1e-5, 'rel', 'derived'],
      ['f1.plain', 449.7303, 1e-5, 'rel', 'derived'],
    ],
    compute() {
      const shaft = segments([0.4, 0.1, 0.02, 20], [0.4, 0.2, 0.02, 20], [0.4, 0.1, 0.02, 20]);
      const rotors = [17, undefined].map((shoulderAngleDeg) =>
        createRotor({ ...CODE_ASTER, ...LATERAL, shaft, shoulderAngleDeg }),
      );
      const [rule, plain] = rotors.map((rotor) => realModes(rotor, { modes: 4 }).map(({ frequencyHz }) => frequencyHz));
      return {
        'dk.z0.41': rotors[0].elements[20].stiffnessDiameter,
        'f1.rule': rule[0],
        'f2.rule': rule[2],
        'f1.plain': plain[0],
      };
    },
  }),
];
