import type { Region } from '../elements/contract.ts';

/** The matrix of fewer cells stays in the processor's cache in any order. */
const FEWEST_SORTED = 2000;
/** The curve visits 2^BITS boxes along each axis. */
const BITS = 7;

/**
 * The elements along Morton's space-filling curve. A mesher lists neighbours far apart, and assembly would then fetch
 * every row of the matrix from memory once for each cell around its node.
 */
export function visitingOrder({ mesh: { coordinates }, cells, nodes }: Region): Int32Array {
  const count = cells.length;
  if (count < FEWEST_SORTED) return cells.map((_, element) => element);
  const axes = [0, 1, 2].map((k) =>
    Float64Array.from(cells, (_, element) => coordinates[3 * nodes[(element * nodes.length) / count] + k]),
  );
  const lows = axes.map((values) => values.reduce((low, x) => Math.min(low, x)));
  const span = Math.max(...axes.map((values, k) => values.reduce((high, x) => Math.max(high, x)) - lows[k]));
  const keys = Float64Array.from(cells, (_, element) => {
    let code = 0;
    for (let k = 0; k < 3; k++) {
      const box = ((axes[k][element] - lows[k]) / span) * (2 ** BITS - 1);
      for (let bit = 0; bit < BITS; bit++) code |= ((box >> bit) & 1) << (3 * bit + k);
    }
    return code * count + element;
  });
  return Int32Array.from(keys.sort(), (key) => key % count);
}
