import { createMesh, type Mesh } from '@asterion/mesh';
import type { CrackPath } from './problem.ts';

/** The cracks as SEG2 cells, with a group each; its nodes are their points, in order. Undefined if none has a length. */
export function crackMesh(cracks: readonly CrackPath[]): Mesh | undefined {
  const coordinates: number[] = [];
  const nodes: number[] = [];
  const cellGroups = new Map<string, number[]>();
  for (const { name, points } of cracks) {
    const cells: number[] = [];
    for (const [i, { position }] of points.entries()) {
      const node = coordinates.length / 3;
      coordinates.push(...position);
      if (i === 0) continue;
      cells.push(nodes.length / 2);
      nodes.push(node - 1, node);
    }
    cellGroups.set(name, cells);
  }
  return nodes.length > 0 ? createMesh({ coordinates, blocks: [{ type: 'SEG2', nodes }], cellGroups }) : undefined;
}
