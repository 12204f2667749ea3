import { inverse } from '../arrays.ts';
import type { NodeGraph } from '../pattern.ts';

/** The elimination tree of the nodes, in postorder. All but `place` are indexed by place. */
export interface EliminationTree {
  readonly order: Int32Array;
  readonly place: Int32Array;
  /** −1 for a root. */
  readonly parent: Int32Array;
  /** The unknowns of each node. */
  readonly sizes: Int32Array;
  /** The rows of the factor below each node's diagonal block. */
  readonly heights: Int32Array;
}

export function eliminationTree(graph: NodeGraph, given: Int32Array): EliminationTree {
  const { parent, heights } = parentsAndHeights(graph, given);
  const moved = postorder(parent, heights);
  const previous = inverse(moved);
  const order = previous.map((k) => given[k]);
  return {
    order,
    place: inverse(order),
    parent: previous.map((k) => (parent[k] < 0 ? -1 : moved[parent[k]])),
    sizes: order.map((node) => graph.firstUnknown[node + 1] - graph.firstUnknown[node]),
    heights: previous.map((k) => heights[k]),
  };
}

/** Row i of the factor has entries on the paths that lead up the tree from its earlier neighbours to i. */
function parentsAndHeights({ firstLink, neighbours, firstUnknown }: NodeGraph, order: Int32Array) {
  const place = inverse(order);
  const parent = new Int32Array(order.length).fill(-1);
  const heights = new Int32Array(order.length);
  const reachedBy = new Int32Array(order.length).fill(-1);
  for (let i = 0; i < order.length; i++) {
    const node = order[i];
    const size = firstUnknown[node + 1] - firstUnknown[node];
    for (let link = firstLink[node]; link < firstLink[node + 1]; link++) {
      for (let j = place[neighbours[link]]; j < i && reachedBy[j] !== i; j = parent[j]) {
        reachedBy[j] = i;
        heights[j] += size;
        if (parent[j] < 0) parent[j] = i;
      }
    }
  }
  return { parent, heights };
}

/** New places that make every subtree contiguous, with the tallest child, the best to merge, next to its parent. */
function postorder(parent: Int32Array, heights: Int32Array): Int32Array {
  const size = parent.length;
  const descendants = new Int32Array(size);
  const tallest = new Int32Array(size).fill(-1);
  for (let j = 0; j < size; j++) {
    const p = parent[j];
    if (p < 0) continue;
    descendants[p] += descendants[j] + 1;
    if (tallest[p] < 0 || heights[j] >= heights[tallest[p]]) tallest[p] = j;
  }
  const moved = new Int32Array(size);
  const free = new Int32Array(size);
  for (let j = size - 1, freeForRoots = size - 1; j >= 0; j--) {
    const p = parent[j];
    if (p < 0) {
      moved[j] = freeForRoots;
      freeForRoots -= descendants[j] + 1;
    } else if (tallest[p] === j) {
      moved[j] = moved[p] - 1;
    } else {
      moved[j] = free[p];
      free[p] -= descendants[j] + 1;
    }
    free[j] = moved[j] - 1 - (tallest[j] < 0 ? 0 : descendants[tallest[j]] + 1);
  }
  return moved;
}
