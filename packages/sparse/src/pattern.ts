import { InputError } from '@asterion/kernel';
import { IntegerList, ownersOf, startsOf } from './arrays.ts';

/** The nodes of a sparse matrix, and which of them are coupled. */
export interface PatternDescription {
  /** The number of unknowns of each node. Unknowns are numbered node after node. */
  readonly blockSizes: Int32Array;
  /** Lists of mutually coupled unknowns; negative entries are skipped. Read once, so one array may serve for all. */
  readonly cliques: Iterable<Int32Array>;
}

/** Lists of integers, one after the other. */
interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Which nodes are coupled. Each link from a node to a neighbour stands for a dense block of the matrix. */
export interface NodeGraph {
  readonly firstUnknown: Int32Array;
  readonly nodeOf: Int32Array;
  readonly firstLink: Int32Array;
  /** By link. The neighbours of a node ascend, and include the node itself. */
  readonly neighbours: Int32Array;
  /** By link: where its block starts within a row. */
  readonly blockOffset: Int32Array;
  /** By link: the link back. */
  readonly mirror: Int32Array;
}

/** Where a matrix may have entries. Matrices and solvers on one pattern share it. */
export class SparsePattern {
  /** The number of unknowns. */
  readonly size: number;
  /** @internal */
  readonly graph: NodeGraph;

  constructor({ blockSizes, cliques }: PatternDescription) {
    const empty = blockSizes.findIndex((size) => size < 1);
    if (empty >= 0) throw new InputError('A node needs at least one unknown.', { path: ['blockSizes', empty] });
    const firstUnknown = startsOf(blockSizes);
    const nodeOf = ownersOf(firstUnknown);
    const { start, items } = adjacency(nodesOfCliques(cliques, nodeOf, blockSizes.length), blockSizes.length);
    const blockOffset = new Int32Array(items.length);
    const mirror = new Int32Array(items.length);
    const next = start.slice();
    for (let node = 0; node < blockSizes.length; node++) {
      for (let link = start[node], offset = 0; link < start[node + 1]; link++) {
        blockOffset[link] = offset;
        offset += blockSizes[items[link]];
        mirror[link] = next[items[link]]++;
      }
    }
    this.size = nodeOf.length;
    this.graph = { firstUnknown, nodeOf, firstLink: start, neighbours: items, blockOffset, mirror };
  }
}

function nodesOfCliques(cliques: Iterable<Int32Array>, nodeOf: Int32Array, nodes: number): Lists {
  const start = new IntegerList();
  const items = new IntegerList();
  const seenIn = new Int32Array(nodes).fill(-1);
  for (const unknowns of cliques) {
    const clique = start.length;
    start.push(items.length);
    for (let i = 0; i < unknowns.length; i++) {
      if (unknowns[i] >= nodeOf.length) {
        const message = `There is no unknown ${unknowns[i]}: the block sizes add up to ${nodeOf.length}.`;
        throw new InputError(message, { path: ['cliques', clique, i] });
      }
      if (unknowns[i] < 0 || seenIn[nodeOf[unknowns[i]]] === clique) continue;
      seenIn[nodeOf[unknowns[i]]] = clique;
      items.push(nodeOf[unknowns[i]]);
    }
  }
  start.push(items.length);
  return { start: start.toArray(), items: items.toArray() };
}

/** For each item, the lists that hold it, ascending. */
function transpose({ start, items }: Lists, itemCount: number): Lists {
  const counts = new Int32Array(itemCount);
  for (let k = 0; k < items.length; k++) counts[items[k]]++;
  const transposed = { start: startsOf(counts), items: new Int32Array(items.length) };
  const next = transposed.start.slice();
  for (let list = 0; list + 1 < start.length; list++) {
    for (let k = start[list]; k < start[list + 1]; k++) transposed.items[next[items[k]]++] = list;
  }
  return transposed;
}

function adjacency(cliques: Lists, nodes: number): Lists {
  const around = transpose(cliques, nodes);
  const start = new Int32Array(nodes + 1);
  const items = new IntegerList();
  const seenBy = new Int32Array(nodes).fill(-1);
  for (let node = 0; node < nodes; node++) {
    seenBy[node] = node;
    items.push(node);
    for (let c = around.start[node]; c < around.start[node + 1]; c++) {
      const clique = around.items[c];
      for (let k = cliques.start[clique]; k < cliques.start[clique + 1]; k++) {
        const other = cliques.items[k];
        if (seenBy[other] !== node) items.push(other);
        seenBy[other] = node;
      }
    }
    start[node + 1] = items.length;
  }
  // The graph is symmetric, so transposing only sorts its lists.
  return transpose({ start, items: items.items.subarray(0, items.length) }, nodes);
}
