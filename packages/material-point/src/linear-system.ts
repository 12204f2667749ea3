import type { Tangent } from '@asterion/kernel';
import type { Equation } from './equations.ts';

/** The rows are scaled so that elasticity gives pivots of about 1. */
const LEAST_PIVOT = 1e-11;

/** The six equations linearised: (A + B D) x = r, with A and B their strain and stress coefficients. */
export class LinearSystem {
  private readonly equations: readonly Equation[];
  private readonly matrix = new Float64Array(36);

  constructor(equations: readonly Equation[]) {
    this.equations = equations;
  }

  /** Gauss-Jordan elimination with partial pivoting, in place on `x`. False if the matrix is singular. */
  solve(D: Tangent, rowScales: Float64Array, x: Float64Array): boolean {
    const M = this.assemble(D, rowScales);
    for (let k = 0; k < 6; k++) {
      let best = k;
      for (let i = k + 1; i < 6; i++) if (Math.abs(M[6 * i + k]) > Math.abs(M[6 * best + k])) best = i;
      const pivot = M[6 * best + k];
      if (!(Math.abs(pivot) > LEAST_PIVOT)) return false;
      for (let j = k; j < 6; j++) {
        const entry = M[6 * best + j];
        M[6 * best + j] = M[6 * k + j];
        M[6 * k + j] = entry / pivot;
      }
      const side = x[best];
      x[best] = x[k];
      x[k] = side / pivot;
      for (let i = 0; i < 6; i++) {
        const factor = M[6 * i + k];
        if (i === k || factor === 0) continue;
        for (let j = k; j < 6; j++) M[6 * i + j] -= factor * M[6 * k + j];
        x[i] -= factor * x[k];
      }
    }
    return true;
  }

  private assemble(D: Tangent, rowScales: Float64Array): Float64Array {
    const { matrix, equations } = this;
    for (let i = 0; i < 6; i++) {
      const { strain, stress } = equations[i];
      for (let j = 0; j < 6; j++) matrix[6 * i + j] = rowScales[i] * strain[j];
      for (let k = 0; k < 6; k++) {
        const weight = rowScales[i] * stress[k];
        if (weight !== 0) for (let j = 0; j < 6; j++) matrix[6 * i + j] += weight * D[6 * k + j];
      }
    }
    return matrix;
  }
}
