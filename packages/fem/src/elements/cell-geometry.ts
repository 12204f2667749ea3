import type { Quadrature } from '@asterion/mesh';
import type { Position } from '../problem.ts';
import type { Region } from './contract.ts';
import { type ShapeTable, shapeTable } from './shape-table.ts';

/** As much of a region as its geometry needs. */
export type GeometryRegion = Pick<Region, 'mesh' | 'cellType' | 'nodes' | 'model' | 'thickness'>;

/** A cursor over the Gauss points of cells that fill the space of their model: `setCell`, then `setPoint`. */
export class CellGeometry {
  readonly nodeCount: number;
  readonly dimension: number;
  readonly rule: Quadrature;
  /** N_a at the point. */
  shape: Float64Array;
  /** ∂N_a/∂x_k at [3a + k]. In 2D the third place holds the hoop term: N_a / r in axisymmetry, else 0. */
  readonly gradient: Float64Array;
  /** The length, area or volume that the point stands for within its cell. */
  measure = Number.NaN;
  /** Its volume: the measure, times the thickness or the radius in 2D. */
  weight = Number.NaN;
  private point = 0;
  private radius = Number.POSITIVE_INFINITY;
  private readonly region: GeometryRegion;
  private readonly table: ShapeTable;
  private readonly x: Float64Array;
  private readonly jacobian = new Float64Array(9);
  /** ∂ξ_i/∂x_k at [3i + k]. */
  private readonly inverse = new Float64Array(9);

  constructor(region: GeometryRegion, rule: Quadrature) {
    this.region = region;
    this.rule = rule;
    this.table = shapeTable(region.cellType, rule);
    this.nodeCount = this.table.nodeCount;
    this.dimension = this.table.dimension;
    this.shape = this.table.values[0];
    this.gradient = new Float64Array(3 * this.nodeCount);
    this.x = new Float64Array(3 * this.nodeCount);
  }

  setCell(element: number): void {
    const { nodeCount, x } = this;
    const { nodes, mesh } = this.region;
    for (let a = 0; a < nodeCount; a++) {
      const node = nodes[element * nodeCount + a];
      for (let k = 0; k < 3; k++) x[3 * a + k] = mesh.coordinates[3 * node + k];
    }
  }

  setPoint(point: number): void {
    this.point = point;
    this.shape = this.table.values[point];
    if (this.dimension === 3) this.invertSolid();
    else this.invertPlane();
    this.gradientOf(this.table, this.gradient);
  }

  /** As `gradient`, for other shape functions at the same points, such as those of the corners. */
  gradientOf(table: ShapeTable, out: Float64Array): void {
    const { inverse: J } = this;
    const dN = table.derivatives[this.point];
    if (this.dimension === 3) {
      for (let i = 0; i < dN.length; i += 3) {
        const a = dN[i];
        const b = dN[i + 1];
        const c = dN[i + 2];
        out[i] = a * J[0] + b * J[3] + c * J[6];
        out[i + 1] = a * J[1] + b * J[4] + c * J[7];
        out[i + 2] = a * J[2] + b * J[5] + c * J[8];
      }
      return;
    }
    const N = table.values[this.point];
    for (let a = 0; a < N.length; a++) {
      out[3 * a] = dN[2 * a] * J[0] + dN[2 * a + 1] * J[3];
      out[3 * a + 1] = dN[2 * a] * J[1] + dN[2 * a + 1] * J[4];
      out[3 * a + 2] = N[a] / this.radius;
    }
  }

  /** The largest distance between two nodes of the cell. */
  diameter(): number {
    const { x } = this;
    let largest = 0;
    for (let a = 0; a < x.length; a += 3) {
      for (let b = 0; b < a; b += 3) {
        largest = Math.max(largest, (x[a] - x[b]) ** 2 + (x[a + 1] - x[b + 1]) ** 2 + (x[a + 2] - x[b + 2]) ** 2);
      }
    }
    return Math.sqrt(largest);
  }

  position(): Position {
    return [this.coordinate(0), this.coordinate(1), this.coordinate(2)];
  }

  private coordinate(k: number): number {
    let sum = 0;
    for (let a = 0; a < this.nodeCount; a++) sum += this.shape[a] * this.x[3 * a + k];
    return sum;
  }

  private invertSolid(): void {
    const { x, jacobian, inverse } = this;
    const dN = this.table.derivatives[this.point];
    // The tangents a, b, c = ∂x/∂ξ, ∂x/∂η, ∂x/∂ζ.
    // biome-ignore format: a matrix
    let ax = 0, ay = 0, az = 0, bx = 0, by = 0, bz = 0, cx = 0, cy = 0, cz = 0;
    for (let i = 0; i < dN.length; i += 3) {
      ax += dN[i] * x[i];
      ay += dN[i] * x[i + 1];
      az += dN[i] * x[i + 2];
      bx += dN[i + 1] * x[i];
      by += dN[i + 1] * x[i + 1];
      bz += dN[i + 1] * x[i + 2];
      cx += dN[i + 2] * x[i];
      cy += dN[i + 2] * x[i + 1];
      cz += dN[i + 2] * x[i + 2];
    }
    jacobian[0] = ax;
    jacobian[1] = bx;
    jacobian[2] = cx;
    jacobian[3] = ay;
    jacobian[4] = by;
    jacobian[5] = cy;
    jacobian[6] = az;
    jacobian[7] = bz;
    jacobian[8] = cz;
    const det = invertJacobian(jacobian, 0, 3, inverse);
    this.measure = det * this.rule.weights[this.point];
    this.weight = this.measure;
  }

  private invertPlane(): void {
    const { x, inverse } = this;
    const dN = this.table.derivatives[this.point];
    // biome-ignore format: a matrix
    let ax = 0, ay = 0, bx = 0, by = 0;
    for (let a = 0; a < this.nodeCount; a++) {
      ax += dN[2 * a] * x[3 * a];
      ay += dN[2 * a] * x[3 * a + 1];
      bx += dN[2 * a + 1] * x[3 * a];
      by += dN[2 * a + 1] * x[3 * a + 1];
    }
    const det = ax * by - ay * bx;
    inverse[0] = by / det;
    inverse[1] = -bx / det;
    inverse[3] = -ay / det;
    inverse[4] = ax / det;
    this.measure = det * this.rule.weights[this.point];
    const axisymmetric = this.region.model === 'axisymmetric';
    if (axisymmetric) this.radius = this.coordinate(0);
    this.weight = this.measure * (axisymmetric ? this.radius : this.region.thickness);
  }
}

/** From ∂x_k/∂ξ_i at `J[x + k * stride + i]` to ∂ξ_i/∂x_k at `inverse[3i + k]`. Returns the determinant. */
export function invertJacobian(J: Float64Array, x: number, stride: number, inverse: Float64Array): number {
  const y = x + stride;
  const z = y + stride;
  // biome-ignore format: the three tangents, whose dual basis the inverse holds
  const ax = J[x], ay = J[y], az = J[z], bx = J[x + 1], by = J[y + 1], bz = J[z + 1], cx = J[x + 2], cy = J[y + 2], cz = J[z + 2];
  const det = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
  const scale = 1 / det;
  inverse[0] = (by * cz - bz * cy) * scale;
  inverse[1] = (bz * cx - bx * cz) * scale;
  inverse[2] = (bx * cy - by * cx) * scale;
  inverse[3] = (cy * az - cz * ay) * scale;
  inverse[4] = (cz * ax - cx * az) * scale;
  inverse[5] = (cx * ay - cy * ax) * scale;
  inverse[6] = (ay * bz - az * by) * scale;
  inverse[7] = (az * bx - ax * bz) * scale;
  inverse[8] = (ax * by - ay * bx) * scale;
  return det;
}
