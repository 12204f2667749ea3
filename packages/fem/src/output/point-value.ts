import { InputError } from '@asterion/kernel';
import { cellNodes, cellTypeOf, type Mesh, PointLocator, referenceCell } from '@asterion/mesh';
import { describePosition } from '../model/distribution.ts';
import { describeNode, extentOf, nearestNode } from '../model/nodes.ts';
import type { Position } from '../problem.ts';

/** The nodes and weights that interpolate a nodal field at a position. */
export interface Stencil {
  readonly nodes: Int32Array;
  readonly shape: Float64Array;
}

const locators = new WeakMap<Mesh, PointLocator>();

/** `inBody` tells the nodes that carry results. */
export function stencilAt(mesh: Mesh, position: Position, inBody: (node: number) => boolean): Stencil {
  const { node, distance } = nearestNode(mesh, position, inBody);
  if (distance <= 1e-9 * extentOf(mesh).size) return { nodes: Int32Array.of(node), shape: Float64Array.of(1) };

  const locator = locators.get(mesh) ?? new PointLocator(mesh);
  locators.set(mesh, locator);
  const found = locator.locate(position);
  if (!found) {
    throw new InputError(
      `The point ${describePosition(position)} lies outside the mesh. The nearest is ${describeNode(mesh, node)}.`,
    );
  }
  const nodes = cellNodes(mesh, found.cell);
  const shape = new Float64Array(nodes.length);
  referenceCell(cellTypeOf(mesh, found.cell)).shape(found.xi, shape);
  return { nodes, shape };
}
