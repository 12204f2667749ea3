import { campbellDiagram, complexModes, createRotor, orbitOf, type Whirl } from '@asterion/rotordynamics';
import { twoDisks } from './machines.ts';
import { INDEPENDENT, modeValues, plotCampbell, rotorCase } from './rotor-case.ts';

const ISOTROPIC = { kxx: 1e6, kyy: 1e6 };
const SIGNS: Record<Whirl, number> = { forward: 1, backward: -1, none: 0 };

export const cases = [
  rotorCase({
    name: 'friswell',
    problem: 'A two-disk rotor on isotropic, anisotropic and damped bearings.',
    source: 'Friswell, Penny, Garvey and Lees, Dynamics of Rotating Machines, examples 5.9.1 to 5.9.6',
    caveats: ['The values are those that the ROSS project quotes from the book.'],
    expected: [
      ['f1.iso.rpm0', 86.66, 0.0001, 'rel', 'external'],
      ['f3.iso.rpm0', 274.31, 0.0001, 'rel', 'external'],
      ['f5.iso.rpm0', 716.78, 0.0001, 'rel', 'external'],
      ['f1.iso.rpm4000', 85.39, 0.0001, 'rel', 'external'],
      ['f2.iso.rpm4000', 87.8, 0.0001, 'rel', 'external'],
      ['f3.iso.rpm4000', 251.78, 0.0001, 'rel', 'external'],
      ['f4.iso.rpm4000', 294.71, 0.0001, 'rel', 'external'],
      ['f5.iso.rpm4000', 600.18, 0.0001, 'rel', 'external'],
      ['f1.aniso.rpm4000', 82.33, 0.0001, 'rel', 'external'],
      ['f2.aniso.rpm4000', 86.86, 0.0001, 'rel', 'external'],
      ['f3.aniso.rpm4000', 239.64, 0.0001, 'rel', 'external'],
      ['f4.aniso.rpm4000', 287.25, 0.0001, 'rel', 'external'],
      ['f1.damped.rpm4000', 13.68, 0.0005, 'rel', 'external'],
      ['f2.damped.rpm4000', 14.07, 0.0005, 'rel', 'external'],
      ['f3.damped.rpm4000', 41.98, 0.0005, 'rel', 'external'],
      ['f4.damped.rpm4000', 50.65, 0.0005, 'rel', 'external'],
    ],
    compute: () => ({
      ...modeValues(twoDisks(ISOTROPIC), { 'iso.rpm0': 0, 'iso.rpm4000': 4000 }, { unit: 2 * Math.PI }),
      ...modeValues(twoDisks({ kxx: 1e6, kyy: 8e5 }), { 'aniso.rpm4000': 4000 }, { unit: 2 * Math.PI }),
      ...modeValues(twoDisks({ ...ISOTROPIC, cxx: 3000, cyy: 3000 }), { 'damped.rpm4000': 4000 }),
    }),
  }),
  rotorCase({
    name: 'campbell',
    problem: 'The branches of the two-disk rotor through two crossings, its critical speeds, and a mixed whirl.',
    source: INDEPENDENT,
    expected: [
      ['whirl1', -1, 0.1, 'abs', 'derived'],
      ['whirl2', 1, 0.1, 'abs', 'derived'],
      ['branch4.rpm20000', 56.53097, 1e-5, 'rel', 'derived'],
      ['branch5.rpm20000', 53.71818, 1e-5, 'rel', 'derived'],
      ['branch6.rpm20000', 165.524, 1e-5, 'rel', 'derived'],
      ['branch7.rpm20000', 141.8316, 1e-5, 'rel', 'derived'],
      ['critical1', 825.1338, 1e-5, 'rel', 'derived'],
      ['critical2', 829.8745, 1e-5, 'rel', 'derived'],
      ['critical3', 2487.759, 1e-5, 'rel', 'derived'],
      ['critical4', 2756.088, 1e-5, 'rel', 'derived'],
      ['mixed_forward_nodes2', 4, 0.1, 'abs', 'derived'],
      ['mixed_whirl3', -1, 0.1, 'abs', 'derived'],
    ],
    compute(context) {
      const diagram = campbellDiagram(createRotor(twoDisks(ISOTROPIC)), {
        rpm: { from: 500, to: 20000, steps: 39 },
        modes: 8,
      });
      plotCampbell(context, diagram);
      const { branches, criticalSpeeds } = diagram;
      const [{ modes }] = complexModes(createRotor(twoDisks({ kxx: 1e6, kyy: 2e5 })), {
        rpm: 4000,
        modes: 3,
        whirlRule: 'largest-orbit',
      });
      const { ux, uy } = modes[1].shape;
      return {
        ...Object.fromEntries(
          branches.flatMap((branch, b) => [
            [`whirl${b + 1}`, SIGNS[branch[0]?.whirl ?? 'none']],
            [`branch${b + 1}.rpm20000`, branch.at(-1)?.frequencyHz],
          ]),
        ),
        ...Object.fromEntries(criticalSpeeds.map((critical) => [`critical${critical.branch}`, critical.rpm])),
        mixed_forward_nodes2: ux.filter((x, node) => orbitOf(x, uy[node]).minor > 0).length,
        mixed_whirl3: SIGNS[modes[2].whirl],
      };
    },
  }),
];
