import { InputError, unknownName } from '@asterion/kernel';
import { cellCentroid, cellNodes, type Mesh, meshDimension, nodeCount } from './mesh.ts';
import { referenceCell } from './reference-cell.ts';

/** Whether a position belongs to a group. */
export type PointTest = (x: number, y: number, z: number) => boolean;

/** The cells of a group, in ascending order. An unknown name is an `InputError`. */
export function groupCells(mesh: Mesh, name: string): Int32Array {
  const cells = mesh.cellGroups.get(name);
  if (cells) return cells;
  if (mesh.nodeGroups.has(name)) {
    throw new InputError(
      `"${name}" is a group of nodes, but a group of cells is needed here. Group the cells in the mesher.`,
    );
  }
  throw new InputError(unknownName('group', name, mesh.cellGroups.keys()));
}

/** The node group of that name or, failing that, the nodes of the cell group; in ascending order. */
export function groupNodes(mesh: Mesh, name: string): Int32Array {
  const nodes = mesh.nodeGroups.get(name);
  if (nodes) return nodes;
  const cells = mesh.cellGroups.get(name);
  if (!cells) throw new InputError(unknownName('group', name, [...mesh.nodeGroups.keys(), ...mesh.cellGroups.keys()]));
  const used = new Uint8Array(nodeCount(mesh));
  for (const cell of cells) for (const node of cellNodes(mesh, cell)) used[node] = 1;
  return Int32Array.from(select(0, used.length, (node) => used[node] === 1));
}

/** The mesh with a group of the nodes that pass the test, in place of any node group of that name. */
export function withNodeGroup(mesh: Mesh, name: string, test: PointTest): Mesh {
  const x = mesh.coordinates;
  const nodes = select(0, nodeCount(mesh), (node) => test(x[3 * node], x[3 * node + 1], x[3 * node + 2]));
  if (nodes.length === 0) throw new InputError(`No node passes the test of the group "${name}". Allow for rounding.`);
  return { ...mesh, nodeGroups: new Map(mesh.nodeGroups).set(name, Int32Array.from(nodes)) };
}

/**
 * The mesh with a group of the cells whose centroid passes the test, in place of any cell group of that name.
 * Only the highest dimension with such a cell is kept, so a region selects solids and a plane selects faces.
 */
export function withCellGroup(mesh: Mesh, name: string, test: PointTest): Mesh {
  for (let dimension = meshDimension(mesh); dimension >= 0; dimension--) {
    const cells = mesh.blocks
      .filter((block) => referenceCell(block.type).dimension === dimension)
      .flatMap((block) => select(block.firstCell, block.count, (cell) => test(...cellCentroid(mesh, cell))));
    if (cells.length > 0) return { ...mesh, cellGroups: new Map(mesh.cellGroups).set(name, Int32Array.from(cells)) };
  }
  throw new InputError(`No cell's centroid passes the test of the group "${name}". Allow for rounding.`);
}

function select(first: number, count: number, test: (index: number) => boolean): number[] {
  const selected: number[] = [];
  for (let index = first; index < first + count; index++) if (test(index)) selected.push(index);
  return selected;
}
