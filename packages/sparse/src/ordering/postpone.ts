import { inverse } from '../arrays.ts';
import type { NodeGraph } from '../pattern.ts';

/** Moves each of `nodes` behind all its other neighbours, whose elimination gives it a pivot. */
export function postpone(
  { firstLink, neighbours }: NodeGraph,
  order: Int32Array,
  nodes: ReadonlySet<number>,
): Int32Array {
  const places = inverse(order);
  const keys = Float64Array.from(places);
  for (const node of nodes) {
    for (const other of neighbours.subarray(firstLink[node], firstLink[node + 1])) {
      if (!nodes.has(other)) keys[node] = Math.max(keys[node], places[other] + 0.5);
    }
  }
  return order.toSorted((a, b) => keys[a] - keys[b]);
}
