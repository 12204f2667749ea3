import { invert, MANDEL_INDEX, mandelFactor } from '@asterion/kernel';
import { type AddedTerm, addEntry } from './added-term.ts';

/**
 * The piecewise linear bubble of a simplex, condensed with the elastic shear modulus: −K_pb K_bb⁻¹ K_bp, where
 * K_bb = (d + 1) V Σ_a B_aᵀ (2μ dev) B_a and column a of K_bp is −V ∇N_a / (d + 1). The cell has one Gauss point.
 */
export function bubbleTerm(): AddedTerm {
  const stiffness = new Float64Array(6);
  const flexibility = new Float64Array(6);
  return ({ geometry, point, corners, gradient: g, first }, state) => {
    const { dimension, weight: volume } = geometry;
    stiffness.fill(0);
    if (dimension === 2) stiffness[2] = 1;
    for (let a = 0; a < 3 * corners; a += 3) {
      const hoop = dimension === 2 ? g[a + 2] : 0;
      const square = g[a] ** 2 + g[a + 1] ** 2 + (dimension === 3 ? g[a + 2] ** 2 : 0);
      for (let i = 0; i < dimension; i++) {
        for (let j = i; j < dimension; j++) {
          const dilations = (g[a + i] + (i === 0 ? hoop : 0)) * (g[a + j] + (j === 0 ? hoop : 0));
          const diagonal = i === j ? square + (i === 0 ? 2 * hoop * hoop : 0) : 0;
          const ij = MANDEL_INDEX[3 * i + j];
          stiffness[ij] += mandelFactor(ij) * (diagonal + g[a + i] * g[a + j] - (2 / 3) * dilations);
        }
      }
    }
    invert(stiffness, flexibility);

    const factor = -volume / (point.shearModulus * corners ** 3);
    for (let a = 0; a < corners; a++) {
      for (let b = 0; b < corners; b++) {
        let product = 0;
        for (let i = 0; i < dimension; i++) {
          for (let j = 0; j < dimension; j++) {
            const ij = MANDEL_INDEX[3 * i + j];
            product += (g[3 * a + i] * flexibility[ij] * g[3 * b + j]) / mandelFactor(ij);
          }
        }
        addEntry(state, first + a, first + b, factor * product);
      }
    }
  };
}
