import type { CellType } from '@asterion/mesh';
import type { NodeOrder } from '../node-order.ts';

const HEXA20 = [0, 3, 2, 1, 4, 7, 6, 5, 11, 10, 9, 8, 19, 18, 17, 16, 12, 15, 14, 13];

/** By MED's name. Its solids are the mirror images of ours. */
export const MED_CELLS: ReadonlyMap<string, readonly [type: CellType, order?: NodeOrder]> = new Map([
  ['H27', ['HEXA27', [...HEXA20, 20, 24, 23, 22, 21, 25, 26]]],
  ['H20', ['HEXA20', HEXA20]],
  ['HE8', ['HEXA8', HEXA20.slice(0, 8)]],
  ['P15', ['PENTA15', [0, 2, 1, 3, 5, 4, 8, 7, 6, 14, 13, 12, 9, 11, 10]]],
  ['PE6', ['PENTA6', [0, 2, 1, 3, 5, 4]]],
  ['P13', ['PYRAM13', [0, 3, 2, 1, 4, 8, 7, 6, 5, 9, 12, 11, 10]]],
  ['PY5', ['PYRAM5', [0, 3, 2, 1, 4]]],
  ['T10', ['TETRA10', [0, 2, 1, 3, 6, 5, 4, 7, 9, 8]]],
  ['TE4', ['TETRA4', [0, 2, 1, 3]]],
  ['QU9', ['QUAD9']],
  ['QU8', ['QUAD8']],
  ['QU4', ['QUAD4']],
  ['TR7', ['TRIA6']],
  ['TR6', ['TRIA6']],
  ['TR3', ['TRIA3']],
  ['SE3', ['SEG3']],
  ['SE2', ['SEG2']],
  ['PO1', ['POI1']],
]);
