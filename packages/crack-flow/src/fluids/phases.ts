// IAPWS-IF97, continued below 0 °C and above 800 °C with the properties of those limits: a fast jet cools below
// freezing, and the trials of a root finder go further still.
import {
  CRITICAL_POINT,
  conductivity,
  liquidState,
  type PhaseState,
  saturationPressure,
  saturationTemperature,
  vapourState,
  viscosity,
} from '@asterion/water-steam';
import type { Transport } from './fluid.ts';
import { KELVIN } from './fluid.ts';

const HOTTEST = 1073.15;
const FREEZING_PRESSURE = saturationPressure(KELVIN);
/** The latent heat at 0 °C over the gas constant, in kelvins. */
const CLAPEYRON = 5419;

export function setLiquid(p: number, T: number, out: PhaseState): void {
  liquidState(p, Math.max(T, KELVIN), out);
  out.enthalpy += out.heatCapacity * (T - out.temperature);
}

export function setVapour(p: number, T: number, out: PhaseState): void {
  vapourState(p, Math.max(KELVIN, Math.min(T, HOTTEST)), out);
  out.enthalpy += out.heatCapacity * (T - out.temperature);
  out.volume *= T / out.temperature;
}

/** Infinite above the critical point, where nothing condenses. */
export function dewPressure(T: number): number {
  if (T >= CRITICAL_POINT.temperature) return Infinity;
  return T >= KELVIN ? saturationPressure(T) : FREEZING_PRESSURE * Math.exp(CLAPEYRON * (1 / KELVIN - 1 / T));
}

export function boilingPoint(p: number): number {
  if (p < FREEZING_PRESSURE) return 1 / (1 / KELVIN - Math.log(p / FREEZING_PRESSURE) / CLAPEYRON);
  return saturationTemperature(Math.min(p, CRITICAL_POINT.pressure));
}

export function describeWater({ volume, temperature, heatCapacity }: PhaseState, out: Transport): void {
  out.volume = volume;
  out.viscosity = viscosity(1 / volume, temperature);
  out.conductivity = conductivity(1 / volume, temperature);
  out.heatCapacity = heatCapacity;
}
