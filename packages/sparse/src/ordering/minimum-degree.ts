import type { Graph } from './graph.ts';

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Reorders a few `vertices` by exact minimum degree, on rows of bits. Their neighbours in the separators around them
 * count in the degrees, but are not eliminated. `local` is −1 throughout, before and after.
 */
export function orderByMinimumDegree({ start, adjacent }: Graph, vertices: Int32Array, local: Int32Array): void {
  const size = vertices.length;
  const known = Array.from(vertices);
  for (let v = 0; v < size; v++) local[known[v]] = v;
  for (let v = 0; v < size; v++) {
    for (let e = start[known[v]], end = start[known[v] + 1]; e < end; e++) {
      if (local[adjacent[e]] < 0) local[adjacent[e]] = known.push(adjacent[e]) - 1;
    }
  }
  const words = (known.length + 31) >> 5;
  const rows = new Int32Array(size * words);
  const degrees = new Int32Array(size);
  for (let v = 0; v < size; v++) {
    for (let e = start[known[v]], end = start[known[v] + 1]; e < end; e++) {
      rows[v * words + (local[adjacent[e]] >> 5)] |= 1 << local[adjacent[e]];
    }
    degrees[v] = start[known[v] + 1] - start[known[v]];
  }
  for (const vertex of known) local[vertex] = -1;

  const eliminated = known.length + 1;
  for (let step = 0; step < size; step++) {
    let pivot = 0;
    for (let v = 1; v < size; v++) if (degrees[v] < degrees[pivot]) pivot = v;
    vertices[step] = known[pivot];
    degrees[pivot] = eliminated;
    rows[pivot * words + (pivot >> 5)] &= ~(1 << pivot);
    for (let v = 0; v < size; v++) {
      if ((rows[pivot * words + (v >> 5)] & (1 << v)) === 0) continue;
      rows[v * words + (pivot >> 5)] &= ~(1 << pivot);
      let degree = degrees[v] - 1;
      for (let w = 0; w < words; w++) {
        const fill = rows[pivot * words + w] & ~rows[v * words + w];
        if (fill === 0) continue;
        rows[v * words + w] |= fill;
        degree += bitCount(fill);
      }
      degrees[v] = degree;
    }
  }
}
