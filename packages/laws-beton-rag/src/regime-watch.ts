import type { Step } from '@asterion/kernel';

/** Each watch keeps, in `Step.memory`, a stamp of the step, the last regime and the number of switches. */
export const CREEP_WATCH = 0;
export const SWELLING_WATCH = 3;
export const MEMORY_SIZE = 6;
const MOST_SWITCHES = 4;

/**
 * Whether the iterations of a step keep switching between regimes. The stress jumps at such a switch, and an
 * equilibrium that needs a stress within the jump does not exist: the mechanism must then bridge it.
 */
export function isCycling({ memory, strain, timeStep }: Step, watch: number, regime: number): boolean {
  // The memory outlives a step, so each is known by its start.
  let stamp = 0;
  for (let i = 0; i < 6; i++) stamp += (i + 1) * strain[i] * timeStep;
  if (memory[watch] !== stamp) memory[watch + 2] = 0;
  else if (memory[watch + 1] !== regime) memory[watch + 2]++;
  memory[watch] = stamp;
  memory[watch + 1] = regime;
  return memory[watch + 2] >= MOST_SWITCHES;
}
