import { MANDEL_INDEX, type Tangent, type Tensor } from '@asterion/kernel';
import type { CellGeometry } from './cell-geometry.ts';
import type { Kinematics } from './kinematics.ts';
import { StiffnessSum } from './stiffness-sum.ts';

/** A Mandel shear component holds √2 ε_xy = (∂u_x/∂y + ∂u_y/∂x) / √2. */
const SHEAR = Math.SQRT1_2;

/** ε = sym ∇u */
export class SmallStrain implements Kinematics {
  readonly size: number;
  private readonly geometry: CellGeometry;
  private readonly sum: StiffnessSum;

  constructor(geometry: CellGeometry) {
    this.geometry = geometry;
    this.size = geometry.nodeCount * geometry.dimension;
    this.sum = new StiffnessSum(geometry);
  }

  strain(u: Float64Array, out: Tensor): boolean {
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
    return true;
  }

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

  addStiffness(point: number, D: Tangent): void {
    const { sum } = this;
    sum.begin(point);
    for (let i = 0; i < this.geometry.dimension; i++) {
      for (let k = 0; k < 3; k++) {
        // The row ∂σ_ik/∂H: in 2D, k = 2 is the hoop stress, which works on the radial displacement alone.
        const isHoop = k === 2 && this.geometry.dimension === 2;
        const row = 6 * (isHoop ? 2 : MANDEL_INDEX[3 * i + k]);
        const factor = isHoop ? 1 - i : i === k ? 1 : SHEAR;
        for (let m = 0; m < 9; m++) sum.row[m] = factor * (m % 4 === 0 ? 1 : SHEAR) * D[row + MANDEL_INDEX[m]];
        sum.addRow(i, k);
      }
    }
  }

  writeStiffness(matrix: Float64Array, stride: number): void {
    this.sum.write(matrix, stride);
  }

  record(strain: Tensor, stress: Tensor, out: Float64Array): void {
    for (let i = 0; i < 6; i++) {
      out[i] = stress[i];
      out[6 + i] = strain[i];
    }
  }

  strainOf(record: Float64Array, out: Tensor): void {
    out.set(record.subarray(6, 12));
  }
}
