import type { CellType } from './cell-types.ts';
import { type ReferenceCell, referenceCell } from './reference-cell.ts';

/** a · (b × c), for three vectors in turn: the determinant of the matrix that they are the rows of. */
export function tripleProduct(m: Float64Array): number {
  return m[0] * (m[4] * m[8] - m[5] * m[7]) - m[1] * (m[3] * m[8] - m[5] * m[6]) + m[2] * (m[3] * m[7] - m[4] * m[6]);
}

/** The map x(ξ) of one cell after another, all of one type. */
export class CellMap {
  readonly reference: ReferenceCell;
  /** Node positions, relative to the first so that a mesh far from the origin loses no digits. */
  readonly offsets: Float64Array;
  /** ∂xᵢ/∂ξₖ at 3k + i. */
  readonly tangents = new Float64Array(9);
  /** The distance from the first node to the farthest. */
  size = 0;
  readonly #coordinates: Float64Array;

  constructor(type: CellType, coordinates: Float64Array) {
    this.reference = referenceCell(type);
    this.offsets = new Float64Array(3 * this.reference.nodeCount);
    this.#coordinates = coordinates;
  }

  /** Moves to the cell whose nodes begin at `nodes[start]`. */
  load(nodes: Int32Array, start: number): void {
    const { offsets } = this;
    const x = this.#coordinates;
    let farthest = 0;
    for (let a = 0; a < this.reference.nodeCount; a++) {
      for (let i = 0; i < 3; i++) offsets[3 * a + i] = x[3 * nodes[start + a] + i] - x[3 * nodes[start] + i];
      farthest = Math.max(farthest, offsets[3 * a] ** 2 + offsets[3 * a + 1] ** 2 + offsets[3 * a + 2] ** 2);
    }
    this.size = Math.sqrt(farthest);
  }

  /** The shape gradients at each of these points, for `differentiate` and `jacobian`. */
  gradientsAt(points: ArrayLike<number>): Float64Array[] {
    const { reference } = this;
    return Array.from({ length: points.length / 3 }, (_, p) => {
      const gradient = new Float64Array(reference.nodeCount * reference.dimension);
      reference.gradient([points[3 * p], points[3 * p + 1], points[3 * p + 2]], gradient);
      return gradient;
    });
  }

  /** Sets `tangents` from the shape gradients at a point. */
  differentiate(gradient: Float64Array): void {
    const { offsets, tangents } = this;
    const { nodeCount, dimension } = this.reference;
    for (let k = 0; k < dimension; k++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let a = 1; a < nodeCount; a++) {
        const slope = gradient[a * dimension + k];
        x += slope * offsets[3 * a];
        y += slope * offsets[3 * a + 1];
        z += slope * offsets[3 * a + 2];
      }
      tangents[3 * k] = x;
      tangents[3 * k + 1] = y;
      tangents[3 * k + 2] = z;
    }
  }

  /** Size per unit of reference size. It has a sign for solids, and for plane cells if they lie `flat` in z = const. */
  jacobian(gradient: Float64Array, flat: boolean): number {
    this.differentiate(gradient);
    const t = this.tangents;
    const { dimension } = this.reference;
    if (dimension === 3) return tripleProduct(t);
    if (dimension < 2) return Math.hypot(t[0], t[1], t[2]);
    const normalZ = t[0] * t[4] - t[1] * t[3];
    return flat ? normalZ : Math.hypot(t[1] * t[5] - t[2] * t[4], t[2] * t[3] - t[0] * t[5], normalZ);
  }
}
