import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runProcess } from './processes.ts';

export const METIS = 'ndmetis';

/** The entries of L, with its diagonal, when METIS orders a graph whose node i has `sizes[i]` unknowns. */
export function metisFill(neighbours: readonly Set<number>[], sizes: Int32Array, folder: string): number {
  const edges = neighbours.reduce((sum, { size }) => sum + size, 0) / 2;
  const lines = neighbours.map((others, node) => [sizes[node], ...[...others].map((other) => other + 1)].join(' '));
  writeFileSync(join(folder, 'graph'), `${neighbours.length} ${edges} 010\n${lines.join('\n')}\n`);
  runProcess([METIS, 'graph'], folder);
  const places = readFileSync(join(folder, 'graph.iperm'), 'utf8').trim().split('\n').map(Number);
  const order = [...places.keys()].sort((a, b) => places[a] - places[b]);

  // A row of L holds the nodes on the paths of the elimination tree from its earlier neighbours up to itself.
  const parent = new Int32Array(order.length).fill(-1);
  const seenBy = parent.slice();
  let entries = 0;
  for (const row of order) {
    seenBy[row] = row;
    entries += (sizes[row] * (sizes[row] + 1)) / 2;
    for (const first of neighbours[row]) {
      for (let node = first; places[node] < places[row] && seenBy[node] !== row; node = parent[node]) {
        seenBy[node] = row;
        entries += sizes[row] * sizes[node];
        if (parent[node] < 0) parent[node] = row;
      }
    }
  }
  return entries;
}
