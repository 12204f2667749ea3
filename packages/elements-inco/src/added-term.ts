import type { CellGeometry, ElementState } from '@asterion/fem/element';
import type { MixedPoint } from './mixed-point.ts';

/** The current Gauss point of a mixed element. */
export interface MixedCursor {
  readonly geometry: CellGeometry;
  readonly point: MixedPoint;
  readonly corners: number;
  /** The shape functions of the corners, and their gradients as `CellGeometry` lays them out. */
  shape: Float64Array;
  readonly gradient: Float64Array;
  /** Where the pressures begin in the element's vectors. Any other corner field follows them. */
  readonly first: number;
}

/** A term, linear in the corner fields, that a formulation adds at each Gauss point. It allocates nothing. */
export type AddedTerm = (cursor: MixedCursor, state: ElementState) => void;

/** Adds one entry of a symmetric linear term to the forces and, if it is wanted, to the matrix. */
export function addEntry(state: ElementState, row: number, column: number, value: number): void {
  state.force[row] += value * state.values[column];
  if (state.wanted !== 'none') state.matrix[row * state.values.length + column] += value;
}

/** factor · ∫ ∇N_a · ∇N_b, on the corner field that begins at `first`. */
export function addLaplacian(
  { geometry, corners, gradient }: MixedCursor,
  state: ElementState,
  first: number,
  factor: number,
): void {
  for (let a = 0; a < corners; a++) {
    for (let b = 0; b < corners; b++) {
      let product = 0;
      for (let k = 0; k < geometry.dimension; k++) product += gradient[3 * a + k] * gradient[3 * b + k];
      addEntry(state, first + a, first + b, factor * geometry.weight * product);
    }
  }
}
