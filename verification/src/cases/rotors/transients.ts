import { type Points, TabulatedFunction } from '@asterion/kernel';
import {
  type Basis,
  type Crack,
  createRotor,
  type Rotor,
  type RotorDescription,
  staticResponse,
  type TransientOptions,
  transientResponse,
} from '@asterion/rotordynamics';
import type { CaseContext } from '../../case.ts';
import { CODE_ASTER, disks, held, LATERAL, STEEL, segments, threeDisks } from './machines.ts';
import { rotorCase, upstream } from './rotor-case.ts';

/** The motion of one section, linear between the steps. */
function motionAt({ plot }: CaseContext, z: number, rotor: Rotor, options: TransientOptions) {
  const [ux, uy]: [number, number][][] = [[], []];
  transientResponse(rotor, {
    ...options,
    probes: [{ z }],
    onSample({ time, probes: [probe] }) {
      ux.push([time, probe.ux]);
      uy.push([time, probe.uy]);
    },
  });
  const series = [{ name: 'computed', x: uy.map(([time]) => time), y: uy.map(([, value]) => value) }];
  plot({ title: `Motion at z = ${z} m`, xLabel: 'time (s)', yLabel: 'uy (m)', series });
  const tabulated = (points: Points) => new TabulatedFunction(points, { variable: 'time', outside: 'refuse' });
  return { ux: tabulated(ux), uy: tabulated(uy) };
}

function suddenUnbalance(context: CaseContext, timeStep: number, basis?: Basis) {
  const rotor = createRotor({
    ...threeDisks({ kxx: 5e7, kyy: 7e7, cxx: 5000, cyy: 7000 }),
    ...LATERAL,
    unbalances: [{ z: 0.5, amount: 0.05 }],
  });
  const { ux, uy } = motionAt(context, 0.5, rotor, { rpm: 15000, duration: 5, timeStep, basis });
  return { ux: ux.at(4.99791), uy: uy.at(4.99893) };
}

const cantilever = (law: Crack['law']): RotorDescription => ({
  ...LATERAL,
  material: { ...STEEL, youngModulus: 2.1e11 },
  theory: 'euler',
  shaft: segments([4, 0.8, 0, 20]),
  restraints: held(['ux', 'uy', 'rx', 'ry'], 0),
  cracks: [{ z: 2, law }],
});

export const cases = [
  rotorCase({
    name: 'sdll126a',
    problem: "The three-disk rotor from rest under unbalance, by Newmark's scheme on the whole model.",
    source: upstream('sdll126a'),
    expected: [
      ['ux', 0.0005721, 0.02, 'rel', 'code_aster'],
      ['ux.nr', 0.000566724403068, 0.001, 'rel', 'code_aster'],
      ['uy', 0.0007023, 0.02, 'rel', 'code_aster'],
      ['uy.nr', 0.000693973337188, 0.001, 'rel', 'code_aster'],
    ],
    compute: (context) => suddenUnbalance(context, 1e-4),
  }),
  rotorCase({
    name: 'sdll126b',
    problem: 'The three-disk rotor from rest under unbalance, on its modes below 3500 Hz.',
    source: upstream('sdll126b'),
    expected: [
      ['ux', 0.0005721, 0.005, 'rel', 'code_aster'],
      ['uy', 0.0007023, 0.005, 'rel', 'code_aster'],
    ],
    compute: (context) => suddenUnbalance(context, 3e-5, { belowHz: 3500 }),
  }),
  rotorCase({
    name: 'sdll144a',
    problem: 'A run-up to 5000 rpm in 12 s, through a critical speed.',
    source: upstream('sdll144a'),
    expected: [
      ['r2', 2.5806e-9, 0.05, 'rel', 'external'],
      ['r2.nr', 2.656750391935e-9, 0.003, 'rel', 'code_aster'],
    ],
    compute(context) {
      const rotor = createRotor({
        ...CODE_ASTER,
        ...LATERAL,
        shaft: segments([0.266, 0.02, 0, 2], [0.134, 0.02, 0, 1]),
        disks: disks([0.133, 16.47, 0.1861, 0.09427]),
        bearings: [{ z: 0.266, kxx: 2e5, kyy: 5e5, cxx: 40, cyy: 100 }],
        restraints: held(['ux', 'uy'], 0, 0.4),
        unbalances: [{ z: 0.133, amount: 1.5e-5 }],
      });
      const { ux, uy } = motionAt(context, 0.133, rotor, {
        rpm: [
          [0, 0],
          [12, 5000],
        ],
        duration: 7.9,
        timeStep: 5e-5,
        basis: { belowHz: 1000 },
      });
      return { r2: ux.at(7.87235) ** 2 + uy.at(7.87235) ** 2 };
    },
  }),
  rotorCase({
    name: 'sdnl133c',
    problem: 'A turning cantilever with a breathing crack under an end moment, in time and in statics.',
    source: upstream('sdnl133c'),
    caveats: [
      'The transient values depend on their basis of six vectors, which is 3% too stiff with the crack closed.',
    ],
    dataFiles: ['crack-law.txt'],
    expected: [
      ['uy.t0.9', 4.52765e-9, 0.1, 'rel', 'code_aster'],
      ['uy.t0.9.nr', 4.905856218185e-9, 0.005, 'rel', 'code_aster'],
      ['uy.t1.0', 1.77757e-9, 0.1, 'rel', 'code_aster'],
      ['uy.t1.0.nr', 1.843591770401e-9, 0.0001, 'rel', 'code_aster'],
      ['coeff', 1319469000, 1e-6, 'rel', 'derived'],
      ['static_uy.a0', 1.902281e-9, 0.0001, 'rel', 'derived'],
      ['static_uy.a90', 2.261593e-9, 0.0001, 'rel', 'derived'],
      ['static_ux.a90', 4.266609e-10, 0.0001, 'rel', 'derived'],
      ['static_uy.a180', 4.807015e-9, 0.0001, 'rel', 'derived'],
    ],
    compute(context) {
      const lines = new TextDecoder().decode(context.data('crack-law.txt')).trim().split('\n');
      const rotor = createRotor(cantilever(lines.map((line) => line.trim().split(/\s+/).map(Number))));
      const { uy } = motionAt(context, 4, rotor, {
        rpm: -300,
        duration: 1,
        timeStep: 1e-5,
        sampleEvery: 100,
        scheme: 'explicit',
        basis: { belowHz: 250, dampingRatios: [0.5] },
        forces: [
          {
            z: 4,
            mx: [
              [0, 0],
              [0.2, -1],
            ],
          },
        ],
      });
      const loaded = createRotor({ ...cantilever('fitted'), loads: [{ z: 4, mx: -1 }] });
      const statics = [0, 90, 180].flatMap((angleDeg) => {
        const tip = staticResponse(loaded, { angleDeg });
        return [
          [`static_ux.a${angleDeg}`, tip.ux[20]],
          [`static_uy.a${angleDeg}`, tip.uy[20]],
        ];
      });
      return {
        'uy.t0.9': uy.at(0.9),
        'uy.t1.0': uy.at(1),
        coeff: rotor.crackScales[0],
        ...Object.fromEntries(statics),
      };
    },
  }),
];
