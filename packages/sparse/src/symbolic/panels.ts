import { ownersOf, startsOf } from '../arrays.ts';
import { padded } from '../dense/kernels.ts';
import type { NodeGraph } from '../pattern.ts';
import type { EliminationTree } from './elimination-tree.ts';

/** Wide enough to repay copying a panel to the kernels, narrow enough for a square of it to stay in the cache. */
const PANEL_WIDTH = 192;

/** The factor's columns, cut into dense panels. Rows and columns are numbered in the order of elimination. */
export interface Panels {
  /** The nodes in the order of elimination. */
  readonly order: Int32Array;
  /** By node: the column of its first unknown. */
  readonly columnOf: Int32Array;
  /** By panel: where it starts in `order`, among the columns and in `rows`. */
  readonly firstNode: Int32Array;
  readonly firstColumn: Int32Array;
  readonly firstRow: Int32Array;
  /** The rows below each diagonal block, ascending, and padded to whole strips with one past the last row. */
  readonly rows: Int32Array;
  /** By panel; −1 for a root. */
  readonly parent: Int32Array;
}

export function cutIntoPanels(graph: NodeGraph, tree: EliminationTree): Panels {
  const { order, place, sizes } = tree;
  const columns = startsOf(sizes);
  const { firstNode, parentNode } = splitSupernodes(tree, columns);
  const panelOf = ownersOf(firstNode);
  const parent = parentNode.map((node) => (node < 0 ? -1 : panelOf[node]));

  const forEachBlock = (visit: (panel: number, i: number) => void) => {
    const reachedBy = new Int32Array(parent.length).fill(-1);
    for (let i = 0; i < order.length; i++) {
      for (let link = graph.firstLink[order[i]]; link < graph.firstLink[order[i] + 1]; link++) {
        for (let p = panelOf[place[graph.neighbours[link]]]; p < panelOf[i] && reachedBy[p] !== i; p = parent[p]) {
          reachedBy[p] = i;
          visit(p, i);
        }
      }
    }
  };
  const heights = new Int32Array(parent.length);
  forEachBlock((panel, i) => {
    heights[panel] += sizes[i];
  });
  const firstRow = startsOf(heights.map(padded));
  const rows = new Int32Array(firstRow[parent.length]).fill(graph.nodeOf.length);
  const next = firstRow.slice();
  forEachBlock((panel, i) => {
    for (let row = columns[i]; row < columns[i + 1]; row++) rows[next[panel]++] = row;
  });
  const columnOf = place.map((k) => columns[k]);
  return { order, columnOf, firstNode, firstColumn: firstNode.map((k) => columns[k]), firstRow, rows, parent };
}

/** Cuts wide supernodes into panels of nearly equal width, each the child of the next. */
function splitSupernodes(tree: EliminationTree, columns: Int32Array) {
  const bounds = supernodes(tree, columns);
  const firstNode: number[] = [];
  const parentNode: number[] = [];
  for (let s = 0; s + 1 < bounds.length; s++) {
    const end = bounds[s + 1];
    for (let node = bounds[s]; node < end; ) {
      const remaining = columns[end] - columns[node];
      const limit = columns[node] + remaining / Math.ceil(remaining / PANEL_WIDTH);
      firstNode.push(node);
      while (columns[node] < limit) node++;
      parentNode.push(node < end ? node : tree.parent[end - 1]);
    }
  }
  return { firstNode: Int32Array.from([...firstNode, tree.order.length]), parentNode: Int32Array.from(parentNode) };
}

/** The share of stored zeros that a supernode may have: narrow ones run so slowly that merging pays. */
function toleratedZeros(width: number): number {
  if (width <= 12) return 0.6;
  return width <= 48 ? 0.2 : 0.03;
}

/** The bounds of runs of nodes whose columns have nearly the same rows. */
function supernodes({ parent, sizes, heights }: EliminationTree, columns: Int32Array): number[] {
  const bounds: number[] = [];
  let last = -1;
  let zeros = 0;
  for (let top = parent.length - 1; top >= 0; ) {
    let bottom = top;
    while (bottom > 0 && parent[bottom - 1] === bottom && heights[bottom - 1] === heights[bottom] + sizes[bottom])
      bottom--;
    let merged = false;
    if (parent[top] >= 0 && parent[top] <= last) {
      const width = columns[last + 1] - columns[bottom];
      const missingRows = columns[last + 1] - columns[top + 1] + heights[last] - heights[top];
      zeros += missingRows * (columns[top + 1] - columns[bottom]);
      merged = zeros <= toleratedZeros(width) * width * (heights[last] + width / 2);
    }
    if (!merged) {
      bounds.push(top + 1);
      last = top;
      zeros = 0;
    }
    top = bottom - 1;
  }
  return [0, ...bounds.reverse()];
}
