import { identity } from '../arrays.ts';
import type { NodeGraph } from '../pattern.ts';
import { createRandom } from '../random.ts';
import { type Graph, subgraph } from './graph.ts';
import { orderByMinimumDegree } from './minimum-degree.ts';
import { SEPARATOR } from './refine.ts';
import { Separators } from './separator.ts';

/** Domains of at most this many nodes are ordered by minimum degree. */
const LEAF = 200;
/** The separators of the largest domains decide the cost of the factorisation, and get this many attempts. */
const ATTEMPTS = 3;
const LARGE_SHARE = 1 / 12;
const LARGE_DOMAIN = 1000;

/** The nodes in an order of elimination that keeps the factor small: nested dissection. */
export function orderByDissection({ firstLink, neighbours, firstUnknown }: NodeGraph): Int32Array {
  const size = firstLink.length - 1;
  const weights = firstUnknown.subarray(1).map((end, node) => end - firstUnknown[node]);
  const graph: Graph = { start: firstLink, adjacent: neighbours, weights };
  const order = identity(size);
  const local = new Int32Array(size).fill(-1);
  const separators = new Separators(size, createRandom());
  /** The place of each node's first eliminated neighbour, as far as the order is settled. */
  const firstTouched = new Int32Array(size).fill(size);

  const settle = (from: number, to: number) => {
    for (let place = from; place < to; place++) {
      for (let e = firstLink[order[place]], end = firstLink[order[place] + 1]; e < end; e++) {
        if (place < firstTouched[neighbours[e]]) firstTouched[neighbours[e]] = place;
      }
    }
  };

  const dissect = (from: number, to: number) => {
    const domain = order.subarray(from, to);
    if (domain.length <= LEAF) {
      orderByMinimumDegree(graph, domain, local);
      return settle(from, to);
    }
    const attempts = domain.length > Math.max(LARGE_SHARE * size, LARGE_DOMAIN) ? ATTEMPTS : 1;
    const [first, second] = groupByPart(domain, separators.find(subgraph(graph, domain, local), attempts));
    if (first === domain.length || second === domain.length) return settle(from, to);
    dissect(from, from + first);
    dissect(from + first, from + first + second);
    // Nodes that touch the same subdomain stay together, so that it updates few panels, with large products.
    domain.subarray(first + second).sort((a, b) => firstTouched[a] - firstTouched[b]);
    settle(from + first + second, to);
  };

  dissect(0, size);
  return order;
}

/** Puts part 0 first and the separator last, and returns the sizes of the two parts. */
function groupByPart(domain: Int32Array, parts: Uint8Array): [number, number] {
  const sizes = [0, 0, 0];
  for (let v = 0; v < parts.length; v++) sizes[parts[v]]++;
  const next = [0, sizes[0], domain.length - sizes[SEPARATOR]];
  const nodes = domain.slice();
  for (let v = 0; v < parts.length; v++) domain[next[parts[v]]++] = nodes[v];
  return [sizes[0], sizes[1]];
}
