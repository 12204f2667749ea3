import { Deformation } from '@asterion/finite-strain';
import { contract, MANDEL_INDEX, mandelFactor, type Tangent, type Tensor } from '@asterion/kernel';
import type { CellGeometry } from './cell-geometry.ts';
import type { Kinematics } from './kinematics.ts';
import { StiffnessSum } from './stiffness-sum.ts';

/** Total Lagrangian kinematics: Green-Lagrange strain and second Piola-Kirchhoff stress, on the undeformed cell. */
export class LargeStrain implements Kinematics {
  readonly size: number;
  private readonly geometry: CellGeometry;
  private readonly sum: StiffnessSum;
  private readonly deformation = new Deformation();
  /** ∂E/∂H_ik, at [3i + k]. */
  private readonly variations: readonly Tensor[] = Array.from({ length: 9 }, () => new Float64Array(6));
  private readonly scratch: Tensor = new Float64Array(6);

  constructor(geometry: CellGeometry) {
    this.geometry = geometry;
    this.size = geometry.nodeCount * geometry.dimension;
    this.sum = new StiffnessSum(geometry);
  }

  strain(u: Float64Array, out: Tensor): boolean {
    const { gradient: g, nodeCount, dimension } = this.geometry;
    const { deformation, variations } = this;
    const { gradient: H } = deformation;
    H.fill(0);
    for (let i = 0; i < dimension; i++) {
      for (let k = 0; k < 3; k++) {
        const entry = this.entryOf(i, k);
        for (let a = 0; entry >= 0 && a < nodeCount; a++) H[entry] += u[dimension * a + i] * g[3 * a + k];
      }
    }
    deformation.update();
    deformation.greenStrain(out);
    for (let i = 0; i < 3; i++) for (let k = 0; k < 3; k++) deformation.strainVariation(i, k, variations[3 * i + k]);
    return deformation.J > 0 && (dimension === 3 || deformation.F[8] > 0);
  }

  addForce(stress: Tensor, force: Float64Array): void {
    const { gradient: g, nodeCount, dimension, weight } = this.geometry;
    for (let i = 0; i < dimension; i++) {
      for (let k = 0; k < 3; k++) {
        const entry = this.entryOf(i, k);
        if (entry < 0) continue;
        const firstPiola = weight * contract(this.variations[entry], stress);
        for (let a = 0; a < nodeCount; a++) force[dimension * a + i] += firstPiola * g[3 * a + k];
      }
    }
  }

  /** A_ikjl = ∂E/∂H_ik : D : ∂E/∂H_jl + δ_ij S_kl */
  addStiffness(point: number, D: Tangent, stress: Tensor): void {
    const { sum, variations, scratch } = this;
    sum.begin(point);
    for (let i = 0; i < this.geometry.dimension; i++) {
      for (let k = 0; k < 3; k++) {
        const entry = this.entryOf(i, k);
        sum.row.fill(0);
        if (entry >= 0) {
          scratch.fill(0);
          for (let m = 0; m < 6; m++) for (let n = 0; n < 6; n++) scratch[n] += variations[entry][m] * D[6 * m + n];
          for (let other = 0; other < 9; other++) sum.row[other] = contract(scratch, variations[other]);
          for (let l = 0; l < 3; l++) {
            const kl = MANDEL_INDEX[3 * k + l];
            sum.row[entry - k + l] += stress[kl] / mandelFactor(kl);
          }
        }
        sum.addRow(i, k);
      }
    }
  }

  writeStiffness(matrix: Float64Array, stride: number): void {
    this.sum.write(matrix, stride);
  }

  record(_: Tensor, stress: Tensor, out: Float64Array): void {
    this.deformation.cauchyStress(stress, out);
    out.set(this.deformation.gradient, 6);
  }

  strainOf(record: Float64Array, out: Tensor): void {
    const { deformation } = this;
    deformation.gradient.set(record.subarray(6, 15));
    deformation.logarithmicStrain(out);
  }

  /** The entry of H that u_i makes through the derivative k, or −1: in 2D the third is the hoop term of u_x. */
  private entryOf(i: number, k: number): number {
    return k < 2 || this.geometry.dimension === 3 ? 3 * i + k : i === 0 ? 8 : -1;
  }
}
