import fc from 'fast-check';
import { expect, test } from 'vitest';
import { campbellDiagram, complexModes, createRotor, criticalSpeedMap, type Frame, realModes } from '../src/index.ts';
import { CRITICAL_RPM, expectClose, FILM, JEFFCOTT, OMEGA, STEEL, twoDisks } from './rotors.ts';

const SPEEDS = { from: 0, to: 20000, steps: 20 };

test("Jeffcott's rotor has its two modes and no more, and one critical speed for each", () => {
  const rotor = createRotor({ ...JEFFCOTT, damping: { massFactor: 0.1 * OMEGA } });
  const [{ modes }] = complexModes(rotor, { rpm: 500, modes: 6 });
  expect(modes.map(({ whirl }) => whirl)).toEqual(['none', 'none']);
  for (const mode of modes) expectClose(mode.dampingRatio, 0.05);
  const { criticalSpeeds } = campbellDiagram(createRotor(JEFFCOTT), { rpm: SPEEDS, modes: 2, orders: [1, 2] });
  expect(criticalSpeeds.map(({ order }) => order)).toEqual([2, 2, 1, 1]);
  for (const { rpm, order } of criticalSpeeds) expectClose(rpm, CRITICAL_RPM / order);
});

test('a cross-coupled seal turns it unstable where kxy reaches c·ω', () => {
  const seals = [{ z: 0.5, rpm: [0, 20000], kxy: [0, 1e5], kyx: [0, -1e5], cxx: 100, cyy: 100 }];
  const { stabilityThresholdRpm } = campbellDiagram(createRotor({ ...JEFFCOTT, seals }), { rpm: SPEEDS, modes: 2 });
  expectClose(stabilityThresholdRpm, (100 * OMEGA) / 5, 1e-5);
});

test('hysteretic damping gives half its loss factor', () => {
  const [{ modes }] = complexModes(createRotor({ ...JEFFCOTT, damping: { lossFactor: 0.02 } }), { rpm: 0, modes: 1 });
  expectClose(modes[0].dampingRatio, 0.01, 1e-3);
});

test.each([20, 300])('a free shaft of %i elements has the modes of the closed forms', (elements) => {
  const rotor = createRotor({ material: STEEL, theory: 'euler', shaft: [{ length: 2, outerDiameter: 0.1, elements }] });
  const sound = Math.sqrt(2e11 / 7800);
  for (const modes of [complexModes(rotor, { rpm: 0, modes: 10 })[0].modes, realModes(rotor, { modes: 10 })]) {
    const first = (wanted: string) => modes.find(({ kind }) => kind === wanted)?.frequencyHz;
    expectClose(first('bending'), (4.730041 ** 2 * sound * 0.025) / (8 * Math.PI), 1e-4);
    expectClose(modes[1].frequencyHz, modes[0].frequencyHz, 1e-5);
    expectClose(first('torsion'), sound / Math.sqrt(2.6) / 4, 2e-3);
    expectClose(first('axial'), sound / 4, 2e-3);
  }
});

test.each([
  ['isotropic', { kxx: 2e7, kyy: 2e7 }],
  ['damped', { kxx: 2e7, kyy: 5e6, kxy: 3e6, kyx: -3e6, cxx: 2e4, cyy: 1e4 }],
  ['oil-film', { journal: FILM }],
])('a sweep on %s bearings agrees with direct solutions, and repeats', (_, bearing) => {
  const rotor = createRotor({ ...twoDisks(bearing, 36), gravity: 9.81 });
  const options = { rpm: { ...SPEEDS, from: 500 }, modes: 8 };
  const diagram = campbellDiagram(rotor, options);
  expect(campbellDiagram(rotor, options)).toEqual(diagram);
  complexModes(rotor, options).forEach(({ modes }, i) => {
    const swept = diagram.branches.flatMap((branch) => branch[i] ?? []).sort((a, b) => a.frequencyHz - b.frequencyHz);
    modes.forEach((mode, k) => {
      expectClose(swept[k].frequencyHz, mode.frequencyHz, 1e-4);
      expect(swept[k].dampingRatio).toBeCloseTo(mode.dampingRatio, 4);
    });
  });
});

test('however coarse the speeds, each critical speed is found once and none is false', () => {
  const stiffness = fc.integer({ min: 60, max: 85 }).map((exponent) => 10 ** (exponent / 10));
  fc.assert(
    fc.property(stiffness, stiffness, fc.integer({ min: 1, max: 6 }), (kxx, kyy, steps) => {
      const rotor = createRotor({ ...twoDisks({ kxx, kyy }, 6), motions: ['bending'] });
      const { criticalSpeeds } = campbellDiagram(rotor, { rpm: { ...SPEEDS, steps }, modes: 10 });
      const [top, ...crossings] = complexModes(rotor, {
        rpm: [SPEEDS.to, ...criticalSpeeds.map(({ rpm }) => rpm)],
        modes: 10,
      });
      expect(crossings).toHaveLength(top.modes.filter(({ frequencyHz }) => 60 * frequencyHz < top.rpm).length);
      for (const [k, { rpm, modes }] of crossings.entries()) expectClose(60 * modes[k].frequencyHz, rpm, 1e-5);
    }),
    { numRuns: 12 },
  );
});

test('the critical-speed map holds the forward critical speeds of the diagram', () => {
  const rotor = createRotor(twoDisks({ kxx: 1e7, kyy: 1e7 }));
  const forward = campbellDiagram(rotor, { rpm: SPEEDS, modes: 8 }).criticalSpeeds.filter(
    ({ whirl }) => whirl === 'forward',
  );
  const [{ criticalRpm }] = criticalSpeedMap(rotor, { stiffness: 1e7, modes: 2 });
  for (const k of [0, 1]) expectClose(criticalRpm[k], forward[k].rpm, 1e-5);
});

test('a Craig-Bampton frame converges to the whole one, and its height is vertical', () => {
  const frame: Frame = {
    material: STEEL,
    joints: { a: [0, 0, -0.5], left: [0, 0, 0], right: [0, 0, 1.2], b: [0, 0, 1.7] },
    members: [
      ['a', 'left'],
      ['left', 'right'],
      ['right', 'b'],
    ].map(([from, to]) => ({ from, to, width: 0.08, height: 0.3 })),
    clamped: ['a', 'b'],
  };
  const bearings = [0, 1.2].map((z) => ({ z, kxx: 1e9, kyy: 1e9, seat: z === 0 ? 'left' : 'right' }));
  const [whole, reduced] = [undefined, 12].map((modes) =>
    realModes(createRotor({ ...twoDisks({}), bearings, foundation: { frame: { ...frame, modes } } }), { modes: 4 }),
  );
  for (const [k, mode] of whole.entries()) expectClose(reduced[k].frequencyHz, mode.frequencyHz, 1e-4);
  expect(whole[0].shape.uy[6].amplitude).toBeLessThan(1e-6);
  expect(whole[0].supportShare).toBeGreaterThan(0.1);
});
