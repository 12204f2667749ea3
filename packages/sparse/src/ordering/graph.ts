/** An undirected graph with weighted vertices. */
export interface Graph {
  readonly start: Int32Array;
  readonly adjacent: Int32Array;
  readonly weights: Int32Array;
}

/** The graph among `vertices`, numbered as listed, without loops. `local` is −1 throughout, before and after. */
export function subgraph(graph: Graph, vertices: Int32Array, local: Int32Array): Graph {
  const { start: from, adjacent: all } = graph;
  const size = vertices.length;
  const start = new Int32Array(size + 1);
  const weights = new Int32Array(size);
  let bound = 0;
  for (let v = 0; v < size; v++) {
    local[vertices[v]] = v;
    weights[v] = graph.weights[vertices[v]];
    bound += from[vertices[v] + 1] - from[vertices[v]];
  }
  const adjacent = new Int32Array(bound);
  for (let v = 0, count = 0; v < size; v++) {
    for (let e = from[vertices[v]], end = from[vertices[v] + 1]; e < end; e++) {
      const u = local[all[e]];
      if (u >= 0 && u !== v) adjacent[count++] = u;
    }
    start[v + 1] = count;
  }
  for (let v = 0; v < size; v++) local[vertices[v]] = -1;
  return { start, adjacent, weights };
}
