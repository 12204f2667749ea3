import { checkedCount, checkedNumber, InputError, rounded } from '@asterion/kernel';
import type { CrackSearch } from './problem.ts';

export type Settings = Required<Omit<CrackSearch, 'group' | 'name'>>;

/** Of a cell. A shorter step finds nothing new, and is likely a slip of units that would take hours to trace. */
const SHORTEST_STEP = 0.01;

export function settingsOf(search: CrackSearch, cellSize: number): Settings {
  const { step = cellSize, profileLength = 15 * cellSize, smoothingLength = cellSize } = search;
  const { threshold = 0.5, bandThreshold = threshold, maxAngle = 120, samples = 500 } = search;
  if (checkedNumber(step, 'step', { above: 0 }) < SHORTEST_STEP * cellSize) {
    throw new InputError(
      `A step of ${step} is too short for cells of size ${rounded(cellSize, 3)}. Check its unit, or leave it out.`,
      { path: ['step'] },
    );
  }
  return {
    step,
    profileLength: checkedNumber(profileLength, 'profileLength', { above: 0 }),
    smoothingLength: checkedNumber(smoothingLength, 'smoothingLength', { above: 0 }),
    threshold: checkedNumber(threshold, 'threshold'),
    bandThreshold: checkedNumber(bandThreshold, 'bandThreshold'),
    maxAngle: checkedNumber(maxAngle, 'maxAngle', { atLeast: 0, atMost: 180 }),
    samples: checkedCount(checkedNumber(samples, 'samples', { atLeast: 2, atMost: 5000 }), 'samples'),
  };
}
