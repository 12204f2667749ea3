import { AnalysisError } from '@asterion/kernel';
import type { Fluid } from './fluids/fluid.ts';

/** h + a v + b v² + c T = total: the form that the energy balance takes over one step. */
export interface EnergyBalance {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly total: number;
}

const [LOWEST_LEVEL, HIGHEST_LEVEL] = [60, 2500];
const PRECISION = 1e-10;

/** Finds the state of a fluid that meets an energy balance, by secants kept within a bracket. */
export class EnergySolver {
  /** That of the last state found, and the first guess for the next. */
  level: number;
  private slope = 2000;
  private readonly fluid: Fluid;

  constructor(fluid: Fluid, level: number) {
    this.fluid = fluid;
    this.level = level;
  }

  /** Leaves the fluid in that state; false if it is colder or hotter than any that the model knows. */
  solve(pressure: number, { a, b, c, total }: EnergyBalance): boolean {
    const { fluid } = this;
    let low = LOWEST_LEVEL;
    let high = HIGHEST_LEVEL;
    let lastLevel = Number.NaN;
    let lastExcess = Number.NaN;
    for (let i = 0, level = this.level; i < 200; i++) {
      fluid.set(pressure, level);
      const excess = fluid.enthalpy + (a + b * fluid.volume) * fluid.volume + c * fluid.temperature - total;
      if (excess > 0) high = level;
      else low = level;
      const secant = (excess - lastExcess) / (level - lastLevel);
      if (secant > 0) this.slope = secant;
      const change = -excess / this.slope;
      if (
        excess === 0 ||
        (Math.abs(change) < PRECISION && Math.abs(excess) < 1e-6 + 1e-13 * Math.abs(total)) ||
        high - low < 1e-12
      ) {
        if (level < LOWEST_LEVEL + 1 || level > HIGHEST_LEVEL - 1) return false;
        this.level = level;
        return true;
      }
      lastLevel = level;
      lastExcess = excess;
      level += change;
      // A kink can stall the secants, so later ones alternate with bisection.
      if (!(level > low && level < high) || (i > 8 && i % 2 === 0)) level = (low + high) / 2;
    }
    throw new AnalysisError(`The energy balance of the fluid has no solution at ${pressure} Pa.`);
  }
}
