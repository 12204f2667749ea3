import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  conductivity,
  liquidState,
  nearCriticalState,
  saturatedStates,
  saturationPressure,
  saturationTemperature,
  stateAtEnthalpy,
  stateAtEntropy,
  vapourState,
  viscosity,
  waterState,
} from '../src/index.ts';

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);
const pressures = fc.oneof(
  between(2, 8).map((power) => 10 ** power),
  between(16e6, 100e6),
);
const temperatures = fc.oneof(between(273.15, 1073.15), between(620, 660));
const RUNS = { seed: 97, numRuns: 1000 };

test('the check values of each region', () => {
  expect(waterState(3e6, 300).enthalpy).toBeCloseTo(115331.273, 3);
  expect(waterState(3e6, 300).soundSpeed).toBeCloseTo(1507.73921, 4);
  expect(waterState(30e6, 700).heatCapacity).toBeCloseTo(10350.5092, 3);
  expect(1 / waterState(25.5837018e6, 650).volume).toBeCloseTo(500, 4);
  expect(viscosity(998, 298.15)).toBeCloseTo(889.7351e-6, 11);
  expect(conductivity(998, 298.15)).toBeCloseTo(0.607712868, 8);
});

test('enthalpy and entropy lead back to the temperature', () => {
  fc.assert(
    fc.property(pressures, temperatures, (p, T) => {
      const { enthalpy, entropy } = waterState(p, T);
      // Regions overlap by a few hundredths of a kelvin at their borders.
      for (const state of [stateAtEnthalpy(p, enthalpy), stateAtEntropy(p, entropy)])
        expect(Math.abs(state.temperature - T)).toBeLessThan(0.05);
      expect(Math.abs(stateAtEnthalpy(p, enthalpy).enthalpy - enthalpy)).toBeLessThan(1e-3);
    }),
    RUNS,
  );
});

test('saturation inverts, its phases have one Gibbs energy, and a mixture gives back its quality', () => {
  fc.assert(
    fc.property(between(273.15, 647), between(0.001, 0.999), (T, x) => {
      const p = saturationPressure(T);
      const { liquid, vapour } = saturatedStates(p);
      expect(saturationTemperature(p)).toBeCloseTo(T, 7);
      expect(Math.abs(vapour.enthalpy - liquid.enthalpy - T * (vapour.entropy - liquid.entropy))).toBeLessThan(200);
      expect(stateAtEnthalpy(p, liquid.enthalpy + x * (vapour.enthalpy - liquid.enthalpy)).quality).toBeCloseTo(x, 9);
    }),
    RUNS,
  );
});

test('a near-critical density leads back to its pressure', () => {
  fc.assert(
    fc.property(between(31e6, 100e6), between(624, 700), (p, T) => {
      expect(nearCriticalState(1 / waterState(p, T).volume, T).pressure / p).toBeCloseTo(1, 9);
    }),
    RUNS,
  );
});

test.each([
  [1e6, 350],
  [1e6, 600],
  [40e6, 680],
])('derivatives at %d Pa and %d K match differences', (p, T) => {
  const [state, warm, dense] = [waterState(p, T), waterState(p, T + 1e-4), waterState(p + 10, T)];
  expect((warm.enthalpy - state.enthalpy) / 1e-4 / state.heatCapacity).toBeCloseTo(1, 3);
  expect(Math.log(warm.volume / state.volume) / 1e-4 / state.expansivity).toBeCloseTo(1, 3);
  expect(Math.log(state.volume / dense.volume) / 10 / state.compressibility).toBeCloseTo(1, 3);
});

test('what is out of range is named', () => {
  expect(() => waterState(1e5, 20)).toThrow(/temperature 20 K is outside/);
  expect(() => waterState(2e8, 300)).toThrow(/pressure/);
  expect(() => waterState(Number.NaN, 300)).toThrow(/pressure NaN/);
  expect(() => saturationTemperature(23e6)).toThrow(/saturation pressure/);
  expect(() => stateAtEnthalpy(1e5, 9e6)).toThrow(/enthalpy/);
  expect(() => liquidState(1e6, 640)).toThrow(/no liquid/);
  expect(() => vapourState(1e7, 300)).toThrow(/no vapour/);
  expect(() => nearCriticalState(322, 630)).toThrow(/two phases/);
});
