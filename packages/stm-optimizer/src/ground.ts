import { distance } from '@asterion/kernel/geometry';
import type { Concrete } from './concrete.ts';
import type { Point } from './geometry.ts';
import type { Bar } from './truss.ts';

/** Every pair of nodes whose whole segment lies in the concrete, and is no longer than `maxLength`. */
export function barsWithin(concrete: Concrete, nodes: readonly Point[], maxLength = Infinity): Bar[] {
  const bars: Bar[] = [];
  for (const [a, from] of nodes.entries()) {
    for (let b = a + 1; b < nodes.length; b++) {
      const length = distance(from, nodes[b]);
      if (
        length > concrete.tolerance &&
        length <= maxLength * (1 + 1e-12) &&
        concrete.containsSegment([from, nodes[b]])
      )
        bars.push([a, b]);
    }
  }
  return bars;
}
