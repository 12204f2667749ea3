import { Fluid, KELVIN, type Transport } from './fluid.ts';

export const AIR_CONSTANT = 287.05;
export const AIR_HEAT_CAPACITY = 3.5 * AIR_CONSTANT;

/** Sutherland's laws. */
export function describeAir(T: number, out: Transport): void {
  const power = (T / KELVIN) * Math.sqrt(T / KELVIN);
  out.viscosity = (1.716e-5 * power * (KELVIN + 110.4)) / (T + 110.4);
  out.conductivity = (0.0241 * power * (KELVIN + 194)) / (T + 194);
  out.heatCapacity = AIR_HEAT_CAPACITY;
}

/** An ideal gas. */
export class Air extends Fluid {
  readonly airFraction = 1;

  set(pressure: number, T: number): void {
    this.temperature = T;
    this.volume = (AIR_CONSTANT * T) / pressure;
    this.enthalpy = AIR_HEAT_CAPACITY * T;
  }

  describePhases(): void {
    describeAir(this.temperature, this.gas);
    this.gas.volume = this.volume;
  }
}
