import { createRotor, staticResponse } from '@asterion/rotordynamics';
import { held, LATERAL, threeDisks } from './machines.ts';
import { INDEPENDENT, modesWithDiagram, modeValues, realModeValues, rotorCase, upstream } from './rotor-case.ts';

export const cases = [
  rotorCase({
    name: 'sdll124a',
    problem: 'The complex modes of a three-disk rotor on anisotropic damped bearings, at rest and at 30000 rpm.',
    source: upstream('sdll124a'),
    expected: [
      ['f1.rpm0', 60.6148, 0.001, 'rel', 'external'],
      ['xi1.rpm0', 0.00050328, 0.001, 'rel', 'external'],
      ['f2.rpm0', 63.026, 0.001, 'rel', 'external'],
      ['xi2.rpm0', 0.00039882, 0.001, 'rel', 'external'],
      ['f3.rpm0', 169.49, 0.001, 'rel', 'external'],
      ['xi3.rpm0', 0.0031232, 0.002, 'rel', 'external'],
      ['f4.rpm0', 185.563, 0.001, 'rel', 'external'],
      ['xi4.rpm0', 0.0028533, 0.002, 'rel', 'external'],
      ['f3.rpm0.nr', 169.445675635, 1e-6, 'rel', 'code_aster'],
      ['xi3.rpm0.nr', 0.00311997825, 1e-5, 'rel', 'code_aster'],
      ['f1.rpm30000', 54.112, 0.001, 'rel', 'external'],
      ['xi1.rpm30000', 0.00026624, 0.014, 'rel', 'external'],
      ['f2.rpm30000', 68.122, 0.001, 'rel', 'external'],
      ['xi2.rpm30000', 0.00065256, 0.006, 'rel', 'external'],
      ['f3.rpm30000', 154.65, 0.003, 'rel', 'external'],
      ['xi3.rpm30000', 0.0030442, 0.017, 'rel', 'external'],
      ['f4.rpm30000', 196, 0.002, 'rel', 'external'],
      ['xi4.rpm30000', 0.0027612, 0.02, 'rel', 'external'],
      ['f4.rpm30000.nr', 195.655606313, 0.0001, 'rel', 'code_aster'],
      ['xi4.rpm30000.nr', 0.00270654792, 0.0005, 'rel', 'code_aster'],
    ],
    compute: (context) =>
      modesWithDiagram(
        context,
        {
          ...threeDisks({ kxx: 7e7, kyy: 5e7, cxx: 700, cyy: 500 }),
          restraints: [...held(['uz'], 0), ...held(['rz'], 0.6)],
        },
        { rpm0: 0, rpm30000: 30000 },
      ),
  }),
  rotorCase({
    name: 'sdll140a',
    problem: 'The three-disk rotor in 130 elements: real modes, and complex ones directly and on a modal basis.',
    source: upstream('sdll140a'),
    caveats: ['The number of elements was inferred from the published results.'],
    expected: [
      ['f1.undamped', 60.618, 0.001, 'rel', 'external'],
      ['f2.undamped', 63.029, 0.001, 'rel', 'external'],
      ['f4.undamped', 169.513, 0.001, 'rel', 'external'],
      ['f5.undamped', 185.584, 0.001, 'rel', 'external'],
      ['f7.undamped', 329.613, 0.001, 'rel', 'external'],
      ['f13.undamped', 846.013, 0.001, 'rel', 'external'],
      ['f13.undamped.nr', 845.313831401, 1e-6, 'rel', 'code_aster'],
      ['f1.rpm25000', 55.408, 0.001, 'rel', 'external'],
      ['f2.rpm25000', 67.209, 0.001, 'rel', 'external'],
      ['f3.rpm25000', 112.106, 0.001, 'rel', 'external'],
      ['f4.rpm25000', 157.904, 0.001, 'rel', 'external'],
      ['f5.rpm25000', 193.706, 0.001, 'rel', 'external'],
      ['f6.rpm25000', 249.898, 0.001, 'rel', 'external'],
      ['f8.rpm25000', 407.619, 0.002, 'rel', 'external'],
      ['f12.rpm25000', 715.026, 0.002, 'rel', 'external'],
      ['f1.reduced', 55.408, 0.001, 'rel', 'external'],
      ['f2.reduced', 67.209, 0.001, 'rel', 'external'],
      ['f9.reduced', 446.622, 0.002, 'rel', 'external'],
      ['f6.reduced.nr', 249.851620749, 0.0001, 'rel', 'code_aster'],
      ['f12.reduced.nr', 714.29896173, 0.0001, 'rel', 'code_aster'],
    ],
    compute() {
      const rotor = {
        ...threeDisks({ kxx: 5e7, kyy: 7e7, cxx: 500, cyy: 700 }, 130),
        restraints: held(['uz', 'rz'], 0),
      };
      return {
        ...realModeValues(rotor, 'undamped', 13),
        ...modeValues(rotor, { rpm25000: 25000 }, { modes: 12 }),
        ...modeValues(rotor, { reduced: 25000 }, { modes: 12, basis: { belowHz: 3000 } }),
      };
    },
  }),
  rotorCase({
    name: 'shaftline',
    problem: 'The three-disk rotor under its weight on three supports, level or with the middle one raised.',
    source: INDEPENDENT,
    expected: [
      ['r1.level', 304.3144, 1e-5, 'rel', 'derived'],
      ['r2.level', 1320.651, 1e-5, 'rel', 'derived'],
      ['uy.level', -2.418405e-6, 1e-5, 'rel', 'derived'],
      ['r2.raised', 3462.182, 1e-5, 'rel', 'derived'],
    ],
    compute() {
      const [level, raised] = [0, 1e-4].map((y) => {
        const restraints = held(['ux', 'uy'], 0, 0.7, 1.3).map((restraint, i) => ({
          ...restraint,
          offset: { y: i === 1 ? y : 0 },
        }));
        return staticResponse(createRotor({ ...threeDisks(), ...LATERAL, gravity: 9.81, restraints }));
      });
      return {
        'r1.level': level.reactions[0].fy,
        'r2.level': level.reactions[1].fy,
        'uy.level': level.uy[3],
        'r2.raised': raised.reactions[1].fy,
      };
    },
  }),
];
