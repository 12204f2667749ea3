/** 0 °C. Users give temperatures in °C, and fluids hold them in kelvins. */
export const KELVIN = 273.15;

/** What friction and heat transfer need to know of the gas, or of the liquid. */
export class Transport {
  volume = Number.NaN;
  viscosity = Number.NaN;
  conductivity = Number.NaN;
  heatCapacity = Number.NaN;
}

/**
 * A homogeneous mixture in one state at a time. A state is set by the pressure and a `level`, which rises with the
 * enthalpy and gives every property without iteration: the temperature in kelvins, stretched where water boils.
 */
export abstract class Fluid {
  temperature = Number.NaN;
  volume = Number.NaN;
  enthalpy = Number.NaN;
  /** Air and vapour, by mass. */
  gasFraction = 1;
  /** Properties have a kink wherever this changes. */
  regime = 0;
  readonly gas = new Transport();
  readonly liquid = new Transport();
  abstract readonly airFraction: number;

  abstract set(pressure: number, level: number): void;

  /** Brings `gas` and `liquid` up to date, as far as they are present. */
  abstract describePhases(): void;

  /** About ∂h/∂T, which sets how fast the fluid takes the wall's temperature. It needs `describePhases`. */
  get heatCapacity(): number {
    const x = this.gasFraction;
    return (x > 0 ? x * this.gas.heatCapacity : 0) + (x < 1 ? (1 - x) * this.liquid.heatCapacity : 0);
  }
}
