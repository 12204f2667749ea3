import { CELLS, type CellType, cornerLists, type Family, POLYTOPES } from './cell-types.ts';
import { referenceCell } from './reference-cell.ts';

/** The corners of the unit cube, numbered as a HEXA8's, then its centre. */
const CUBE = [...POLYTOPES.hexahedron.corners.map((corner) => corner.map((x) => (x + 1) / 2)), [0.5, 0.5, 0.5]];

/** The cells that fill one division. Every diagonal runs from the lowest corner to the highest, so neighbours match. */
const PIECES: Readonly<Record<Family, string>> = {
  point: '1',
  segment: '12',
  triangle: '123 134',
  quadrangle: '1234',
  tetrahedron: '1237 1347 1487 1857 1567 1627',
  wedge: '123567 134578',
  pyramid: '12349 15629 26739 37849 48519 58769',
  hexahedron: '12345678',
};

/** A regular grid of points in the unit cube, fine enough to hold every node. Points are numbered with u fastest. */
export class Lattice {
  /** Steps of the grid in one division. */
  readonly resolution: number;
  readonly size: number;
  readonly #type: CellType;
  readonly #divisions: readonly number[];
  readonly #strides: readonly number[];

  constructor(type: CellType, divisions: readonly number[]) {
    this.#type = type;
    this.#divisions = divisions;
    this.resolution = (referenceCell(type).linear === type ? 1 : 2) * (CELLS[type].family === 'pyramid' ? 2 : 1);
    const [nu, nv, nw] = [0, 1, 2].map((axis) => this.steps(axis) + 1);
    this.#strides = [1, nu, nu * nv];
    this.size = nu * nv * nw;
  }

  steps(axis: number): number {
    return this.resolution * (this.#divisions[axis] ?? 0);
  }

  /** How many steps along an axis a point lies. */
  index(point: number, axis: number): number {
    return Math.floor(point / this.#strides[axis]) % (this.steps(axis) + 1);
  }

  /** The points of each cell in turn. */
  cells(): Int32Array {
    const pattern = this.#pattern();
    const [nu, nv = 1, nw = 1] = this.#divisions;
    const points = new Int32Array(nu * nv * nw * pattern.length);
    let next = 0;
    for (let k = 0; k < nw; k++) {
      for (let j = 0; j < nv; j++) {
        for (let i = 0; i < nu; i++) {
          const origin = this.resolution * (i + j * this.#strides[1] + k * this.#strides[2]);
          for (const offset of pattern) points[next++] = origin + offset;
        }
      }
    }
    return points;
  }

  /** The points of the cells in the first division. */
  #pattern(): number[] {
    const { nodes, nodeCount, linear, cornerCount } = referenceCell(this.#type);
    const weights = new Float64Array(cornerCount);
    return cornerLists(PIECES[CELLS[this.#type].family]).flatMap((corners) =>
      Array.from({ length: nodeCount }, (_, a) => {
        referenceCell(linear).shape(nodes.subarray(3 * a, 3 * a + 3), weights);
        const place = (axis: number) => corners.reduce((sum, corner, c) => sum + weights[c] * CUBE[corner][axis], 0);
        return this.#strides.reduce((sum, stride, axis) => sum + stride * Math.round(this.resolution * place(axis)), 0);
      }),
    );
  }
}
