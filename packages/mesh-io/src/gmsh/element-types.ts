import { CELL_TYPES, type CellType, referenceCell } from '@asterion/mesh';
import { type CellCode, type NodeOrder, nodeOrder } from '../node-order.ts';
import type { Numbers } from '../numbers.ts';

const HEXA20 = [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 9, 13, 10, 14, 15, 16, 19, 17, 18];

const CODES: Readonly<Record<CellType, CellCode>> = {
  POI1: [15],
  SEG2: [1],
  SEG3: [8],
  TRIA3: [2],
  TRIA6: [9],
  QUAD4: [3],
  QUAD8: [16],
  QUAD9: [10],
  TETRA4: [4],
  TETRA10: [11, [0, 1, 2, 3, 4, 5, 6, 7, 9, 8]],
  PENTA6: [6],
  PENTA15: [18, [0, 1, 2, 3, 4, 5, 6, 8, 9, 7, 10, 11, 12, 14, 13]],
  HEXA8: [5],
  HEXA20: [17, HEXA20],
  HEXA27: [12, [...HEXA20, 20, 21, 24, 22, 23, 25, 26]],
  PYRAM5: [7],
  PYRAM13: [19, [0, 1, 2, 3, 4, 5, 8, 9, 6, 10, 7, 11, 12]],
};

/** What Gmsh makes at order 2 unless told otherwise. */
const COMPLETE_TYPES: Readonly<Record<number, string>> = { 13: 'an 18-node prism', 14: 'a 14-node pyramid' };

export interface ElementType {
  readonly type: CellType;
  readonly dimension: number;
  readonly order: NodeOrder;
  /** Room for the nodes of the element being read. */
  readonly nodes: Int32Array;
}

const known = new Map<number, ElementType>();

export function elementType(input: Numbers, code: number): ElementType {
  return known.get(code) ?? describe(input, code);
}

function describe(input: Numbers, code: number): ElementType {
  const type = CELL_TYPES.find((candidate) => CODES[candidate][0] === code);
  if (!type) {
    const cause = code in COMPLETE_TYPES ? `, ${COMPLETE_TYPES[code]},` : '';
    input.fail(
      `Gmsh's element type ${code}${cause} is not supported. ` +
        'Mesh with Mesh.ElementOrder = 1, or with Mesh.ElementOrder = 2 and Mesh.SecondOrderIncomplete = 1.',
    );
  }
  const { dimension, nodeCount } = referenceCell(type);
  const element = { type, dimension, order: nodeOrder(type, CODES[type]), nodes: new Int32Array(nodeCount) };
  known.set(code, element);
  return element;
}
