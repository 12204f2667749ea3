import { describe, expect, test } from 'vitest';
import {
  type BearingForce,
  bladeLoss,
  COEFFICIENTS,
  createRotor,
  harmonicResponse,
  journalEquilibrium,
  oilFilms,
  type Rotor,
  type Sample,
  staticResponse,
  type TransientOptions,
  type TransientState,
  transientResponse,
} from '../src/index.ts';
import { CRITICAL_RPM, expectClose, FILM, JEFFCOTT, OMEGA, STIFFNESS, twoDisks } from './rotors.ts';

function samplesOf(rotor: Rotor, options: TransientOptions): Sample[] {
  const samples: Sample[] = [];
  transientResponse(rotor, { ...options, onSample: (sample) => samples.push(sample) });
  return samples;
}

describe('statics', () => {
  test('bearings carry the weight by the lever rule, whatever their alignment', () => {
    const bearings = [
      { z: 0, kxx: 1e7, kyy: 1e7 },
      { z: 1, kxx: 1e7, kyy: 1e7, offset: { y: 1e-3 } },
    ];
    const disks = [{ z: 0.3, mass: 10, polarInertia: 0, diametralInertia: 0 }];
    const rotor = createRotor({ ...JEFFCOTT, restraints: [], bearings, disks, gravity: 10 });
    expect(rotor.nodes).toEqual([0, 0.3, 0.5, 1]);
    for (const [kind, sag] of [
      ['elastic', 3e-6],
      ['rigid', 0],
    ] as const) {
      const { reactions, uy } = staticResponse(rotor, { bearings: kind });
      expectClose(reactions[0].fy, 70);
      expectClose(reactions[1].fy, 30);
      expectClose(uy[3], 1e-3 - sag);
    }
  });

  test("a journal stands where its film carries its reaction, and a user's film does the same", () => {
    const spring: BearingForce = ({ x, y }, force) => Object.assign(force, { fx: -1e8 * x, fy: -1e8 * y });
    for (const journal of [FILM, { ...FILM, model: 'finite' as const }, { model: spring, clearance: 1e-4 }]) {
      const rotor = createRotor({ ...twoDisks({ journal }), gravity: 9.81 });
      const [left, right] = oilFilms(rotor, { rpm: 3000 });
      expectClose(left.load + right.load, 9.81 * rotor.mass);
      expectClose(staticResponse(rotor, { rpm: 3000 }).uy[0], left.y, 1e-6);
    }
  });
});

test('a finite bearing tends to the short one, and mirrors with the spin', () => {
  const narrow = { ...FILM, length: 0.004, load: 2 };
  const short = journalEquilibrium(narrow, { rpm: 3000 });
  const finite = journalEquilibrium({ ...narrow, model: 'finite', cells: [720, 2] }, { rpm: -3000 });
  for (const name of COEFFICIENTS) expectClose(name[1] === name[2] ? finite[name] : -finite[name], short[name], 0.05);
});

test("a resonance has the amplification 1/2ξ, whatever the sweep's steps", () => {
  const rotor = createRotor({
    ...JEFFCOTT,
    damping: { massFactor: 0.02 * OMEGA },
    unbalances: [{ z: 0.5, amount: 1e-3 }],
  });
  const [peak] = harmonicResponse(rotor, {
    rpm: { from: 0, to: 4000, steps: 9 },
    operatingRpm: [2 * CRITICAL_RPM, 9000],
  }).resonances;
  expectClose(peak.amplitude, 50e-4, 1e-3);
  expectClose(peak.amplificationFactor, 50, 2e-3);
  expectClose(peak.separationMargin, 0.5, 1e-3);
});

test('a probe between nodes follows the beam, and a loss factor bounds a resonance', () => {
  const rotor = createRotor({ ...JEFFCOTT, damping: { lossFactor: 0.1 } });
  const { points } = harmonicResponse(rotor, {
    rpm: 0,
    frequencyHz: CRITICAL_RPM / 60,
    forces: [{ z: 0.5, fy: 1 }],
    probes: [{ z: 0.25 }],
  });
  expectClose(points[0].probes[0].uy.amplitude, 11 / 16 / (0.1 * STIFFNESS));
});

describe('transients', () => {
  const damped = createRotor({ ...twoDisks({ kxx: 2e6, kyy: 3e6, cxx: 1e4, cyy: 1e4 }), gravity: 9.81 });
  const basis = { modes: 6 };

  test.each([
    { scheme: 'newmark', timeStep: 5e-5 },
    { scheme: 'adaptive', timeStep: 5e-3 },
    { scheme: 'explicit', timeStep: 1e-5, basis },
  ] as const)('$scheme settles on the harmonic response, in either sense', (options) => {
    for (const rpm of [3000, -3000]) {
      const samples = samplesOf(damped, { ...options, rpm, duration: 0.8, sampleEvery: 1e6 });
      const { ux, uy, major } = harmonicResponse(damped, { rpm, basis: options.basis }).points[0].probes[1];
      for (const [key, { amplitude, phaseDeg }] of Object.entries({ ux, uy }) as ['ux' | 'uy', typeof ux][]) {
        const moved = samples[1].probes[1][key] - samples[0].probes[1][key];
        expect(moved / major).toBeCloseTo((amplitude * Math.cos((phaseDeg * Math.PI) / 180)) / major, 2);
      }
    }
  });

  test.each([
    [
      [
        [0, 0],
        [1, 60],
      ],
      60,
      Math.PI,
    ],
    [
      {
        steps: [
          [0, 60],
          [0.5, 120],
        ],
      },
      120,
      3 * Math.PI,
    ],
    [{ from: 60, to: 0, rate: 1 }, 0, (2 * Math.PI * (Math.E - 2)) / (Math.E - 1)],
  ] as const)('the angle is the integral of the speed %j', (rpm, last, angle) => {
    let seen = 0;
    const force: BearingForce = (motion) => {
      seen = motion.angle;
    };
    const samples = samplesOf(createRotor({ ...JEFFCOTT, seals: [{ z: 0.5, force }] }), {
      rpm,
      duration: 1,
      timeStep: 0.1,
    });
    expect(samples[10].rpm).toBeCloseTo(last, 9);
    expectClose(seen, angle);
  });

  test("a user's force gives what the same coefficients give", () => {
    const force: BearingForce = ({ x, y, vx, vy }, out) =>
      Object.assign(out, { fx: -2e6 * x - 1e4 * vx, fy: -3e6 * y - 1e4 * vy });
    const [ours, theirs] = [damped, createRotor({ ...twoDisks({ force }), gravity: 9.81 })].map(
      (rotor) => samplesOf(rotor, { rpm: 3000, duration: 0.05, timeStep: 1e-4 })[500],
    );
    expectClose(theirs.probes[0].ux, ours.probes[0].ux, 1e-4);
    expectClose(theirs.bearings[0].fy, ours.bearings[0].fy, 1e-6);
  });

  test.each([FILM, { ...FILM, model: 'finite' as const, cells: [36, 2] as const }])(
    'a run on $model films resumes bit for bit from JSON',
    (journal) => {
      const rotor = createRotor({ ...twoDisks({ journal }), gravity: 9.81, cracks: [{ z: 0.6, law: 'fitted' }] });
      const options: TransientOptions = {
        rpm: [
          [0, 2000],
          [1, 4000],
        ],
        duration: 0.04,
        timeStep: 1e-3,
        scheme: 'adaptive',
        sampleEvery: 4,
      };
      const states: TransientState[] = [];
      const last = transientResponse(rotor, { ...options, onSample: (_, checkpoint) => states.push(checkpoint()) });
      const resume = JSON.parse(JSON.stringify(states[4]));
      expect(transientResponse(rotor, { ...options, resume })).toEqual(last);
      expect(samplesOf(rotor, { ...options, resume })).toEqual(samplesOf(rotor, options).slice(5));
    },
  );
});

test('a blade loss takes the worst stage, and stops on a thin film or on contact', () => {
  const rotor = createRotor({ ...twoDisks({ journal: FILM }), gravity: 9.81 });
  const options = { rpm: [3000, 2000], revolutions: 12 };
  const small = bladeLoss(rotor, { ...options, unbalance: 1e-4 });
  expect(small.runs.map(({ stop }) => stop)).toEqual([null, null]);
  const worst = small.screening.find(({ z }) => z === small.worstPosition);
  expect(worst?.force).toBe(Math.max(...small.screening.map(({ force }) => force)));
  expect(small.peak.force).toBeGreaterThan(Math.max(...small.reactions.map(({ fy }) => fy)));
  expect(bladeLoss(rotor, { ...options, unbalance: 0.2 }).runs).toMatchObject([{ stop: { reason: 'film' } }]);
  expect(bladeLoss(rotor, { ...options, unbalance: 1e-3, clearances: [{ z: 0.6, gap: 5e-6 }] }).runs).toMatchObject([
    { stop: { reason: 'contact', z: 0.6 } },
  ]);
});
