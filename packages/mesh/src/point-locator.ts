import { BoxTree } from './box-tree.ts';
import type { CellType } from './cell-types.ts';
import { InverseMap } from './inverse-map.ts';
import { bodyBlocks, cellNodes, cellTypeOf, type Mesh } from './mesh.ts';
import { referenceCell } from './reference-cell.ts';

/** A point, as a cell and a place in it. */
export interface PointLocation {
  readonly cell: number;
  /** Three reference coordinates. */
  readonly xi: Float64Array;
}

/** A point on a curved boundary may lie outside the cells that approximate it, by this share of a cell. */
const TOLERANCE = 0.05;
/** A quadratic cell may bulge out of the box of its nodes, by this share of the box's longest edge. */
const BULGE = 0.15;
const INSIDE = 1e-10;

/** Finds points among the cells of the highest dimension. Build it once for many points. */
export class PointLocator {
  readonly #mesh: Mesh;
  readonly #cells: Int32Array;
  readonly #tree: BoxTree;
  readonly #maps = {} as Record<CellType, InverseMap>;

  constructor(mesh: Mesh) {
    const blocks = bodyBlocks(mesh);
    this.#mesh = mesh;
    this.#cells = new Int32Array(blocks.reduce((sum, block) => sum + block.count, 0));
    const boxes = new Float64Array(6 * this.#cells.length);
    let item = 0;
    for (const { type, firstCell, count } of blocks) {
      this.#maps[type] ??= new InverseMap(type, mesh.coordinates);
      const margin = TOLERANCE + (referenceCell(type).linear === type ? 0 : BULGE);
      for (let cell = firstCell; cell < firstCell + count; cell++, item++) {
        this.#cells[item] = cell;
        writeBox(mesh.coordinates, cellNodes(mesh, cell), margin, boxes, 6 * item);
      }
    }
    this.#tree = new BoxTree(boxes);
  }

  /** The cell that holds the point, with no allowance. `hint` is a cell to try first, such as that of a nearby point. */
  locateInside(point: ArrayLike<number>, hint?: number): PointLocation | undefined {
    if (hint !== undefined) {
      const xi = new Float64Array(3);
      if (this.#excess(hint, [point[0], point[1] ?? 0, point[2] ?? 0], xi) < INSIDE) return { cell: hint, xi };
    }
    return this.#search(point, 0);
  }

  /** A point just outside the mesh is moved onto its boundary; one farther out gives `undefined`. z may be left out. */
  locate(point: ArrayLike<number>): PointLocation | undefined {
    return this.#search(point, TOLERANCE);
  }

  /** How far a position lies outside a cell, as a share of it; writes its reference coordinates. */
  #excess(cell: number, position: readonly number[], xi: Float64Array): number {
    const mesh = this.#mesh;
    const nodes = cellNodes(mesh, cell);
    const map = this.#maps[cellTypeOf(mesh, cell)];
    map.load(nodes, 0);
    return map.solve(
      position.map((x, i) => x - mesh.coordinates[3 * nodes[0] + i]),
      xi,
    );
  }

  #search(point: ArrayLike<number>, tolerance: number): PointLocation | undefined {
    const position = [point[0], point[1] ?? 0, point[2] ?? 0];
    const xi = new Float64Array(3);
    let nearest: PointLocation | undefined;
    let least = tolerance;
    for (const item of this.#tree.search(position)) {
      const cell = this.#cells[item];
      const excess = this.#excess(cell, position, xi);
      if (excess < INSIDE) return { cell, xi };
      if (excess < least) [nearest, least] = [{ cell, xi: xi.slice() }, excess];
    }
    return nearest;
  }
}

function writeBox(coordinates: Float64Array, nodes: Int32Array, margin: number, boxes: Float64Array, at: number): void {
  let longest = 0;
  for (let i = 0; i < 3; i++) {
    let low = Infinity;
    let high = -Infinity;
    for (const node of nodes) {
      low = Math.min(low, coordinates[3 * node + i]);
      high = Math.max(high, coordinates[3 * node + i]);
    }
    boxes[at + i] = low;
    boxes[at + 3 + i] = high;
    longest = Math.max(longest, high - low);
  }
  for (let i = 0; i < 3; i++) {
    boxes[at + i] -= margin * longest;
    boxes[at + 3 + i] += margin * longest;
  }
}
