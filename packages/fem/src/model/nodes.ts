import { InputError } from '@asterion/kernel';
import { groupNodes, type Mesh, nodeCount, nodeLabel } from '@asterion/mesh';
import { DISPLACEMENTS } from '../elements/contract.ts';
import type { Position } from '../problem.ts';
import { describePosition, nodePosition } from './positions.ts';
import type { Domain } from './structure.ts';

/** Such as `node 12 at (1, 0, 0)`. */
export const describeNode = (mesh: Mesh, node: number): string =>
  `node ${nodeLabel(mesh, node)} at ${describePosition(nodePosition(mesh, node))}`;

/** The least and greatest coordinate along each axis, and the diagonal of that box. */
export function extentOf({ coordinates }: Mesh): { low: number[]; high: number[]; size: number } {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; i < coordinates.length; i++) {
    low[i % 3] = Math.min(low[i % 3], coordinates[i]);
    high[i % 3] = Math.max(high[i % 3], coordinates[i]);
  }
  return { low, high, size: Math.hypot(...high.map((value, k) => value - low[k])) };
}

/** The nearest of the nodes that `accept` takes. */
export function nearestNode(mesh: Mesh, [x, y, z]: Position, accept: (node: number) => boolean) {
  const { coordinates: c } = mesh;
  const nearest = { node: -1, distance: Infinity };
  for (let node = 0; node < nodeCount(mesh); node++) {
    const distance = Math.sqrt((c[3 * node] - x) ** 2 + (c[3 * node + 1] - y) ** 2 + (c[3 * node + 2] - z) ** 2);
    if (distance < nearest.distance && accept(node)) Object.assign(nearest, { node, distance });
  }
  return nearest;
}

/** The node at a position, to a millionth of the size of the mesh. */
export function nodeAt(mesh: Mesh, position: Position, accept: (node: number) => boolean): number {
  const { node, distance } = nearestNode(mesh, position, accept);
  if (distance <= 1e-6 * extentOf(mesh).size) return node;
  throw new InputError(`No node lies at ${describePosition(position)}. The nearest is ${describeNode(mesh, node)}.`);
}

/** Such as `uy of node 12 at (1, 0, 0)`. */
export const describeUnknown = ({ mesh, numbering }: Domain, unknown: number): string =>
  `${numbering.kinds[numbering.kindOf[unknown]].name} of ${describeNode(mesh, numbering.nodeOf[unknown])}`;

/** Whether a node belongs to a cell that has a material. */
export const isInBody = ({ numbering }: Domain, node: number): boolean => numbering.unknown(node, 0) >= 0;

/** The nodes of the body that lie in a group; all of them without one. */
export function bodyNodes(domain: Domain, group: string | undefined): Int32Array {
  if (group === undefined) return Int32Array.from(new Set(domain.numbering.nodeOf));
  const nodes = groupNodes(domain.mesh, group).filter((node) => isInBody(domain, node));
  if (nodes.length === 0) throw new InputError(`The group "${group}" has no node of the body.`);
  return nodes;
}

/** The kinds ux, uy and, in 3D, uz. */
export const displacementKinds = ({ numbering, dimension }: Domain): number[] =>
  DISPLACEMENTS.slice(0, dimension).map(({ name }) => numbering.kind(name));
