import { identity } from '../arrays.ts';
import type { Graph } from './graph.ts';

/** A graph whose edges count the edges of the finest graph that they stand for; there, the counts are left out. */
export interface Level extends Graph {
  readonly edgeWeights?: Int32Array;
}

/** Joins vertices in pairs along heavy edges, into vertices of at most `weightLimit`. */
export function coarsen(
  fine: Level,
  weightLimit: number,
  random: () => number,
): { coarse: Level; coarseOf: Int32Array } {
  const mate = match(fine, weightLimit, random);
  const coarseOf = new Int32Array(mate.length);
  let size = 0;
  for (let v = 0; v < mate.length; v++) coarseOf[v] = mate[v] < v ? coarseOf[mate[v]] : size++;

  const { start: fineStart, adjacent: fineAdjacent, edgeWeights: fineWeights } = fine;
  const start = new Int32Array(size + 1);
  const weights = new Int32Array(size);
  const adjacent = new Int32Array(fineStart[mate.length]);
  const edgeWeights = new Int32Array(adjacent.length);
  const edgeTo = new Int32Array(size).fill(-1);
  for (let v = 0, count = 0; v < mate.length; v++) {
    if (mate[v] < v) continue;
    const c = coarseOf[v];
    const first = count;
    for (let member = v; ; member = mate[v]) {
      weights[c] += fine.weights[member];
      for (let e = fineStart[member], end = fineStart[member + 1]; e < end; e++) {
        const other = coarseOf[fineAdjacent[e]];
        if (other === c) continue;
        if (edgeTo[other] < first) {
          edgeTo[other] = count;
          adjacent[count++] = other;
        }
        edgeWeights[edgeTo[other]] += fineWeights ? fineWeights[e] : 1;
      }
      if (member === mate[v]) break;
    }
    start[c + 1] = count;
  }
  return { coarse: { start, adjacent, weights, edgeWeights }, coarseOf };
}

/** The mate of each vertex, or the vertex itself. */
function match(
  { start, adjacent, weights, edgeWeights }: Level,
  weightLimit: number,
  random: () => number,
): Int32Array {
  const visits = identity(weights.length);
  for (let i = 1; i < visits.length; i++) {
    const j = Math.floor(random() * (i + 1));
    visits[i] = visits[j];
    visits[j] = i;
  }
  const mate = new Int32Array(weights.length).fill(-1);
  for (let i = 0; i < visits.length; i++) {
    const v = visits[i];
    if (mate[v] >= 0) continue;
    let best = v;
    let bestRating = 0;
    for (let e = start[v], end = start[v + 1]; e < end; e++) {
      const u = adjacent[e];
      if (mate[u] >= 0 || weights[u] + weights[v] > weightLimit) continue;
      const rating = (edgeWeights ? edgeWeights[e] : 1 + random()) / weights[u];
      if (rating > bestRating) {
        best = u;
        bestRating = rating;
      }
    }
    mate[v] = best;
    mate[best] = v;
  }
  return mate;
}
