import { type CellType, referenceCell } from '@asterion/mesh';

/** For each place in a format's record of a cell, the position of that node in ours. */
export type NodeOrder = readonly number[];

/** A format's number for a cell type and, where it differs from ours, its node order. */
export type CellCode = readonly [code: number, order?: NodeOrder];

export function nodeOrder(type: CellType, [, order]: CellCode): NodeOrder {
  return order ?? Array.from({ length: referenceCell(type).nodeCount }, (_, a) => a);
}

export const TRIA7_WARNING = 'TRIA7 cells were read as TRIA6: their centre nodes belong to no cell.';

export const unsupportedCell = (name: string): string =>
  `${name} is not supported. Mesh with linear or quadratic cells: no polygons, polyhedra, cubic cells or 18-node prisms.`;
