import { checkedCount, checkedNumber, within } from '@asterion/kernel';
import type { PointSettings } from './problem.ts';

export function settingsOf({
  tolerance = 1e-10,
  maxIterations = 50,
  maxCuts = 12,
}: Partial<PointSettings> = {}): PointSettings {
  return within(['newton'], () => ({
    tolerance: checkedNumber(tolerance, 'tolerance', { above: 0, below: 1 }),
    maxIterations: checkedCount(maxIterations, 'maxIterations', 10_000),
    maxCuts: checkedCount(maxCuts, 'maxCuts', 40, 0),
  }));
}
