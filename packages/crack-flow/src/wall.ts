import { checkedNumber, InputError, type TabulatedFunction, within } from '@asterion/kernel';
import { profileFunction, refuseUnused } from './checks.ts';
import type { Profile, Wall } from './problem.ts';

export const WALL_TEMPERATURES = { atLeast: 0, atMost: 700 } as const;

/** In °C, along the crack. */
export function wallTemperature(wall: Wall, length: number, upstream: number): TabulatedFunction {
  return profileFunction('temperature', temperaturesOf(wall, length, upstream), length, WALL_TEMPERATURES);
}

function temperaturesOf({ temperature, gradient, conduction }: Wall, length: number, upstream: number): Profile {
  const linear = (start: number, rise: number): Profile => [
    [0, start],
    [length, start + rise],
  ];
  if (conduction) {
    refuseUnused('temperature', temperature, 'a wall with "conduction"');
    refuseUnused('gradient', gradient, 'a wall with "conduction"');
    return within(['conduction'], () => {
      const positive = (key: keyof typeof conduction) => checkedNumber(conduction[key], key, { above: 0 });
      const film = 1 / positive('upstreamCoefficient');
      const solid = positive('thickness') / positive('conductivity');
      const drop = upstream - checkedNumber(conduction.downstreamTemperature, 'downstreamTemperature');
      const flux = drop / (film + solid + 1 / positive('downstreamCoefficient'));
      return linear(upstream - flux * film, -flux * solid);
    });
  }
  if (temperature === undefined) throw new InputError('Give the "temperature" of the wall, or its "conduction".');
  if (gradient === undefined) return temperature;
  if (typeof temperature === 'number') return linear(temperature, checkedNumber(gradient, 'gradient') * length);
  throw new InputError('With a gradient, give one temperature: that at the inlet.', { path: ['temperature'] });
}
