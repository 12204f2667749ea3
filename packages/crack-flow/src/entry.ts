import { findRoot } from '@asterion/kernel';
import { EnergySolver } from './energy.ts';
import type { Fluid } from './fluids/fluid.ts';
import type { Reservoir } from './fluids/reservoir.ts';

/** Below any outlet pressure that is accepted. */
export const LEAST_PRESSURE = 300;
const LARGEST_CHANGE = 0.02;
const LEAST_DROP = 1e-7;

interface Expansion {
  readonly pressure: number;
  readonly level: number;
  readonly volume: number;
  readonly regime: number;
  /** u²/2. */
  readonly kinetic: number;
}

const squaredFlux = ({ kinetic, volume }: Expansion) => (2 * kinetic) / volume ** 2;

/**
 * The acceleration from rest, with h + u²/2 constant and v dp = −(1 + ζ) u du. That path is the same for every flow,
 * so it is traced once, as far as it is needed. It ends where the mass flux peaks.
 */
export class Entry {
  private readonly path: Expansion[];
  private readonly fluid: Fluid;
  private readonly energy: EnergySolver;
  private readonly enthalpy: number;
  private readonly loss: number;
  private drop = LARGEST_CHANGE;
  private hasPeaked = false;

  constructor({ fluid, pressure, level }: Reservoir, loss: number) {
    fluid.set(pressure, level);
    this.path = [{ pressure, level, volume: fluid.volume, regime: fluid.regime, kinetic: 0 }];
    this.fluid = fluid;
    this.energy = new EnergySolver(fluid, level);
    this.enthalpy = fluid.enthalpy;
    this.loss = loss;
  }

  /** The state in which the fluid enters at this mass flux; undefined if the entry chokes first. */
  at(massFlux: number): Expansion | undefined {
    const { path } = this;
    const excess = (state: Expansion) => squaredFlux(state) - massFlux ** 2;
    while (!this.hasPeaked && excess(path[path.length - 1]) < 0) this.extend();
    const next = path.findIndex((state) => excess(state) >= 0);
    if (next < 1) return undefined;
    const [from, to] = [path[next - 1], path[next]];
    const pressure = findRoot((p) => excess(this.expand(from, p)), from.pressure, to.pressure, 1e-13 * from.pressure);
    return this.expand(from, pressure ?? to.pressure);
  }

  private extend(): void {
    const last = this.path[this.path.length - 1];
    const next = this.expand(last, last.pressure * (1 - this.drop));
    const isAbrupt = next.regime !== last.regime || Math.log(next.volume / last.volume) > LARGEST_CHANGE;
    if (isAbrupt && this.drop > LEAST_DROP) {
      this.drop /= 4;
    } else if (squaredFlux(next) > squaredFlux(last) && next.pressure > LEAST_PRESSURE) {
      this.path.push(next);
      this.drop = Math.min(2 * this.drop, LARGEST_CHANGE);
    } else this.hasPeaked = true;
  }

  private expand(from: Expansion, pressure: number): Expansion {
    const { fluid, energy } = this;
    const a = (from.pressure - pressure) / (2 * (1 + this.loss));
    const gained = from.kinetic + a * from.volume;
    energy.solve(pressure, { a, b: 0, c: 0, total: this.enthalpy - gained });
    const { volume, regime } = fluid;
    return { pressure, level: energy.level, volume, regime, kinetic: gained + a * volume };
  }
}
