import { type AddedTerm, addEntry, addLaplacian } from './added-term.ts';
import { SWELLING } from './mixed-point.ts';

/**
 * Orthogonal sub-grid scales: the derivative of −½ ∫ τ |∇p − π|², with π the projection of ∇p on the nodal functions
 * and τ = c h² / 2μ. It damps only the part of the pressure gradient that the mesh cannot represent.
 */
export function subscaleTerm(coefficient: number): AddedTerm {
  return (cursor, state) => {
    const { geometry, point, corners, shape: N, gradient, first } = cursor;
    const { dimension, weight } = geometry;
    const h = geometry.diameter();
    const tau = (coefficient * h * h) / (2 * point.shearModulus);
    addLaplacian(cursor, state, first, -tau);
    for (let a = 0; a < corners; a++) {
      for (let k = 0; k < dimension; k++) {
        const projection = first + corners + a * dimension + k;
        state.scale[projection] += (tau * weight * N[a] * point.scales[SWELLING]) / h;
        for (let b = 0; b < corners; b++) {
          const coupling = tau * weight * N[a] * gradient[3 * b + k];
          addEntry(state, projection, first + b, coupling);
          addEntry(state, first + b, projection, coupling);
          addEntry(state, projection, first + corners + b * dimension + k, -tau * weight * N[a] * N[b]);
        }
      }
    }
  };
}
