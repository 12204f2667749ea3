import { expect, test } from 'vitest';
import { complexModes, createRotor, type RotorDescription, staticResponse, transientResponse } from '../src/index.ts';
import { FILM, JEFFCOTT, OMEGA, refusalOf, twoDisks } from './rotors.ts';

const GOOD = twoDisks({ kxx: 1e7, kyy: 1e7 });

test.each<[Partial<RotorDescription>, RegExp]>([
  [{ bearings: [{ z: 1.3, kxx: 1 }] }, /^bearings.0.z: The bearing at z = 1.3 is off the shaft/],
  [{ disks: [{ z: -1, outerDiameter: 1, width: 1 }] }, /^disks.0.z: The disk at z = -1 is off/],
  [{ unbalances: [{ z: 2, amount: 1 }] }, /^unbalances.0.z: /],
  [{ shaft: [{ length: 2, outerDiameter: [0.2, 0.1], innerDiameter: 0.15 }] }, /^shaft.0.innerDiameter: The bore/],
  [{ bearings: [{ z: 0, rpm: [2000, 1000], kxx: [1, 2] }] }, /^bearings.0.rpm.1: rpm must increase/],
  [{ bearings: [{ z: 0, rpm: [1000], kxx: [1, 2] }] }, /^bearings.0.kxx: kxx lists 2 values/],
  [{ bearings: [{ z: 0, kxx: Number.NaN }] }, /^bearings.0.kxx: /],
  [{ theory: 'euler', seals: [{ z: 0.30001 }] }, /^shaft.0: .*round-off/],
  [{ bearings: [{ z: 0, seat: 'left' }] }, /^bearings.0.seat: A seat needs a foundation/],
  [{ bearings: [{ z: 0, journal: { ...FILM, clearance: 0.07 } }] }, /^bearings.0.journal.clearance: /],
  [{ cracks: [{ z: 0.5, law: [0, 90, 180, 270].map((angle) => [angle, 1, 0]) }] }, /^cracks.0.law: .*in radians/],
])('%j is refused', (change, message) => {
  expect(refusalOf(() => createRotor({ ...GOOD, ...change }))).toMatch(message);
});

test('an analysis that has no answer says why', () => {
  expect(refusalOf(() => staticResponse(createRotor({ ...GOOD, bearings: [], gravity: 9.81 })))).toMatch(
    /free to fall/,
  );
  const hinged = { ...twoDisks({}, 300), bearings: [{ z: 0, kxx: 1e7, kyy: 1e7 }], gravity: 9.81 };
  expect(refusalOf(() => staticResponse(createRotor(hinged)))).toMatch(/free to fall or tilt/);
  const floating = createRotor(twoDisks({ journal: FILM }));
  expect(refusalOf(() => complexModes(floating, { rpm: 0, modes: 2 }))).toMatch(/nothing at rest/);
  expect(refusalOf(() => complexModes(floating, { rpm: 100, modes: 2 }))).toMatch(/no load/);
});

test('the explicit step is refused beyond 2/ω, and not before', () => {
  const run = (timeStep: number) =>
    refusalOf(() =>
      transientResponse(createRotor(JEFFCOTT), {
        rpm: 0,
        duration: 1,
        timeStep,
        scheme: 'explicit',
        basis: { modes: 2 },
      }),
    );
  expect(run(2.01 / OMEGA)).toMatch(/^timeStep: The explicit scheme is unstable/);
  expect(run(1.99 / OMEGA)).toBe('accepted');
});
