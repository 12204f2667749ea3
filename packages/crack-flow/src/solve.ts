import { checkedNumber, InputError, within } from '@asterion/kernel';
import { Channel } from './channel.ts';
import type { FlowModel, Station } from './duct.ts';
import { Entry } from './entry.ts';
import { KELVIN } from './fluids/fluid.ts';
import { createReservoir } from './fluids/reservoir.ts';
import { createFriction } from './friction.ts';
import { createFilmCoefficient } from './heat-transfer.ts';
import type { FlowPoint, FlowProblem, FlowResult } from './problem.ts';
import { findFlow, type Shooting } from './shooting.ts';
import { wallTemperature } from './wall.ts';

/** Borda and Carnot's (1/C − 1)², for the contraction C = π/(π + 2) of a sharp slot. */
const CONTRACTION_LOSS = 4 / Math.PI ** 2;
const LEAST_DIFFERENCE = 5;
/** In m²/s: no state of water has less. */
const LEAST_KINEMATIC_VISCOSITY = 1e-7;

/** The steady flow through a crack of given opening. */
export function solveCrackFlow(problem: FlowProblem): FlowResult {
  const { shooting, ceiling } = prepare(problem);
  const { model } = shooting;
  const { massFlow, stations, choked } = findFlow(shooting, ceiling);
  const { gasFraction, heatLost, pressure } = stations[stations.length - 1];
  const { airFraction } = model.fluid;
  const warnings: string[] = [];
  if (model.friction.law === 'greiner-ramm')
    warnings.push('The Greiner-Ramm formula has not been checked against its source.');
  if (stations.some((station) => station.gasFraction < 1 && station.temperature < KELVIN - 0.1)) {
    warnings.push('Water cools below 0 °C in the crack. It is taken to stay liquid.');
  }
  if (!choked && pressure - shooting.outletPressure > 0.02 * (shooting.inletPressure - shooting.outletPressure)) {
    warnings.push(
      'The pressure at the outlet leaps with the least change of flow, so the profile does not end at the outlet pressure. ' +
        'The mass flow holds; the profile towards the outlet does not.',
    );
  }
  return {
    massFlow,
    airFlow: massFlow * airFraction,
    vapourFlow: massFlow * (gasFraction - airFraction),
    liquidFlow: massFlow * (1 - gasFraction),
    heatToWall: massFlow * heatLost,
    choked,
    profile: stations.map((station) => pointOf(station, model)),
    warnings,
  };
}

/** Checks every input, and solves nothing. */
export function prepare({ crack, inlet, outletPressure, wall, physics }: FlowProblem): {
  shooting: Shooting;
  ceiling: number;
} {
  const channel = within(['crack'], () => new Channel(crack));
  const reservoir = createReservoir(inlet, physics);
  const { fluid, pressure, level } = reservoir;
  const difference = pressure - checkedNumber(outletPressure, 'outletPressure', { atLeast: 800 }, 'Pa, absolute');
  if (difference < LEAST_DIFFERENCE) {
    throw new InputError(
      `The outlet pressure, ${outletPressure} Pa, must be at least ${LEAST_DIFFERENCE} Pa below the inlet pressure, ${pressure} Pa.`,
      { path: ['outletPressure'] },
    );
  }
  const friction = createFriction(physics, crack.roughness);
  const film = within(['physics'], () => createFilmCoefficient(physics, channel.length / channel.tortuosity));
  const tolerance = within(['physics'], () =>
    checkedNumber(physics.tolerance ?? 1e-6, 'tolerance', { above: 0, below: 1 }),
  );
  fluid.set(pressure, level);
  fluid.describePhases();
  const heating = film && {
    film,
    wall: within(['wall'], () => wallTemperature(wall ?? {}, channel.length, fluid.temperature - KELVIN)),
  };
  const model = { channel, fluid, friction, heating };
  const ceiling = flowCeiling(model, difference);
  const entry = new Entry(reservoir, channel.entryLoss + (physics.venaContracta ? CONTRACTION_LOSS : 0));
  return { shooting: { model, entry, inletPressure: pressure, outletPressure, tolerance }, ceiling };
}

/** More than is likely to pass: the lesser of a jet and a laminar flow at the density of the reservoir. */
function flowCeiling({ channel, fluid, friction }: FlowModel, difference: number): number {
  const sections = Array.from({ length: 33 }, (_, i) => channel.at((channel.length * i) / 32));
  const jet = Math.min(...sections.map(({ area }) => area)) * Math.sqrt((2 * difference) / fluid.volume);
  if (friction.law === 'none') return jet;
  const viscosity = fluid.airFraction === 1 ? fluid.gas.viscosity * fluid.volume : LEAST_KINEMATIC_VISCOSITY;
  const resistance =
    sections.reduce((sum, { poiseuille, diameter, area }) => sum + poiseuille / (2 * diameter ** 2 * area), 0) /
    sections.length;
  return Math.min(jet, difference / (viscosity * resistance * channel.length));
}

function pointOf(station: Station, { channel }: FlowModel): FlowPoint {
  const { z, pressure, volume, enthalpy, reynolds, filmCoefficient } = station;
  return {
    abscissa: z,
    opening: channel.at(z).opening,
    pressure,
    temperature: station.temperature - KELVIN,
    velocity: station.massFlux * volume,
    density: 1 / volume,
    enthalpy,
    liquidFraction: 1 - station.gasFraction,
    reynolds,
    filmCoefficient,
    heatFlux: filmCoefficient * station.overheat,
  };
}
