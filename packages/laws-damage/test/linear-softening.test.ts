import { assertLaw } from '@asterion/law-testkit';
import { drivePoint } from '@asterion/material-point';
import { expect, test } from 'vitest';
import { brittleDamage, concreteDamage } from '../src/index.ts';

const COMMON = { E: 30_000, D_SIGM_EPSI: -6000 };

test.each([2e-4, 2e-3])('both laws pass the test kit with strains of %f', (strainScale) => {
  assertLaw(brittleDamage, { strainScale });
  assertLaw(concreteDamage, { strainScale, draw: ['compressiveThreshold'] });
});

test.each([
  [brittleDamage.create({ ...COMMON, NU: 0.2, SY: 3 }), -1.5 / 3.5],
  [concreteDamage.create({ ...COMMON, NU: 0, SYT: 3 }), -3],
])('softens linearly, and recovers its stiffness in compression only if its cracks close', (law, compressed) => {
  const { column } = drivePoint({
    law,
    strain: {
      xx: [
        [0, 0],
        [1, 3.5e-4],
        [2, -1e-4],
      ],
    },
    times: [{ to: 2, steps: 10 }],
  });
  expect(column('sig_xx')[5]).toBeCloseTo(1.5, 8);
  expect(column('sig_xx')[10]).toBeCloseTo(compressed, 8);
});

test('concrete starts to damage at its compressive threshold', () => {
  const law = concreteDamage.create({ ...COMMON, NU: 0.2, SYT: 3, SYC: 30 });
  const { column } = drivePoint({
    law,
    stress: {
      xx: [
        [0, 0],
        [1, -29.9],
        [2, -30.1],
      ],
    },
    times: [
      { to: 1, steps: 400 },
      { to: 2, steps: 10 },
    ],
  });
  expect(column('damage')[400]).toBe(0);
  expect(column('damage')[410]).toBeGreaterThan(0);
  expect(() => concreteDamage.create({ ...COMMON, NU: 0.2, SYT: 3, SYC: 5 })).toThrow(/must be ≥ 11.225/);
});
