import { GradientForm } from '@asterion/sparse';
import type { CellGeometry } from './cell-geometry.ts';

/**
 * K[a i, b j] = Σ w ∂N_a/∂x_k · A_ikjl · ∂N_b/∂x_l over the points of a cell, with A = ∂P/∂H the derivative of the
 * stress with respect to the displacement gradient.
 */
export class StiffnessSum {
  /** A_ik·· by rows, to fill before each `addRow`. */
  readonly row = new Float64Array(9);
  private point = 0;
  private readonly size: number;
  private readonly geometry: CellGeometry;
  private readonly form: GradientForm;

  constructor(geometry: CellGeometry) {
    const { nodeCount, dimension, rule } = geometry;
    this.geometry = geometry;
    this.size = nodeCount * dimension;
    this.form = new GradientForm({ nodes: nodeCount, points: rule.count, components: dimension === 3 ? 3 : 2 });
  }

  /** Starts the geometry's current point. */
  begin(point: number): void {
    const { gradient, nodeCount } = this.geometry;
    const { gradients, stride } = this.form;
    this.point = point;
    for (let k = 0; k < 3; k++) {
      for (let a = 0; a < nodeCount; a++) gradients[(3 * point + k) * stride + a] = gradient[3 * a + k];
    }
  }

  /** In 2D the third derivative is the hoop term, through which u_x makes H_zz. */
  addRow(i: number, k: number): void {
    const { weight: w, dimension } = this.geometry;
    const { moduli } = this.form;
    const { row } = this;
    for (let j = 0, to = 81 * this.point + 9 * (3 * i + k); j < dimension; j++, to += 3) {
      moduli[to] = w * row[3 * j];
      moduli[to + 1] = w * row[3 * j + 1];
      moduli[to + 2] = dimension === 3 ? w * row[3 * j + 2] : (1 - j) * w * row[8];
    }
  }

  /** Writes K, once every point is added, as the leading block of a matrix with `stride` columns. */
  write(matrix: Float64Array, stride: number): void {
    const { size, form } = this;
    form.run();
    const { matrix: sum } = form;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) matrix[row * stride + column] = sum[row * size + column];
    }
  }
}
