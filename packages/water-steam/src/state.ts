import { InputError, rounded } from '@asterion/kernel';

/** J/(kg K). */
export const GAS_CONSTANT = 461.526;
/** Of water, in kelvins, Pa and kg/m³. */
export const CRITICAL_POINT = { temperature: 647.096, pressure: 22.064e6, density: 322 } as const;

export const LOWEST_TEMPERATURE = 273.15;
export const HIGHEST_TEMPERATURE = 1073.15;
export const HIGHEST_PRESSURE = 100e6;
/** Where region 1 ends and region 3 begins. */
export const REGION_3_TEMPERATURE = 623.15;

/** One phase, in SI units and per kilogram. Temperatures are in kelvins. */
export class PhaseState {
  pressure = Number.NaN;
  temperature = Number.NaN;
  volume = Number.NaN;
  enthalpy = Number.NaN;
  entropy = Number.NaN;
  /** At constant pressure. */
  heatCapacity = Number.NaN;
  /** (∂v/∂T)/v at constant pressure. */
  expansivity = Number.NaN;
  /** −(∂v/∂p)/v at constant temperature. */
  compressibility = Number.NaN;

  get soundSpeed(): number {
    const { volume: v, temperature: T } = this;
    return Math.sqrt(v / (this.compressibility - (T * v * this.expansivity ** 2) / this.heatCapacity));
  }
}

export function checkRange(name: string, value: number, least: number, most: number, unit: string): void {
  if (value >= least && value <= most) return;
  const [from, to] = [least, most].map((bound) => rounded(bound, 7));
  throw new InputError(
    `The ${name} ${value} ${unit} is outside the range of the IAPWS formulation, ${from} to ${to} ${unit}.`,
  );
}

export function checkPressure(pressure: number): void {
  checkRange('pressure', pressure, 1e-100, HIGHEST_PRESSURE, 'Pa');
}
