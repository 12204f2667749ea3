import { applyTangent, stateSize, tensor } from '@asterion/kernel';
import { assertLaw } from '@asterion/law-testkit';
import { expect, test } from 'vitest';
import { betonRag, softeningOf } from '../src/index.ts';
import { CONCRETE, pointOf } from './point.ts';

const tangent = { reason: 'The secant freezes the damage and the pressures.' };
const componentwise = { reason: 'Creep locks, flows and reverses by global component and by step.' };

test.each([
  ['off', { tangent }],
  ['on', { tangent, rotation: componentwise, refinement: componentwise }],
])('passes the test kit with creep %s', (creep, declared) =>
  assertLaw(betonRag, { strainScale: 1e-3, runs: 20, fixed: { creep, waterVariable: 'content' }, declared }),
);

test('numbers its 65 variables as Code_Aster does', () => {
  const { stateVariables } = pointOf().law;
  const numbers = Object.fromEntries(stateVariables.map(({ name, asterNumber }) => [name, asterNumber]));
  expect(stateSize(stateVariables)).toBe(65);
  expect(numbers).toMatchObject({
    tensile_damage: 15,
    advancement: 31,
    effective_stress: 46,
    swelling: 52,
    gel_stress: 65,
  });
});

test('the secant of an oblique crack gives the stress, open or closed', () => {
  const { go, response } = pointOf({ creep: 'off' });
  const across = (size: number) => ({ xx: size / 2, yy: size / 2, xy: size / 2 });
  const stress = new Float64Array(6);
  for (const size of [3e-4, 1e-4, -1e-4]) {
    go(across(size));
    applyTangent(response.tangent, tensor(across(size)), stress);
    for (const [i, value] of stress.entries()) expect(value).toBeCloseTo(response.stress[i], 8);
  }
});

test('iterations that cycle across the restart of creep find no jump of the stress there', () => {
  const { attempt, go } = pointOf();
  const strain = (size: number) => ({ xx: -size, yy: -size, zz: -size });
  go(strain(1e-4), 1e4);
  const { least_creep_volume: extreme } = go(strain(0.8e-4), 1e4);
  let [locked, flowing] = [0.8e-4, 2e-4];
  for (let i = 0; i < 50; i++) {
    const middle = (locked + flowing) / 2;
    if (attempt(strain(middle), 100).least_creep_volume < extreme) flowing = middle;
    else locked = middle;
  }
  expect(attempt(strain(flowing), 100).xx).toBeCloseTo(attempt(strain(locked), 100).xx, 9);
});

test.each([
  [{ EPS_TRAC: 5e-5 }, /must exceed the strength over Young's modulus/],
  [{ LC_TRAC: 2, tensileFractureEnergy: 1e-4 }, /remove it, or tensileDuctility/],
  [{ HYD_PRES: 1 }, /capillaryPressure/],
  [{ PARA_CIN: 1, VALE_REF: undefined }, /add referenceTemperature/],
])('refuses %o', (changes, message) => expect(() => pointOf(changes)).toThrow(message));

test('refuses an element too large for the fracture energy', () => {
  expect(() => softeningOf({ ...CONCRETE, tensileFractureEnergy: 1e-4 }, 0.5)).toThrow(
    /largest size allowed is 0.2746/,
  );
});
