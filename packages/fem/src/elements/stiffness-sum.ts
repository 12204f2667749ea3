import { DenseProduct } from '@asterion/sparse';
import type { CellGeometry } from './cell-geometry.ts';

/**
 * K[a i, b j] = Σ w ∂N_a/∂x_k · A_ikjl · ∂N_b/∂x_l over the points of a cell, with A = ∂P/∂H the derivative of the
 * stress with respect to the displacement gradient. The sum over points and over k is one dense product, on SIMD.
 */
export class StiffnessSum {
  /** A_ik·· by rows, to fill before each `addRow`. */
  readonly row = new Float64Array(9);
  private point = 0;
  private readonly size: number;
  private readonly geometry: CellGeometry;
  private readonly product: DenseProduct;

  constructor(geometry: CellGeometry) {
    const { nodeCount, dimension, rule } = geometry;
    this.geometry = geometry;
    this.size = nodeCount * dimension;
    this.product = new DenseProduct(nodeCount, dimension * this.size, 3 * rule.count);
  }

  /** Starts the geometry's current point. */
  begin(point: number): void {
    const { gradient, nodeCount } = this.geometry;
    const { a: left, strideA } = this.product;
    this.point = point;
    for (let k = 0; k < 3; k++) {
      for (let a = 0; a < nodeCount; a++) left[(3 * point + k) * strideA + a] = gradient[3 * a + k];
    }
  }

  /** In 2D the third derivative is the hoop term, through which u_x makes H_zz. */
  addRow(i: number, k: number): void {
    const { gradient: g, weight: w, dimension } = this.geometry;
    const { b: right, strideB } = this.product;
    const { row } = this;
    for (let j = 0; j < dimension; j++) {
      const x = w * row[3 * j];
      const y = w * row[3 * j + 1];
      const z = dimension === 3 ? w * row[3 * j + 2] : (1 - j) * w * row[8];
      let to = (3 * this.point + k) * strideB + i * this.size + j;
      for (let b = 0; b < g.length; b += 3, to += dimension) right[to] = x * g[b] + y * g[b + 1] + z * g[b + 2];
    }
  }

  /** Writes K, once every point is added, as the leading block of a matrix with `stride` columns. */
  write(matrix: Float64Array, stride: number): void {
    const { size, product } = this;
    const { nodeCount, dimension } = this.geometry;
    product.run();
    const { c, strideC } = product;
    for (let a = 0; a < nodeCount; a++) {
      for (let i = 0; i < dimension; i++) {
        const from = a * strideC + i * size;
        const to = (a * dimension + i) * stride;
        for (let column = 0; column < size; column++) matrix[to + column] = c[from + column];
      }
    }
  }
}
