import type { CellType } from './cell-types.ts';
import { referenceCell } from './reference-cell.ts';

/** Consecutive cells of one type. */
export interface CellBlock {
  readonly type: CellType;
  readonly firstCell: number;
  readonly count: number;
  /** The nodes of each cell in turn, counted from 0. */
  readonly nodes: Int32Array;
}

/** The numbers or names that a file gave to its nodes or cells. */
export type Labels = ArrayLike<number | string>;

/** Plain data, never altered once made. Cells are counted from 0 across the blocks. */
export interface Mesh {
  /** x, y and z of each node in turn, in plane meshes too. */
  readonly coordinates: Float64Array;
  readonly blocks: readonly CellBlock[];
  /** The members of a group are distinct and in ascending order. */
  readonly cellGroups: ReadonlyMap<string, Int32Array>;
  readonly nodeGroups: ReadonlyMap<string, Int32Array>;
  readonly nodeLabels?: Labels;
  readonly cellLabels?: Labels;
}

/** Values on every node or every cell of a mesh. */
export interface Field {
  readonly name: string;
  readonly location: 'node' | 'cell';
  /** A vector has x, y, z; a symmetric tensor xx, yy, zz, xy, xz, yz, without Mandel's √2. */
  readonly components: readonly string[];
  /** All components of each node or cell in turn. */
  readonly values: Float64Array;
}

/** The number of nodes, whether or not a cell uses them. */
export function nodeCount(mesh: Mesh): number {
  return mesh.coordinates.length / 3;
}

/** The number of cells, of every dimension. */
export function cellCount(mesh: Mesh): number {
  return mesh.blocks.reduce((sum, block) => sum + block.count, 0);
}

/** The highest dimension among the cells. Cells of lower dimension only carry groups and loads. */
export function meshDimension(mesh: Mesh): number {
  return mesh.blocks.reduce((highest, block) => Math.max(highest, referenceCell(block.type).dimension), 0);
}

/** The blocks of the highest dimension. */
export function bodyBlocks(mesh: Mesh): CellBlock[] {
  const dimension = meshDimension(mesh);
  return mesh.blocks.filter((block) => referenceCell(block.type).dimension === dimension);
}

function blockOf(mesh: Mesh, cell: number): CellBlock {
  for (const block of mesh.blocks) if (cell >= block.firstCell && cell < block.firstCell + block.count) return block;
  throw new RangeError(`There is no cell ${cell}: the mesh has cells 0 to ${cellCount(mesh) - 1}.`);
}

/** The type of a cell, counted from 0 across the blocks. */
export function cellTypeOf(mesh: Mesh, cell: number): CellType {
  return blockOf(mesh, cell).type;
}

/** The nodes of a cell, as a view into the cell's block. */
export function cellNodes(mesh: Mesh, cell: number): Int32Array {
  const { nodes, count, firstCell } = blockOf(mesh, cell);
  const size = nodes.length / count;
  return nodes.subarray((cell - firstCell) * size, (cell - firstCell + 1) * size);
}

/** The file's own number or name, for messages; failing that, the position counted from 1. */
export function nodeLabel(mesh: Mesh, node: number): string {
  return String(mesh.nodeLabels?.[node] ?? node + 1);
}

/** The file's own number or name, for messages; failing that, the position counted from 1. */
export function cellLabel(mesh: Mesh, cell: number): string {
  return String(mesh.cellLabels?.[cell] ?? cell + 1);
}

/** The mean of a cell's corners. */
export function cellCentroid(mesh: Mesh, cell: number): [x: number, y: number, z: number] {
  const corners = cellNodes(mesh, cell).subarray(0, referenceCell(cellTypeOf(mesh, cell)).cornerCount);
  const mean = (k: number) => corners.reduce((sum, node) => sum + mesh.coordinates[3 * node + k], 0) / corners.length;
  return [mean(0), mean(1), mean(2)];
}
