/** The matrix of fewer nodes or cells stays in the processor's cache in any order. */
const FEWEST_SORTED = 5000;
/** The curve visits 2^BITS boxes along each axis. */
const BITS = 7;

/**
 * Items 0 to `count` − 1, each placed at a node, along Morton's space-filling curve. A mesher lists neighbours far
 * apart, and assembly and products would then wait on memory for most entries.
 *
 * Checkpoints store the unknowns of a solid in this order: a change to it, or to the two constants, breaks them.
 */
export function spatialOrder(coordinates: Float64Array, count: number, nodeOf: (item: number) => number): Int32Array {
  const items = new Int32Array(count).map((_, item) => item);
  if (count < FEWEST_SORTED) return items;
  const keys = new Float64Array(count);
  const axes = [0, 1, 2].map((k) => keys.map((_, item) => coordinates[3 * nodeOf(item) + k]));
  const lows = axes.map((values) => values.reduce((low, x) => Math.min(low, x)));
  const span = Math.max(...axes.map((values, k) => values.reduce((high, x) => Math.max(high, x)) - lows[k]));
  for (let item = 0; item < count; item++) {
    let code = 0;
    for (let k = 0; k < 3; k++) {
      const box = ((axes[k][item] - lows[k]) / span) * (2 ** BITS - 1);
      for (let bit = 0; bit < BITS; bit++) code |= ((box >> bit) & 1) << (3 * bit + k);
    }
    keys[item] = code * count + item;
  }
  keys.sort();
  return items.map((place) => keys[place] % count);
}
