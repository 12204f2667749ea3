import { CELL_TYPES, type CellBlock, type CellType } from '@asterion/mesh';
import { type CellCode, nodeOrder } from '../node-order.ts';

const HEXA20 = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 16, 17, 18, 19, 12, 13, 14, 15];

const CODES: Readonly<Record<CellType, CellCode>> = {
  POI1: [1],
  SEG2: [3],
  SEG3: [21],
  TRIA3: [5],
  TRIA6: [22],
  QUAD4: [9],
  QUAD8: [23],
  QUAD9: [28],
  TETRA4: [10],
  TETRA10: [24],
  PENTA6: [13, [0, 2, 1, 3, 5, 4]],
  PENTA15: [26, [0, 2, 1, 3, 5, 4, 8, 7, 6, 14, 13, 12, 9, 11, 10]],
  HEXA8: [12],
  HEXA20: [25, HEXA20],
  HEXA27: [29, [...HEXA20, 24, 22, 21, 23, 20, 25, 26]],
  PYRAM5: [14],
  PYRAM13: [27],
};

export const TRIA7_CODE = 34;
/** Read but never written: the pixel, the voxel and the triangle with a centre. */
const OTHER_CODES: readonly [CellType, CellCode][] = [
  ['QUAD4', [8, [0, 1, 3, 2]]],
  ['HEXA8', [11, [0, 1, 3, 2, 4, 5, 7, 6]]],
  ['TRIA6', [TRIA7_CODE]],
];

/** `nodes` is room for the cell being read. */
export const CELLS_BY_CODE = new Map(
  [...CELL_TYPES.map((type) => [type, CODES[type]] as const), ...OTHER_CODES].map(([type, code]) => {
    const order = nodeOrder(type, code);
    return [code[0], { type, order, nodes: new Int32Array(order.length) }];
  }),
);

/** The three arrays by which VTK describes cells. */
export function vtkCells(blocks: readonly CellBlock[]) {
  const connectivity = new Int32Array(blocks.reduce((sum, block) => sum + block.nodes.length, 0));
  const offsets = new Int32Array(blocks.reduce((sum, block) => sum + block.count, 0));
  const types = new Uint8Array(offsets.length);
  let cell = 0;
  let end = 0;
  for (const { type, count, nodes } of blocks) {
    const order = nodeOrder(type, CODES[type]);
    types.fill(CODES[type][0], cell, cell + count);
    for (let start = 0; start < nodes.length; start += order.length) {
      for (let a = 0; a < order.length; a++) connectivity[end++] = nodes[start + order[a]];
      offsets[cell++] = end;
    }
  }
  return { connectivity, offsets, types };
}
