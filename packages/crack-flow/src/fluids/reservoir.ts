import { checkedChoice, checkedNumber, InputError, rounded, within } from '@asterion/kernel';
import { PhaseState } from '@asterion/water-steam';
import { refuseUnused } from '../checks.ts';
import { FLUIDS, type Inlet, type Physics } from '../problem.ts';
import { AIR_CONSTANT, Air } from './air.ts';
import type { Fluid } from './fluid.ts';
import { KELVIN } from './fluid.ts';
import { MoistAir } from './moist-air.ts';
import { boilingPoint, setVapour } from './phases.ts';
import { BOILING_SPAN, Water } from './water.ts';

type Name = (typeof FLUIDS)[number];

/** The fluid, and its state at rest upstream. */
export interface Reservoir {
  readonly fluid: Fluid;
  readonly pressure: number;
  readonly level: number;
}

/** A temperature this close to saturation, as one read from a table is, means saturation. */
const SATURATION_SLACK = 0.05;

export function createReservoir(inlet: Inlet, physics: Physics): Reservoir {
  const name = within(['inlet'], () => nameOf(inlet.fluid));
  const boilingRatio = within(['physics'], () => boilingRatioOf(physics, name));
  return within(['inlet'], () => {
    const pressure = checkedNumber(inlet.pressure, 'pressure', { atLeast: 1e5, atMost: 215e5 }, 'Pa, absolute');
    const unused = [
      name.endsWith('wet-steam') ? 'temperature' : 'quality',
      ...(name.startsWith('air-') ? [] : ['airPressure' as const]),
    ] as const;
    for (const key of unused) refuseUnused(key, inlet[key], `the fluid "${name}"`);
    if (name === 'air') return { pressure, fluid: new Air(), level: temperatureOf(inlet, -100) };
    return { pressure, ...(name.startsWith('air-') ? withAir(name, inlet) : withoutAir(name, inlet, boilingRatio)) };
  });
}

function nameOf(fluid: Inlet['fluid']): Name {
  if (typeof fluid !== 'number') return checkedChoice(fluid, 'fluid', FLUIDS);
  if (FLUIDS[fluid - 1]) return FLUIDS[fluid - 1];
  throw new InputError(`There is no fluid ${fluid}. Give 1 to 6, or one of ${FLUIDS.join(', ')}.`, { path: ['fluid'] });
}

/** Undefined in equilibrium. */
function boilingRatioOf({ flashing = 'equilibrium', boilingRatio }: Physics, name: Name): number | undefined {
  if (checkedChoice(flashing, 'flashing', ['equilibrium', 'frozen']) === 'equilibrium') {
    refuseUnused('boilingRatio', boilingRatio, 'flashing in equilibrium');
    return undefined;
  }
  if (name === 'water' || name === 'wet-steam')
    return checkedNumber(boilingRatio, 'boilingRatio', { above: 0, atMost: 1 });
  throw new InputError(`Frozen flashing is for water and wet-steam, not for ${name}.`, { path: ['flashing'] });
}

const temperatureOf = ({ temperature }: Inlet, atLeast = 0) =>
  KELVIN + checkedNumber(temperature, 'temperature', { atLeast, atMost: 800 }, '°C');

/** The inlet temperature, which must lie on the side of saturation where `phase` exists. */
function temperatureAs(phase: 'liquid' | 'vapour', inlet: Inlet, pressure: number): number {
  const [T, saturated] = [temperatureOf(inlet), boilingPoint(pressure)];
  const excess = phase === 'liquid' ? T - saturated : saturated - T;
  if (excess <= SATURATION_SLACK) return excess > 0 ? saturated : T;
  throw new InputError(
    `At ${rounded(pressure)} Pa water boils at ${rounded(saturated - KELVIN)} °C, so it is not a ${phase} at ${inlet.temperature} °C. Change the temperature or the fluid.`,
    { path: ['temperature'] },
  );
}

function withoutAir(name: Name, inlet: Inlet, boilingRatio: number | undefined): Omit<Reservoir, 'pressure'> {
  const { pressure } = inlet;
  if (name === 'water')
    return { fluid: new Water(boilingRatio ?? 1, 0), level: temperatureAs('liquid', inlet, pressure) };
  if (name === 'steam')
    return { fluid: new Water(1, 0), level: temperatureAs('vapour', inlet, pressure) + BOILING_SPAN };
  const quality = checkedNumber(
    inlet.quality,
    'quality',
    boilingRatio ? { atLeast: 0, below: 1 } : { atLeast: 0, atMost: 1 },
  );
  if (boilingRatio) return { fluid: new Water(boilingRatio, quality), level: boilingPoint(pressure) };
  return { fluid: new Water(1, 0), level: boilingPoint(pressure) + quality * BOILING_SPAN };
}

function withAir(name: Name, inlet: Inlet): Omit<Reservoir, 'pressure'> {
  const airPressure = checkedNumber(inlet.airPressure, 'airPressure', { above: 0 }, 'Pa');
  const vapourPressure = inlet.pressure - airPressure;
  if (!(vapourPressure > 0)) {
    throw new InputError(
      `The air pressure, ${airPressure} Pa, must be below the total pressure, ${inlet.pressure} Pa. For dry air, choose the fluid "air".`,
      { path: ['airPressure'] },
    );
  }
  const isWet = name === 'air-wet-steam';
  const T = isWet ? boilingPoint(vapourPressure) : temperatureAs('vapour', inlet, vapourPressure);
  const quality = isWet ? checkedNumber(inlet.quality, 'quality', { above: 0, atMost: 1 }) : 1;
  const steam = new PhaseState();
  setVapour(vapourPressure, T, steam);
  // Masses in a cubic metre of gas.
  const [air, water] = [airPressure / (AIR_CONSTANT * T), 1 / (steam.volume * quality)];
  return { fluid: new MoistAir(air / (air + water)), level: T };
}
