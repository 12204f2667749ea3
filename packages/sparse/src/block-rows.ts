import { allocate } from './arrays.ts';
import type { NodeGraph } from './pattern.ts';

/**
 * The entries of a matrix, row after row. The rows of one node share their column indices, which the graph holds.
 * A symmetric matrix ends each row with its (whole) diagonal block.
 */
export interface BlockRows {
  readonly graph: NodeGraph;
  readonly symmetric: boolean;
  /** By unknown. */
  readonly rowStart: Int32Array;
  /** By node: the link after its last stored block. */
  readonly endLink: Int32Array;
  /** By unknown: the place of its diagonal entry. */
  readonly diagonal: Int32Array;
  readonly values: Float64Array;
}

export function createBlockRows(graph: NodeGraph, symmetric: boolean, shared = false): BlockRows {
  const { firstUnknown, firstLink, neighbours, blockOffset, nodeOf } = graph;
  const rowStart = new Int32Array(nodeOf.length + 1);
  const diagonal = new Int32Array(nodeOf.length);
  const endLink = new Int32Array(firstLink.length - 1);
  for (let node = 0; node < endLink.length; node++) {
    const own = neighbours.indexOf(node, firstLink[node]);
    const last = symmetric ? own : firstLink[node + 1] - 1;
    const length = blockOffset[last] + firstUnknown[neighbours[last] + 1] - firstUnknown[neighbours[last]];
    endLink[node] = last + 1;
    for (let i = firstUnknown[node]; i < firstUnknown[node + 1]; i++) {
      diagonal[i] = rowStart[i] + blockOffset[own] + i - firstUnknown[node];
      rowStart[i + 1] = rowStart[i] + length;
    }
  }
  const values = new Float64Array(allocate(8 * rowStart[nodeOf.length], shared));
  return { graph, symmetric, rowStart, endLink, diagonal, values };
}

let columnBuffer = new Int32Array(0);

/** The column of each stored entry in the rows of a node. The next call overwrites the result. */
export function columnsOf({ graph, endLink, rowStart }: BlockRows, node: number): Int32Array {
  const { firstUnknown, firstLink, neighbours } = graph;
  const length = rowStart[firstUnknown[node] + 1] - rowStart[firstUnknown[node]];
  if (columnBuffer.length < length) columnBuffer = new Int32Array(2 * length);
  const columns = columnBuffer;
  for (let link = firstLink[node], k = 0; link < endLink[node]; link++) {
    const end = firstUnknown[neighbours[link] + 1];
    for (let j = firstUnknown[neighbours[link]]; j < end; j++) columns[k++] = j;
  }
  return columns;
}

/** y = A·x */
export function multiply(matrix: BlockRows, x: Float64Array, y: Float64Array): void {
  const { graph, symmetric, rowStart, endLink, values } = matrix;
  for (let node = 0; node < endLink.length; node++) {
    const columns = columnsOf(matrix, node);
    const first = graph.firstUnknown[node];
    const end = graph.firstUnknown[node + 1];
    const length = rowStart[first + 1] - rowStart[first];
    const mirrored = symmetric ? length - (end - first) : 0;
    for (let i = first; i < end; i++) {
      const row = rowStart[i];
      const xi = x[i];
      let sum = 0;
      for (let k = 0; k < mirrored; k++) {
        const j = columns[k];
        const value = values[row + k];
        sum += value * x[j];
        y[j] += value * xi;
      }
      for (let k = mirrored; k < length; k++) sum += values[row + k] * x[columns[k]];
      y[i] = sum;
    }
  }
}
