import type { StepStatus, Tangent, Tensor } from '@asterion/kernel';
import { DenseProduct, GradientForm } from '@asterion/sparse';
import { invertJacobian } from './cell-geometry.ts';
import { type ElementState, type Region, worseStatus } from './contract.ts';
import type { MaterialPoints } from './material-points.ts';
import { shapeTable } from './shape-table.ts';

/** A Mandel shear component holds √2 ε_xy = (∂u_x/∂y + ∂u_y/∂x) / √2. */
const SHEAR = Math.SQRT1_2;

/**
 * Small strain in 3D, where large models spend their time. It works along the reference axes ξ_m, in which all cells
 * have the same gradients, so that every sum over nodes or points is one dense product for the whole cell.
 */
export class SolidCell {
  private readonly region: Region;
  private readonly points: MaterialPoints;
  private readonly nodeCount: number;
  /** From x and u at the nodes to their derivatives: rows x, y, z, u_x, u_y, u_z; column 3p + m. */
  private readonly derivatives: DenseProduct;
  /** From w σ_ik ∂ξ_m/∂x_k to the nodal forces. */
  private readonly forces: DenseProduct;
  private readonly stiffness: GradientForm;
  /** ∂ξ_m/∂x_k at [3m + k]. */
  private readonly inverse = new Float64Array(9);
  /** ∂u_i/∂x_k at [3i + k]. */
  private readonly gradient = new Float64Array(9);
  /** D · ∂ε/∂(∂u_j/∂ξ_n), as the column 3j + n of six rows. */
  private readonly stressRates = new Float64Array(54);

  constructor(region: Region, points: MaterialPoints) {
    const { rule } = points.sampling;
    const { nodeCount, derivatives: table } = shapeTable(region.cellType, rule);
    this.region = region;
    this.points = points;
    this.nodeCount = nodeCount;
    this.derivatives = new DenseProduct(6, 3 * rule.count, nodeCount);
    this.forces = new DenseProduct(3, nodeCount, 3 * rule.count);
    this.stiffness = new GradientForm({ nodes: nodeCount, points: rule.count, components: 3 });
    const { derivatives, forces, stiffness } = this;
    for (let line = 0; line < 3 * rule.count; line++) {
      for (let a = 0; a < nodeCount; a++) {
        const value = table[Math.floor(line / 3)][3 * a + (line % 3)];
        derivatives.b[a * derivatives.strideB + line] = value;
        forces.b[line * forces.strideB + a] = value;
        stiffness.gradients[line * stiffness.stride + a] = value;
      }
    }
  }

  evaluate(element: number, { values, wanted, force, matrix }: ElementState): StepStatus {
    const { points, forces, stiffness, nodeCount } = this;
    const { stress, tangent } = points.response;
    const { count } = points.sampling.rule;
    let status: StepStatus = 'converged';
    this.differentiate(element, values);
    for (let p = 0, point = element * count; p < count; p++, point++) {
      invertJacobian(this.derivatives.c, 3 * p, this.derivatives.strideC, this.inverse);
      this.strain(p, points.strain);
      status = worseStatus(status, points.integrate(point, wanted));
      if (status === 'failed') return status;
      this.writeFlux(p, stress, points.sampling.weights[point]);
      if (wanted !== 'none') this.writeModuli(p, tangent, points.sampling.weights[point]);
    }
    forces.run();
    for (let a = 0; a < nodeCount; a++) {
      for (let i = 0; i < 3; i++) force[3 * a + i] = forces.c[i * forces.strideC + a];
    }
    if (wanted !== 'none') {
      stiffness.run();
      matrix.set(stiffness.matrix);
    }
    return status;
  }

  private differentiate(element: number, u: Float64Array): void {
    const { nodes, mesh } = this.region;
    const { a: nodal, strideA } = this.derivatives;
    for (let a = 0; a < this.nodeCount; a++) {
      const node = nodes[element * this.nodeCount + a];
      for (let k = 0; k < 3; k++) {
        nodal[a * strideA + k] = mesh.coordinates[3 * node + k];
        nodal[a * strideA + 3 + k] = u[3 * a + k];
      }
    }
    this.derivatives.run();
  }

  private strain(p: number, out: Tensor): void {
    const { c, strideC } = this.derivatives;
    const { inverse: J, gradient: H } = this;
    for (let i = 0, at = 3 * (p + strideC); i < 9; i += 3, at += strideC) {
      // biome-ignore format: a vector
      const along0 = c[at], along1 = c[at + 1], along2 = c[at + 2];
      H[i] = along0 * J[0] + along1 * J[3] + along2 * J[6];
      H[i + 1] = along0 * J[1] + along1 * J[4] + along2 * J[7];
      H[i + 2] = along0 * J[2] + along1 * J[5] + along2 * J[8];
    }
    out[0] = H[0];
    out[1] = H[4];
    out[2] = H[8];
    out[3] = SHEAR * (H[1] + H[3]);
    out[4] = SHEAR * (H[2] + H[6]);
    out[5] = SHEAR * (H[5] + H[7]);
  }

  private writeFlux(p: number, stress: Tensor, weight: number): void {
    const { a, strideA } = this.forces;
    alongReferenceAxes(stress, 0, 1, this.inverse, weight, a, 3 * p * strideA, 1, strideA);
  }

  /** w B̂ᵀ D B̂, with B̂ = ∂ε/∂(∂u/∂ξ): the rows of D, then the columns of D B̂, are contracted as a stress is. */
  private writeModuli(p: number, D: Tangent, weight: number): void {
    const { inverse, stressRates } = this;
    const { moduli } = this.stiffness;
    for (let row = 0; row < 6; row++) alongReferenceAxes(D, 6 * row, 1, inverse, 1, stressRates, 9 * row, 3, 1);
    for (let column = 0; column < 9; column++)
      alongReferenceAxes(stressRates, column, 9, inverse, weight, moduli, 81 * p + column, 27, 9);
  }
}

/** out[to + i·perAxis + m·perLine] = w Σ_k t_ik ∂ξ_m/∂x_k, for the Mandel vector t at `from`, `from + step` and so on. */
function alongReferenceAxes(
  t: Float64Array,
  from: number,
  step: number,
  J: Float64Array,
  w: number,
  out: Float64Array,
  to: number,
  perAxis: number,
  perLine: number,
): void {
  // biome-ignore format: a tensor
  const xx = w * t[from], yy = w * t[from + step], zz = w * t[from + 2 * step];
  // biome-ignore format: a tensor
  const xy = w * SHEAR * t[from + 3 * step], xz = w * SHEAR * t[from + 4 * step], yz = w * SHEAR * t[from + 5 * step];
  for (let m = 0, at = to; m < 9; m += 3, at += perLine) {
    // biome-ignore format: a vector
    const x = J[m], y = J[m + 1], z = J[m + 2];
    out[at] = xx * x + xy * y + xz * z;
    out[at + perAxis] = xy * x + yy * y + yz * z;
    out[at + 2 * perAxis] = xz * x + yz * y + zz * z;
  }
}
