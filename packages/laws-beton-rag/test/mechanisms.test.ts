import { findRoot } from '@asterion/kernel';
import { expect, test } from 'vitest';
import { softeningOf } from '../src/index.ts';
import { CONCRETE, pointOf } from './point.ts';

const isotropic = (strain: number) => ({ xx: strain, yy: strain, zz: strain });
const { exponent, scaleStress } = softeningOf(CONCRETE).tension;
const crackIndex = (stress: number) => (stress / scaleStress) ** exponent / exponent;
const K = 32000 / 3;

test('the reaction advances towards the saturation, faster when warm', () => {
  const rate = 0.01 * Math.exp((47000 / 8.31) * (1 / 293.15 - 1 / 308.15)) * (0.6 / 0.8);
  const { advancement } = pointOf({ PARA_CIN: 0.01 }, { temperature: 35, waterContent: 0.8 }).go({}, 40);
  expect(advancement).toBeCloseTo(0.8 * (1 - Math.exp(-40 * rate)), 13);
});

test('the gel presses once it has filled the pores', () => {
  const { go } = pointOf({ PARA_CIN: 0.01 });
  expect(go({}, 5).gel_pressure).toBe(0);
  go({}, 1e4);
  expect(go({}, 1).xx).toBeCloseTo(-0.3 * 27700 * 0.003 * 0.94, 10);
});

test('water pulls when the pores dry, and pushes when they are full and squeezed', () => {
  const suction = 18 * (0.7 ** -1.9 - 1) ** (1 - 1 / 1.9);
  expect(pointOf({ A_VAN_GE: 18 }, { waterContent: 0.7 }).go({}).xx).toBeCloseTo(0.3 * 0.7 * suction, 12);
  expect(pointOf({ A_VAN_GE: 18, HYD_PRES: 1 }, { waterContent: -10 }).go({}).water_pressure).toBeCloseTo(-10, 12);
  expect(pointOf({ MODU_EAU: 5000 }).go(isotropic(-1e-4)).xx).toBeCloseTo(-3e-4 * (K + 0.09 * 5000), 12);
});

test('creep relaxes to three springs in series, and keeps its irreversible part', () => {
  const { go } = pointOf();
  expect(go(isotropic(-1e-4)).xx).toBeCloseTo(-3e-4 * K, 12);
  const relaxed = -3e-4 / (1 / K + 1 / 89000 + 1 / 22000);
  expect(go(isotropic(-1e-4), 1e5).xx).toBeCloseTo(relaxed, 12);
  go(isotropic(-6e-5));
  expect(go(isotropic(-6e-5), 1e5).irreversible_creep_volume).toBeCloseTo(relaxed / 22000, 15);
});

test('creep is exact along a ramp, whatever the steps', () => {
  const after = (steps: number) => {
    const { go } = pointOf();
    return Array.from({ length: steps }, (_, i) => go(isotropic((-1e-4 * (i + 1)) / steps), 30 / steps).xx)[steps - 1];
  };
  expect(after(1)).toBeCloseTo(after(50), 12);
});

test('swelling follows the damage, along the stretched direction alone', () => {
  const { go } = pointOf({ PARA_CIN: 1 });
  go({}, 100);
  go({ xx: 1e-4 });
  const { swelling_xx, swelling_yy } = go({ xx: 1e-4 }, 5);
  expect(swelling_xx).toBeCloseTo(0.0035 * Math.expm1(crackIndex(3.2)) * (1 - Math.exp(-1)), 14);
  expect(swelling_yy).toBeCloseTo(0, 14);
});

test('a crack weakens its own direction, and closes', () => {
  const { go } = pointOf({ creep: 'off' });
  expect(go({ xx: 1.8e-4 }).xx).toBeCloseTo(3, 12);
  expect(go({ xx: 6e-4 }).tensile_damage_xx).toBeCloseTo(1 - Math.exp(-crackIndex(19.2)), 12);
  expect(go({ yy: 1.8e-4 }).yy).toBeCloseTo(3, 12);
  expect(go({ xx: -2e-3 }).xx).toBeCloseTo(-38.3, 10);
});

test.each([
  ['tensileFractureEnergy', 1e-4, 0.02, 0.012],
  ['tensileFractureEnergy', 1e-4, 0.15, 0.002],
  ['compressiveFractureEnergy', 0.02, 0.1, -0.02],
])("a bar with Poisson's effect dissipates its %s of %f in an element of %f", (name, energy, elementSize, last) => {
  const { attempt, go } = pointOf({ creep: 'off', NU: 0.2, [name]: energy }, { elementSize });
  const steps = 400;
  let work = 0;
  for (let i = 1; i <= steps; i++) {
    const xx = (last * i) / steps;
    const strain = (ratio: number) => ({ xx, yy: -ratio * xx, zz: -ratio * xx });
    const ratio = findRoot((ratio) => attempt(strain(ratio)).yy, -0.3, 0.3, 1e-6) ?? Number.NaN;
    work += (go(strain(ratio)).xx * last) / steps;
  }
  expect((work * elementSize) / energy).toBeCloseTo(1, 2);
});
