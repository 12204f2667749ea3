import { InputError } from '@asterion/kernel';
import { cellNodes, cellTypeOf, type Mesh, PointLocator, referenceCell } from '@asterion/mesh';
import { describeNode, extentOf, isInBody, nearestNode } from '../model/nodes.ts';
import { describePosition } from '../model/positions.ts';
import type { Domain } from '../model/structure.ts';
import type { Position } from '../problem.ts';

/** The nodes and weights that interpolate a nodal field at a position. */
export interface Stencil {
  readonly nodes: Int32Array;
  readonly shape: Float64Array;
}

const locators = new WeakMap<Mesh, PointLocator>();

export function stencilAt(domain: Domain, position: Position): Stencil {
  const { mesh } = domain;
  const { node, distance } = nearestNode(mesh, position, (candidate) => isInBody(domain, candidate));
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
