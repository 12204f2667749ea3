import { checkedChoice, InputError } from '@asterion/kernel';
import { refuseUnused } from './checks.ts';
import type { Fluid, Transport } from './fluids/fluid.ts';
import { HEAT_TRANSFER_LAWS, type Physics } from './problem.ts';

export type FilmCoefficient = (fluid: Fluid, massFlux: number, diameter: number) => number;

/** Of laminar flow between isothermal plates. */
const DEVELOPED_NUSSELT = 7.54;
const [LAMINAR_REYNOLDS, TURBULENT_REYNOLDS] = [2000, 2500];

const prandtl = ({ viscosity, heatCapacity, conductivity }: Transport) => (viscosity * heatCapacity) / conductivity;
const mcAdams = (Re: number, Pr: number) => 0.023 * Re ** 0.8 * Pr ** 0.4;
const blend = (from: number, to: number, share: number) => from + (to - from) * Math.max(0, Math.min(share, 1));

/** Undefined for an adiabatic flow. `length` is that of the fluid's path. */
export function createFilmCoefficient(physics: Physics, length: number): FilmCoefficient | undefined {
  const law = lawOf(physics);
  if (law === 'none') return undefined;
  const zone = physics.dryingZone;
  const leastNusselt = law === 'developed' ? DEVELOPED_NUSSELT : 0;
  const onePhase = (phase: Transport, G: number, D: number) => {
    const Re = (G * D) / phase.viscosity;
    const Pr = prandtl(phase);
    const laminar = Math.max(1.86 * Math.cbrt((Re * Pr * D) / length), leastNusselt);
    const turbulence = (Re - LAMINAR_REYNOLDS) / (TURBULENT_REYNOLDS - LAMINAR_REYNOLDS);
    return ((turbulence > 0 ? blend(laminar, mcAdams(Re, Pr), turbulence) : laminar) * phase.conductivity) / D;
  };
  return (fluid, G, D) => {
    const { gasFraction: x, gas, liquid, volume } = fluid;
    if (x === 0 || x === 1) return onePhase(x === 0 ? liquid : gas, G, D);
    const dry = onePhase(gas, G * x, D);
    const flooded = x * gas.volume < volume / 2 ? onePhase(liquid, G * (1 - x), D) : 0;
    const wet = Math.max(chen(fluid, G, D), dry, flooded);
    return zone ? blend(wet, dry, (x - zone[0]) / (zone[1] - zone[0])) : wet;
  };
}

/** The convective term of Chen's correlation, with Martinelli's parameter X. */
function chen({ gasFraction: x, gas, liquid }: Fluid, G: number, D: number): number {
  const X = ((1 - x) / x) ** 0.9 * Math.sqrt(liquid.volume / gas.volume) * (liquid.viscosity / gas.viscosity) ** 0.1;
  const alone = (mcAdams((G * (1 - x) * D) / liquid.viscosity, prandtl(liquid)) * liquid.conductivity) / D;
  return alone * Math.max(1, 2.35 * (1 / X + 0.213) ** 0.736);
}

function lawOf({ heatTransfer: given, dryingZone: zone }: Physics): (typeof HEAT_TRANSFER_LAWS)[number] {
  if (zone && !(zone[0] >= 0 && zone[0] < zone[1] && zone[1] <= 1)) {
    throw new InputError('dryingZone must be two increasing gas fractions, from 0 to 1.', { path: ['dryingZone'] });
  }
  if (given === 'none') refuseUnused('dryingZone', zone, 'an adiabatic flow');
  if (typeof given !== 'number') return checkedChoice(given, 'heatTransfer', HEAT_TRANSFER_LAWS);
  const path = ['heatTransfer'];
  if (![0, 1, 2, 11, 12].includes(Math.abs(given))) {
    throw new InputError(`There is no heat transfer law ${given}. Give a name, 0, ±1, ±2, ±11 or ±12.`, { path });
  }
  if (given >= 0) refuseUnused('dryingZone', zone, `the heat transfer law ${given}`);
  else if (!zone) throw new InputError(`The heat transfer law ${given} needs dryingZone: [XMINCH, XMAXCH].`, { path });
  return HEAT_TRANSFER_LAWS[Math.abs(given) % 10];
}
