import type { NodeGraph } from '../pattern.ts';
import { eliminationTree } from './elimination-tree.ts';
import { cutIntoPanels, type Panels } from './panels.ts';
import { type Schedule, schedule } from './schedule.ts';

/** All that a factorisation can know from the pattern alone. */
export interface Analysis extends Panels, Schedule {
  /** The entries of L with its diagonal, and the operations of L·D·Lᵀ; stored zeros count in neither. */
  readonly entries: number;
  readonly operations: number;
}

export function analyse(graph: NodeGraph, order: Int32Array): Analysis {
  const tree = eliminationTree(graph, order);
  let entries = 0;
  let operations = 0;
  tree.heights.forEach((height, node) => {
    for (let length = height + 1; length <= height + tree.sizes[node]; length++) {
      entries += length;
      operations += length * length;
    }
  });
  const panels = cutIntoPanels(graph, tree);
  return { ...panels, ...schedule(panels), entries, operations };
}
