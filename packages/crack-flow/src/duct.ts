import { findRoot, type TabulatedFunction } from '@asterion/kernel';
import type { Channel } from './channel.ts';
import { EnergySolver } from './energy.ts';
import { LEAST_PRESSURE } from './entry.ts';
import type { Fluid } from './fluids/fluid.ts';
import { KELVIN } from './fluids/fluid.ts';
import type { Friction } from './friction.ts';
import type { FilmCoefficient } from './heat-transfer.ts';

export interface FlowModel {
  readonly channel: Channel;
  readonly fluid: Fluid;
  readonly friction: Friction;
  /** Omitted if the flow is adiabatic. */
  readonly heating?: { readonly film: FilmCoefficient; readonly wall: TabulatedFunction };
}

/** The flow at one abscissa. Temperatures are in kelvins. */
export interface Station {
  readonly z: number;
  readonly pressure: number;
  readonly level: number;
  readonly regime: number;
  readonly temperature: number;
  readonly volume: number;
  readonly enthalpy: number;
  readonly heatCapacity: number;
  readonly gasFraction: number;
  readonly massFlux: number;
  readonly reynolds: number;
  readonly filmCoefficient: number;
  /** T − T_wall. */
  readonly overheat: number;
  /** f G²/(2D): friction takes `drag` · v of pressure per metre. */
  readonly drag: number;
  /** h_c P/ṁ: the wall takes `exchange` · `overheat` of enthalpy per metre. */
  readonly exchange: number;
  /** What the wall has taken since the inlet, per kilogram. */
  readonly heatLost: number;
}

/** The balances of momentum and energy at one mass flow, integrated by implicit steps of second order. */
export class Duct {
  private readonly model: FlowModel;
  private readonly massFlow: number;
  private readonly energy: EnergySolver;
  readonly start: Station;

  constructor(model: FlowModel, massFlow: number, { pressure, level }: { pressure: number; level: number }) {
    this.model = model;
    this.massFlow = massFlow;
    this.energy = new EnergySolver(model.fluid, level);
    model.fluid.set(pressure, level);
    this.start = this.station(0, pressure, 0);
  }

  /** Undefined if no subsonic flow reaches `z`. The coefficients of the start predict those of the end. */
  step(from: Station, z: number): { guess: Station; to: Station } | undefined {
    this.energy.level = from.level;
    const guess = this.balance(from, z, from.drag, from.exchange);
    const to = guess && this.balance(from, z, Math.sqrt(from.drag * guess.drag), (from.exchange + guess.exchange) / 2);
    return to && { guess, to };
  }

  private balance(from: Station, z: number, drag: number, exchange: number): Station | undefined {
    const { channel, fluid } = this.model;
    const ds = (z - from.z) / channel.tortuosity;
    const G = this.massFlow / channel.at(z).area;
    const u0 = from.massFlux * from.volume;
    const wall = this.wallAt(z);
    const conductance = exchange * ds;
    const c = conductance * implicitness(conductance / from.heatCapacity);
    const lostAtStart = (conductance - c) * from.overheat;
    const energy = {
      a: 0,
      b: G ** 2 / 2,
      c,
      total: from.enthalpy + u0 ** 2 / 2 - channel.gravity * ds - lostAtStart + c * wall,
    };
    const momentum = (p: number) => {
      if (!this.energy.solve(p, energy)) return Number.NaN;
      // The mean of the densities makes the step exact for an isothermal gas.
      const density = (1 / from.volume + 1 / fluid.volume) / 2;
      const inertia = ((from.massFlux + G) / 2) * (G * fluid.volume - u0);
      return p - from.pressure + inertia + ds * (drag / density + channel.gravity * density);
    };
    const pressure = subsonicRoot(momentum, from.pressure);
    if (pressure === undefined) return undefined;
    return this.station(z, pressure, from.heatLost + lostAtStart + c * (fluid.temperature - wall));
  }

  private wallAt(z: number): number {
    return KELVIN + (this.model.heating?.wall.at(z) ?? 0);
  }

  /** From the state that the fluid is in. */
  private station(z: number, pressure: number, heatLost: number): Station {
    const { channel, fluid, friction, heating } = this.model;
    const section = channel.at(z);
    const massFlux = this.massFlow / section.area;
    fluid.describePhases();
    const { regime, temperature, volume, enthalpy, heatCapacity, gasFraction } = fluid;
    const reynolds = (massFlux * section.diameter) / friction.viscosity(fluid);
    const filmCoefficient = heating?.film(fluid, massFlux, section.diameter) ?? 0;
    return {
      z,
      pressure,
      level: this.energy.level,
      regime,
      temperature,
      volume,
      enthalpy,
      heatCapacity,
      gasFraction,
      massFlux,
      reynolds,
      filmCoefficient,
      overheat: heating ? temperature - this.wallAt(z) : 0,
      drag: (friction.factor(reynolds, section) * massFlux ** 2) / (2 * section.diameter),
      exchange: (filmCoefficient * section.perimeter) / this.massFlow,
      heatLost,
    };
  }
}

/** The θ that makes a step over `n` relaxation lengths exact: ½ for a short one, 1 for a stiff one. */
function implicitness(n: number): number {
  return n < 1e-3 ? 0.5 + n / 12 : -1 / Math.expm1(-n) - 1 / n;
}

/**
 * The largest root of the momentum residual, whose slope is 1 − M². It is convex, so secants from above close in on
 * the subsonic root without passing it, and a slope that is no longer positive shows that there is none. The last
 * call of `residual` is at the root.
 */
function subsonicRoot(residual: (pressure: number) => number, start: number): number | undefined {
  let p = start;
  let r = residual(p);
  if (Math.abs(r) < 1e-12 * start) return p;
  const tolerance = 1e-7 * Math.abs(r) + 1e-13 * start;
  let change = -Math.sign(r) * Math.max(Math.abs(r), 1e-8 * start);
  for (let i = 0; i < 60 && Number.isFinite(r); i++) {
    const next = Math.max(p / 2, Math.min(p + change, 1.5 * p));
    if (next < LEAST_PRESSURE || next > 2 * start) return undefined;
    const rNext = residual(next);
    if (Math.abs(rNext) <= tolerance) return next;
    if (rNext * r < 0) {
      const root = findRoot(residual, p, next, tolerance);
      return root === undefined || Number.isNaN(residual(root)) ? undefined : root;
    }
    const slope = (rNext - r) / (next - p);
    if (r > 0 && !(slope > 0)) return undefined;
    change = slope > 0 ? -rNext / slope : 2 * change;
    p = next;
    r = rNext;
  }
  return undefined;
}
