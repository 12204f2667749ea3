import { describeRange, InputError, inRange, type Range } from '@asterion/kernel';
import type { NewtonSettings, StaticProblem } from '../problem.ts';

const RANGES = {
  tolerance: { above: 0, below: 1 },
  maxIterations: { atLeast: 1 },
  maxCuts: { atLeast: 0, atMost: 40 },
} satisfies Record<string, Range>;

export function newtonSettings({ newton = {}, materials }: StaticProblem): Required<NewtonSettings> {
  const secant = materials.some(({ law }) => law.traits.tangent === 'secant');
  const { tolerance = 1e-6, maxIterations = secant ? 200 : 25, maxCuts = 10, lineSearch = true } = newton;
  const settings = { tolerance, maxIterations, maxCuts, lineSearch };
  for (const [key, range] of Object.entries(RANGES)) {
    const value = settings[key as keyof typeof RANGES];
    if (inRange(value, range)) continue;
    throw new InputError(`${key} must be ${describeRange(range)}; got ${value}.`, { path: ['newton', key] });
  }
  return settings;
}
