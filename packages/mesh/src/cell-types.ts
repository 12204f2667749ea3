export type Family =
  'point' | 'segment' | 'triangle' | 'quadrangle' | 'tetrahedron' | 'wedge' | 'pyramid' | 'hexahedron';

interface Polytope {
  readonly dimension: number;
  readonly linear: CellType;
  /** Reference coordinates; those left out are zero. */
  readonly corners: readonly (readonly number[])[];
  /** The corners of each side, counted from 1 and turning so that its normal points outward. */
  readonly sides: string;
  /** The nodes that follow the corners: "12" is the middle of the edge 1-2, "1234" that of a face. */
  readonly middles: string;
}

const TRIANGLE = [
  [0, 0],
  [1, 0],
  [0, 1],
];
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const extrude = (base: number[][]) => [-1, 1].flatMap((z) => base.map(([x, y]) => [x, y, z]));

export const POLYTOPES: Readonly<Record<Family, Polytope>> = {
  point: { dimension: 0, linear: 'POI1', corners: [[]], sides: '', middles: '' },
  segment: { dimension: 1, linear: 'SEG2', corners: [[-1], [1]], sides: '1 2', middles: '12' },
  triangle: { dimension: 2, linear: 'TRIA3', corners: TRIANGLE, sides: '12 23 31', middles: '12 23 31' },
  quadrangle: { dimension: 2, linear: 'QUAD4', corners: SQUARE, sides: '12 23 34 41', middles: '12 23 34 41 1234' },
  tetrahedron: {
    dimension: 3,
    linear: 'TETRA4',
    corners: [...TRIANGLE, [0, 0, 1]],
    sides: '132 124 234 314',
    middles: '12 23 13 14 24 34',
  },
  wedge: {
    dimension: 3,
    linear: 'PENTA6',
    corners: extrude(TRIANGLE),
    sides: '132 456 1254 2365 3146',
    middles: '12 23 13 14 25 36 45 56 46',
  },
  pyramid: {
    dimension: 3,
    linear: 'PYRAM5',
    corners: [...SQUARE, [0, 0, 1]],
    sides: '1432 125 235 345 415',
    middles: '12 23 34 14 15 25 35 45',
  },
  hexahedron: {
    dimension: 3,
    linear: 'HEXA8',
    corners: extrude(SQUARE),
    sides: '1432 1265 2376 3487 4158 5678',
    middles: '12 23 34 14 15 26 37 48 56 67 78 58 1234 1256 2367 3478 1458 5678 12345678',
  },
};

/** Each type takes the first `nodeCount` nodes of its family. */
export const CELLS = {
  POI1: { family: 'point', nodeCount: 1 },
  SEG2: { family: 'segment', nodeCount: 2 },
  SEG3: { family: 'segment', nodeCount: 3 },
  TRIA3: { family: 'triangle', nodeCount: 3 },
  TRIA6: { family: 'triangle', nodeCount: 6 },
  QUAD4: { family: 'quadrangle', nodeCount: 4 },
  QUAD8: { family: 'quadrangle', nodeCount: 8 },
  QUAD9: { family: 'quadrangle', nodeCount: 9 },
  TETRA4: { family: 'tetrahedron', nodeCount: 4 },
  TETRA10: { family: 'tetrahedron', nodeCount: 10 },
  PENTA6: { family: 'wedge', nodeCount: 6 },
  PENTA15: { family: 'wedge', nodeCount: 15 },
  HEXA8: { family: 'hexahedron', nodeCount: 8 },
  HEXA20: { family: 'hexahedron', nodeCount: 20 },
  HEXA27: { family: 'hexahedron', nodeCount: 27 },
  PYRAM5: { family: 'pyramid', nodeCount: 5 },
  PYRAM13: { family: 'pyramid', nodeCount: 13 },
} as const satisfies Record<string, { family: Family; nodeCount: number }>;

/** Names and node order are those of Code_Aster's `.mail` format. */
export type CellType = keyof typeof CELLS;

/** Every cell type, from the point to the solids. */
export const CELL_TYPES = Object.keys(CELLS) as readonly CellType[];

/** Reads "12 23" as [[0, 1], [1, 2]]. */
export function cornerLists(text: string): number[][] {
  return (text.match(/\d+/g) ?? []).map((word) => [...word].map((digit) => Number(digit) - 1));
}
