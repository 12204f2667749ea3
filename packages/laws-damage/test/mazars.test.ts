import {
  acceptStep,
  type Conditions,
  createResponse,
  createStep,
  type Parameters,
  type TensorComponents,
  tensor,
} from '@asterion/kernel';
import { assertLaw } from '@asterion/law-testkit';
import { expect, test } from 'vitest';
import { mazars } from '../src/index.ts';

const CONCRETE = { E: 30000, NU: 0.2, EPSD0: 1e-4, AT: 0.8, BT: 1e4, AC: 1.2, BC: 1500, K: 0.7 };
const curve = (A: number, B: number, Y: number) => 1 - ((1 - A) * 1e-4) / Y - A * Math.exp(-B * (Y - 1e-4));

function walk(path: [TensorComponents, Partial<Conditions>?][], parameters: Parameters = {}) {
  const law = mazars.create({ ...CONCRETE, ...parameters });
  const step = createStep(law);
  const response = createResponse(law);
  Object.assign(step.start, path[0][1]);
  for (const [strain, conditions] of path) {
    step.strainIncrement.set(tensor(strain).map((value, i) => value - step.strain[i]));
    Object.assign(step.end, conditions);
    law.integrate(step, response);
    acceptStep(step, response);
  }
  return { stress: response.stress, damage: response.state[0] };
}
const uniaxial = (xx: number) => ({ xx, yy: -0.2 * xx, zz: -0.2 * xx });

test.each([2e-4, 2e-3])('passes the test kit with strains of %f', (strainScale) => assertLaw(mazars, { strainScale }));

test('follows the curves of tension, compression, shear and biaxial compression', () => {
  expect(walk([[uniaxial(3e-4)]]).damage).toBeCloseTo(curve(0.8, 1e4, 3e-4), 12);
  expect(walk([[uniaxial(-2e-3)]]).damage).toBeCloseTo(curve(1.2, 1500, 4e-4 * Math.SQRT2), 12);
  expect(walk([[{ xy: 3e-4 }]]).damage).toBeCloseTo(curve(0.7 * 0.8, 0.25e4 + 0.75 * 1500, 3e-4), 12);
  expect(walk([[{ xx: -2e-3, yy: -2e-3, zz: 1e-3 }]]).damage).toBeCloseTo(curve(1.2, 1500, 1e-3 / Math.SQRT2), 12);
});

test('unloads along the secant', () => {
  const { stress } = walk([[uniaxial(3e-4)], [uniaxial(-1e-4)]]);
  expect(stress[0]).toBeCloseTo(-3 * (1 - curve(0.8, 1e4, 3e-4)), 12);
});

test('expands and shrinks without stress', () => {
  const free = 1e-5 * 100 - 1.66e-5 * 20 - 1.5e-5;
  const { stress, damage } = walk(
    [
      [
        { xx: free, yy: free, zz: free },
        { temperature: 120, waterContent: 80, hydration: 1 },
      ],
    ],
    { ALPHA: 1e-5, VALE_REF: 20, K_DESSIC: 1.66e-5, referenceWaterContent: 100, B_ENDOGE: 1.5e-5 },
  );
  expect(Math.hypot(...stress, damage)).toBeLessThan(1e-12);
  expect(() => mazars.create({ ...CONCRETE, K_DESSIC: 1e-5 })).toThrow(/add referenceWaterContent/);
});

test.each([-10, 0, 50])('keeps the modulus of the highest temperature, %f', (highest) => {
  const path = [-20, highest, -15, -20].map((temperature): [TensorComponents, Partial<Conditions>] => [
    uniaxial(1e-5),
    { temperature },
  ]);
  const { stress } = walk(path, {
    E: {
      temperature: [
        [-100, 40000],
        [100, 20000],
      ],
    },
  });
  expect(stress[0]).toBeCloseTo(1e-5 * (30000 - 100 * highest), 12);
});
