import { createConditions, setIsotropic, type TensorComponents, tensor } from '@asterion/kernel';
import { expect, test } from 'vitest';
import { druckerPrager } from '../src/index.ts';
import { planeLocalisation, spaceLocalisation } from '../src/localisation/index.ts';

function rateTangent(H: number, stress: TensorComponents, regime = 1) {
  const tangent = new Float64Array(36);
  const point = {
    strain: tensor(),
    stress: tensor(stress),
    state: Float64Array.of(0, 0, regime),
    conditions: createConditions(),
  };
  druckerPrager.create({ E: 1000, NU: 0.3, ALPHA: 0, SY: 1, H, P_ULTM: 1e-3 }).rateTangent?.(point, tangent);
  return tangent;
}

test('elasticity has no band', () => {
  const tangent = new Float64Array(36);
  setIsotropic(tangent, 3, 1);
  expect(planeLocalisation(tangent)).toEqual({ localised: false, angles: [] });
  expect(spaceLocalisation(tangent).localised).toBe(false);
});

test('a von Mises material in shear localises as it starts to soften, on the planes of largest shear', () => {
  expect(planeLocalisation(rateTangent(0.1, { xx: 1, yy: -1 })).localised).toBe(false);
  const { angles } = planeLocalisation(rateTangent(-0.1, { xx: 1, yy: -1 }));
  expect([(angles[0] + angles[1]) / 2, (angles[2] + angles[3]) / 2].map(Math.round)).toEqual([-45, 45]);

  expect(spaceLocalisation(rateTangent(0.1, { yy: 1, zz: -1 })).localised).toBe(false);
  const { localised, normal } = spaceLocalisation(rateTangent(-0.1, { yy: 1, zz: -1 }));
  expect(localised).toBe(true);
  for (const [k, expected] of [0, Math.SQRT1_2, Math.SQRT1_2].entries())
    expect(Math.abs(normal[k])).toBeCloseTo(expected, 3);
});

test('in uniaxial stress it needs the critical modulus −E/4', () => {
  expect([-249, -251].map((H) => spaceLocalisation(rateTangent(H, { xx: 1 })).localised)).toEqual([false, true]);
});

test('the double roots at the onset are passed on either side', () => {
  for (let exponent = -9; exponent < 0; exponent++) {
    const found = [1, -1].map((sign) => planeLocalisation(rateTangent(sign * 10 ** exponent, { xx: 1, yy: -1 })));
    expect(found.map(({ angles }) => angles.length)).toEqual([0, 4]);
  }
});

test('the apex is singular in every direction', () => {
  expect(planeLocalisation(rateTangent(-10, {}, 2))).toEqual({ localised: true, angles: [] });
});

test.each([planeLocalisation, spaceLocalisation])('$name gives no verdict on a tangent that is not finite', (judge) => {
  expect(() => judge(new Float64Array(36).fill(Number.NaN))).toThrow(/tangent must be/);
});
