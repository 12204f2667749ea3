import { PhaseState } from '@asterion/water-steam';
import { AIR_CONSTANT, AIR_HEAT_CAPACITY, describeAir } from './air.ts';
import { Fluid, Transport } from './fluid.ts';
import { describeWater, dewPressure, setLiquid, setVapour } from './phases.ts';

const VAPOUR_CONSTANT = 461.526;

/** Air, vapour and any condensate at one temperature, with Dalton's law. */
export class MoistAir extends Fluid {
  readonly airFraction: number;
  private vapourShareOfPressure = Number.NaN;
  private gasVolume = Number.NaN;
  private readonly water = new PhaseState();
  private readonly steam = new PhaseState();
  private readonly air = new Transport();

  constructor(airFraction: number) {
    super();
    this.airFraction = airFraction;
  }

  set(p: number, T: number): void {
    const { airFraction: a, water, steam } = this;
    const airWork = a * AIR_CONSTANT * T;
    const dew = dewPressure(T);
    let vapour = Infinity;
    if (dew < p) {
      setVapour(dew, T, steam);
      vapour = airWork / ((p - dew) * steam.volume);
    }
    const isWet = vapour < 1 - a;
    if (!isWet) {
      vapour = 1 - a;
      this.dry(p, T, dew);
    }
    this.regime = isWet ? 1 : 2;
    this.temperature = T;
    this.vapourShareOfPressure = steam.pressure / p;
    this.gasVolume = isWet ? airWork / (p - dew) : vapour * steam.volume;
    this.gasFraction = isWet ? a + vapour : 1;
    this.volume = this.gasVolume;
    this.enthalpy = a * AIR_HEAT_CAPACITY * T + vapour * steam.enthalpy;
    if (!isWet) return;
    setLiquid(p, T, water);
    this.volume += (1 - this.gasFraction) * water.volume;
    this.enthalpy += (1 - this.gasFraction) * water.enthalpy;
  }

  describePhases(): void {
    const { gas, air, gasFraction, vapourShareOfPressure: share } = this;
    if (gasFraction < 1) describeWater(this.water, this.liquid);
    describeWater(this.steam, gas);
    describeAir(this.temperature, air);
    gas.volume = this.gasVolume / gasFraction;
    gas.viscosity = share * gas.viscosity + (1 - share) * air.viscosity;
    gas.conductivity = share * gas.conductivity + (1 - share) * air.conductivity;
    gas.heatCapacity += (this.airFraction / gasFraction) * (air.heatCapacity - gas.heatCapacity);
  }

  /** With the latent heat of what condenses, after Clausius and Clapeyron. */
  override get heatCapacity(): number {
    if (this.gasFraction === 1) return super.heatCapacity;
    const latent = this.steam.enthalpy - this.water.enthalpy;
    const vapour = (this.gasFraction - this.airFraction) / (1 - this.vapourShareOfPressure);
    return super.heatCapacity + (vapour * latent ** 2) / (VAPOUR_CONSTANT * this.temperature ** 2);
  }

  /** Newton's method for the pressure at which all the water, as vapour, fills the same volume as the air. */
  private dry(p: number, T: number, dew: number): void {
    const { airFraction: a, steam } = this;
    let partial = Math.min(dew, p / (1 + (a * AIR_CONSTANT) / ((1 - a) * VAPOUR_CONSTANT)));
    for (let i = 0; i < 50; i++) {
      setVapour(partial, T, steam);
      const airPressure = (a * AIR_CONSTANT * T) / ((1 - a) * steam.volume);
      const change = (p - partial - airPressure) / (1 + airPressure * steam.compressibility);
      if (Math.abs(change) < 1e-13 * p) return;
      partial = Math.min(partial + change, dew);
    }
  }
}
