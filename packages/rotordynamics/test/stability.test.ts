import { expect, test } from 'vitest';
import { campbellDiagram, complexModes, createRotor, type RotorDescription } from '../src/index.ts';
import { expectClose, JEFFCOTT, OMEGA, STEEL, STIFFNESS, twoDisks } from './rotors.ts';

const SPEEDS = { from: 0, to: 20000, steps: 20 };
const DAMPED = { kxx: 5e7, kyy: 7e7, cxx: 2e4, cyy: 2e4 };
const FREE = { material: STEEL, shaft: [{ length: 0.3, outerDiameter: 0.06 }] };

const withBearing = (change: object): RotorDescription => ({
  ...twoDisks({}, 30),
  bearings: [
    { z: 0, ...DAMPED, ...change },
    { z: 1.2, ...DAMPED },
  ],
});
const withSeal = (seal: object): RotorDescription => ({ ...JEFFCOTT, seals: [{ z: 0.5, ...seal }] });

test.each<[string, RotorDescription]>([
  ['a free shaft', FREE],
  ['a free shaft with a damper where it tilts', { ...FREE, seals: [{ z: 0.15, cxx: 10, cyy: 10 }] }],
  ['a shaft that tilts about one bearing', { ...FREE, bearings: [{ z: 0.15, ...DAMPED, kxy: 1e5, kyx: -1e5 }] }],
  ['a negative stiffness that the shaft outweighs', withSeal({ kxx: -0.99 * STIFFNESS, kyy: -0.99 * STIFFNESS })],
])('%s is stable', (_, description) => {
  const rotor = createRotor(description);
  expect(campbellDiagram(rotor, { rpm: SPEEDS, modes: 6 }).stabilityThresholdRpm).toBeNull();
  for (const { modes, isUnstable } of complexModes(rotor, { rpm: [0, 1100, 5000], modes: 6 })) {
    expect(isUnstable).toBe(false);
    expect(modes.filter(({ dampingRatio }) => dampingRatio < 0)).toEqual([]);
  }
});

test.each<[string, RotorDescription]>([
  ['a negative stiffness', withSeal({ kxx: -2 * STIFFNESS })],
  ['a divergence far faster than the modes', withBearing({ kxx: -1e9 })],
  ['two of them', withBearing({ kxx: -1e9, kyy: -1e9 })],
  ['a divergence that a damper slows to a creep', withSeal({ kxx: -1.01 * STIFFNESS, cxx: 1e4 })],
  ['a negative damping', withBearing({ cxx: -1e7 })],
  ['a negative stiffness without mass', withSeal({ z: 0.25, kxx: -1e9 })],
])('%s is unstable at every speed', (_, description) => {
  const rotor = createRotor(description);
  expect(campbellDiagram(rotor, { rpm: SPEEDS, modes: 4 }).stabilityThresholdRpm).toBe(0);
  for (const { isUnstable } of complexModes(rotor, { rpm: [0, 9000], modes: 2 })) expect(isUnstable).toBe(true);
});

test('a divergence sets in where the stiffness vanishes', () => {
  const rotor = createRotor(withSeal({ rpm: [0, 20000], kxx: [0, -3 * STIFFNESS], cxx: 100 }));
  expectClose(campbellDiagram(rotor, { rpm: SPEEDS, modes: 2 }).stabilityThresholdRpm, 20000 / 3, 1e-4);
});

test('the threshold does not depend on the modes that are asked for', () => {
  const coupling = { rpm: [0, 20000], kxy: [0, 1e5], kyx: [0, -1e5], cxx: 100, cyy: 100 };
  const hidden = campbellDiagram(createRotor(withSeal(coupling)), { rpm: SPEEDS, modes: 2, aboveHz: 500 });
  expectClose(hidden.stabilityThresholdRpm, (100 * OMEGA) / 5, 1e-5);

  // The dampers stand where the two lowest pairs of modes move, and the third does not.
  const rotor = createRotor({
    ...JEFFCOTT,
    material: STEEL,
    shaft: [{ length: 1.5, outerDiameter: 0.03, elements: 12 }],
    disks: [],
    restraints: [0, 1.5].map((z) => ({ z, hold: ['ux', 'uy'] })),
    seals: [...[0.5, 1].map((z) => ({ z, cxx: 800, cyy: 800 })), { z: 0.75, ...coupling, cxx: 20, cyy: 20 }],
  });
  const [few, many] = [1, 10].map((modes) => campbellDiagram(rotor, { rpm: SPEEDS, modes }).stabilityThresholdRpm);
  expectClose(few, many ?? 0, 1e-6);
  const [{ modes }] = complexModes(rotor, { rpm: 1.01 * (few ?? 0), modes: 10 });
  expect(modes.findIndex(({ dampingRatio }) => dampingRatio < 0)).toBeGreaterThan(3);
});
