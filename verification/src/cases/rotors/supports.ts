import {
  createRotor,
  type Frame,
  harmonicResponse,
  type Member,
  type RotorDescription,
  realModes,
} from '@asterion/rotordynamics';
import { bearingsAt, LATERAL, segments, twoDisks } from './machines.ts';
import { INDEPENDENT, modeValues, realModeValues, rotorCase, upstream } from './rotor-case.ts';

const FRAME_STEEL = { youngModulus: 2.1e11, poissonRatio: 0, density: 7800 };

/** Two portals, joined by two long beams. */
function table(): Frame {
  const joints: Record<string, readonly [number, number, number]> = { seat0: [0, 1, 0], seat2: [0, 1, 2] };
  const members: Member[] = [];
  const join = (from: string, to: string, elements: number) => members.push({ from, to, elements, outerDiameter: 0.8 });
  for (const x of [-0.25, 0.25]) {
    for (const z of [0, 2]) {
      const column = [0, 0.25, 0.5, z === 0 ? 0.75 : 0.7, 1];
      for (const y of column) joints[[x, y, z].join()] = [x, y, z];
      for (let i = 1; i < column.length; i++) join([x, column[i - 1], z].join(), [x, column[i], z].join(), 1);
      join([x, 1, z].join(), `seat${z}`, 2);
    }
    join([x, 1, 0].join(), [x, 1, 2].join(), 4);
  }
  return {
    material: FRAME_STEEL,
    joints,
    members,
    clamped: Object.keys(joints).filter((name) => joints[name][1] === 0),
  };
}

export const cases = [
  rotorCase({
    name: 'sdll123c',
    problem: 'An Euler shaft whose bearings stand on masses and springs.',
    source: upstream('sdll123c'),
    expected: [
      ['f1.undamped.nr', 2.2506766727183, 1e-5, 'rel', 'code_aster'],
      ['f4.undamped.nr', 7.796741564, 1e-5, 'rel', 'code_aster'],
      ['f1.spin.nr', 2.158833229, 1e-5, 'rel', 'code_aster'],
      ['xi1.spin.nr', 0.282804405, 1e-5, 'rel', 'code_aster'],
      ['f2.spin.nr', 3.39824108, 1e-5, 'rel', 'code_aster'],
      ['xi2.spin.nr', 0.48980789, 1e-5, 'rel', 'code_aster'],
      ['f3.spin.nr', 4.455562667, 1e-5, 'rel', 'code_aster'],
      ['xi3.spin.nr', 0.141337902, 1e-5, 'rel', 'code_aster'],
      ['f4.spin.nr', 7.560508154, 1e-5, 'rel', 'code_aster'],
      ['xi4.spin.nr', 0.244970756, 1e-5, 'rel', 'code_aster'],
    ],
    compute() {
      const rotor: RotorDescription = {
        ...LATERAL,
        material: { youngModulus: 2.1e9, poissonRatio: 0.3, density: 318.31 },
        theory: 'euler',
        shaft: segments([1, 0.2, 0, 10]),
        bearings: bearingsAt(
          { kxx: 1000, kyy: 4000, cxx: 40, cyy: 40, support: { mass: 5, kxx: 1e12, kyy: 1e12 } },
          0,
          1,
        ),
      };
      return { ...realModeValues(rotor, 'undamped', 4), ...modeValues(rotor, { spin: 124.14 }, { modes: 4 }) };
    },
  }),
  rotorCase({
    name: 'sdlv132d',
    problem: 'A shaft on a flexible frame of beams, at rest and at 30000 rpm.',
    source: upstream('sdlv132d'),
    expected: [
      ['f1.rpm0', 100.675702744, 0.001, 'rel', 'code_aster'],
      ['f2.rpm0', 100.82793123, 0.001, 'rel', 'code_aster'],
      ['f3.rpm0', 219.25420227, 0.001, 'rel', 'code_aster'],
      ['f5.rpm0', 340.443299215, 0.001, 'rel', 'code_aster'],
      ['f1.rpm0.nr', 100.675702318, 1e-5, 'rel', 'code_aster'],
      ['f2.rpm0.nr', 100.827931222, 1e-5, 'rel', 'code_aster'],
      ['f1.rpm30000', 97.815915662, 0.001, 'rel', 'code_aster'],
      ['f2.rpm30000', 103.77463245, 0.001, 'rel', 'code_aster'],
      ['f5.rpm30000', 340.335755593, 0.001, 'rel', 'code_aster'],
      ['f6.rpm30000', 383.635034024, 0.001, 'rel', 'code_aster'],
      ['f7.rpm30000', 405.632486397, 0.001, 'rel', 'code_aster'],
    ],
    compute() {
      const bearing = { kxx: 1e12, kyy: 1e12, kxy: -1e9, kyx: -2e9, cxx: 7e4, cxy: -5e4, cyx: -7e4, cyy: 5e4 };
      const bearings = [0, 2].map((z) => ({ ...bearing, z, seat: `seat${z}` }));
      return modeValues(
        {
          material: FRAME_STEEL,
          shearFactor: 'code-aster',
          shaft: segments([2, 0.2, 0, 8]),
          bearings,
          foundation: { frame: table() },
        },
        { rpm0: 0, rpm30000: 30000 },
      );
    },
  }),
  rotorCase({
    name: 'modal_foundation',
    problem: 'The two-disk rotor on a foundation of three modes: modes, participations and unbalance response.',
    source: INDEPENDENT,
    expected: [
      ['f1.rpm4000', 12.50514, 1e-5, 'rel', 'derived'],
      ['xi1.rpm4000', 0.01041952, 1e-5, 'rel', 'derived'],
      ['f3.rpm4000', 21.89348, 1e-5, 'rel', 'derived'],
      ['xi3.rpm4000', 0.02774034, 1e-5, 'rel', 'derived'],
      ['rotor_share1', 0.4476133, 1e-5, 'rel', 'derived'],
      ['support_share1', 0.2549908, 1e-5, 'rel', 'derived'],
      ['major_disk', 1.085228e-5, 1e-5, 'rel', 'derived'],
      ['major_seat2', 4.617525e-6, 1e-5, 'rel', 'derived'],
    ],
    compute() {
      const mode = (frequencyHz: number, left: [number, number], right: [number, number]) => ({
        frequencyHz,
        dampingRatio: 0.03,
        seats: { left, right },
      });
      const bare = twoDisks({ kxx: 1e6, kyy: 8e5, cxx: 500, cyy: 500 });
      const description: RotorDescription = {
        ...bare,
        bearings: bare.bearings?.map((bearing, i) => ({ ...bearing, seat: i === 0 ? 'left' : 'right' })),
        foundation: {
          modes: [
            mode(20, [0.05, 0], [0.05, 0]),
            mode(35, [0, 0.04], [0.01, 0.05]),
            mode(60, [0.06, 0.01], [-0.06, 0]),
          ],
        },
        unbalances: [{ z: 0.5, amount: 1e-3 }],
      };
      const rotor = createRotor(description);
      const [first] = realModes(rotor, { modes: 1 });
      const [disk, seat] = harmonicResponse(rotor, { rpm: 2000, probes: [{ z: 0.5 }, { housing: 'bearing2' }] })
        .points[0].probes;
      return {
        ...modeValues(description, { rpm4000: 4000 }),
        rotor_share1: first.rotorShare,
        support_share1: first.supportShare,
        major_disk: disk.major,
        major_seat2: seat.major,
      };
    },
  }),
];
