import type { Tangent, Tensor } from '@asterion/kernel';
import { DenseProduct } from '@asterion/sparse';
import type { CellGeometry } from './cell-geometry.ts';

/** A Mandel shear component holds √2 ε_xy = (∂u_x/∂y + ∂u_y/∂x) / √2. */
const SHEAR = Math.SQRT1_2;

/**
 * The operator B of ε = B u at the current point of a geometry. Displacements and forces are the first entries of an
 * element's vectors, node by node.
 */
export class SmallStrain {
  /** The number of displacement unknowns. */
  readonly size: number;
  private readonly geometry: CellGeometry;
  private readonly product: DenseProduct;

  constructor(geometry: CellGeometry) {
    const { nodeCount, dimension, rule } = geometry;
    this.geometry = geometry;
    this.size = nodeCount * dimension;
    this.product = new DenseProduct(nodeCount, dimension * this.size, 3 * rule.count);
  }

  /** out = B u */
  strain(u: Float64Array, out: Tensor): void {
    const { gradient: g, nodeCount, dimension } = this.geometry;
    // biome-ignore format: a tensor
    let xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0;
    for (let a = 0, i = 0, k = 0; a < nodeCount; a++, i += dimension, k += 3) {
      xx += g[k] * u[i];
      yy += g[k + 1] * u[i + 1];
      xy += g[k + 1] * u[i] + g[k] * u[i + 1];
      if (dimension === 2) {
        zz += g[k + 2] * u[i];
      } else {
        zz += g[k + 2] * u[i + 2];
        xz += g[k + 2] * u[i] + g[k] * u[i + 2];
        yz += g[k + 2] * u[i + 1] + g[k + 1] * u[i + 2];
      }
    }
    out[0] = xx;
    out[1] = yy;
    out[2] = zz;
    out[3] = SHEAR * xy;
    out[4] = SHEAR * xz;
    out[5] = SHEAR * yz;
  }

  /** force += w Bᵀ σ */
  addForce(stress: Tensor, force: Float64Array): void {
    const { gradient: g, nodeCount, dimension, weight: w } = this.geometry;
    const xx = w * stress[0];
    const yy = w * stress[1];
    const zz = w * stress[2];
    const xy = w * SHEAR * stress[3];
    const xz = w * SHEAR * stress[4];
    const yz = w * SHEAR * stress[5];
    for (let a = 0, i = 0, k = 0; a < nodeCount; a++, i += dimension, k += 3) {
      if (dimension === 2) {
        force[i] += g[k] * xx + g[k + 1] * xy + g[k + 2] * zz;
        force[i + 1] += g[k] * xy + g[k + 1] * yy;
      } else {
        force[i] += g[k] * xx + g[k + 1] * xy + g[k + 2] * xz;
        force[i + 1] += g[k] * xy + g[k + 1] * yy + g[k + 2] * yz;
        force[i + 2] += g[k] * xz + g[k + 1] * yz + g[k + 2] * zz;
      }
    }
  }

  /**
   * Records a point's share of K = Σ w Bᵀ D B. As K[a i, c] = Σ_k ∂N_a/∂x_k · w (D B)[ik, c], the sum over points and
   * over k is one dense product, which `writeStiffness` runs.
   */
  addStiffness(point: number, D: Tangent): void {
    const { gradient, nodeCount, dimension } = this.geometry;
    const { a: left, strideA } = this.product;
    for (let k = 0; k < 3; k++) {
      for (let a = 0; a < nodeCount; a++) left[(3 * point + k) * strideA + a] = gradient[3 * a + k];
    }
    if (dimension === 3) {
      for (let i = 0; i < 3; i++) for (let k = 0; k < 3; k++) this.solidRow(point, D, i, k);
    } else {
      for (let i = 0; i < 2; i++) for (let k = 0; k < 3; k++) this.planeRow(point, D, i, k);
    }
  }

  /** Writes K, once every point is recorded, as the leading block of a matrix with `stride` columns. */
  writeStiffness(matrix: Float64Array, stride: number): void {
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

  /** The row w ∂σ_ik/∂u. */
  private solidRow(point: number, D: Tangent, i: number, k: number): void {
    const { gradient: g, weight } = this.geometry;
    const { b: right, strideB } = this.product;
    const row = 6 * (i === k ? i : i + k + 2);
    const w = i === k ? weight : SHEAR * weight;
    const xx = w * D[row];
    const yy = w * D[row + 1];
    const zz = w * D[row + 2];
    const xy = w * SHEAR * D[row + 3];
    const xz = w * SHEAR * D[row + 4];
    const yz = w * SHEAR * D[row + 5];
    for (let j = 0, to = (3 * point + k) * strideB + i * this.size; j < g.length; j += 3, to += 3) {
      const x = g[j];
      const y = g[j + 1];
      const z = g[j + 2];
      right[to] = x * xx + y * xy + z * xz;
      right[to + 1] = x * xy + y * yy + z * yz;
      right[to + 2] = x * xz + y * yz + z * zz;
    }
  }

  /** As `solidRow`; k = 2 is the hoop stress, which works on the radial displacement alone. */
  private planeRow(point: number, D: Tangent, i: number, k: number): void {
    const { gradient: g, weight } = this.geometry;
    const { b: right, strideB } = this.product;
    const row = 6 * (k === 2 || i === k ? k : 3);
    const w = k === 2 ? (1 - i) * weight : i === k ? weight : SHEAR * weight;
    const xx = w * D[row];
    const yy = w * D[row + 1];
    const zz = w * D[row + 2];
    const xy = w * SHEAR * D[row + 3];
    for (let j = 0, to = (3 * point + k) * strideB + i * this.size; j < g.length; j += 3, to += 2) {
      right[to] = g[j] * xx + g[j + 1] * xy + g[j + 2] * zz;
      right[to + 1] = g[j] * xy + g[j + 1] * yy;
    }
  }
}
