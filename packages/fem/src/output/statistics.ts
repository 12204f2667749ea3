import { checkedChoice } from '@asterion/kernel';
import type { Field } from '@asterion/mesh';

const TAKES = ['mean', 'min', 'max'] as const;
type Take = (typeof TAKES)[number];

/** Calls `visit` with each value and its weight. */
export type Samples = (visit: (value: number, weight: number) => void) => void;

export const checkedTake = (take: Take = 'mean'): Take => checkedChoice(take, 'take', TAKES);

/** One component of a field at some nodes, which weigh the same. */
export function nodalSamples(nodes: Int32Array, { values, components }: Field, component: number): Samples {
  return (visit) => {
    for (const node of nodes) visit(values[components.length * node + component], 1);
  };
}

export function statistics(samples: Samples): Record<Take, number> {
  let [min, max, sum, total] = [Infinity, -Infinity, 0, 0];
  samples((value, weight) => {
    min = Math.min(min, value);
    max = Math.max(max, value);
    sum += weight * value;
    total += weight;
  });
  return { min, max, mean: sum / total };
}
