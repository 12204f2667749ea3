import { AnalysisError } from '@asterion/kernel';
import { type RealEigenpair, symmetricEigenpairs } from '@asterion/sparse';
import type { ProfileMatrix } from '../algebra/profile.ts';

export const MOST_MODES = 500;

export interface UndampedSearch {
  readonly held?: readonly number[];
  /** In rad/s. */
  readonly shift: number;
  readonly count?: number;
  /** A bound on ω². */
  readonly below?: number;
  readonly multiplicity?: number;
}

/** The lowest ω² of K·x = ω²·M·x for symmetric matrices, those of rigid motions included. */
export function undampedPairs(
  stiffness: ProfileMatrix,
  inertia: ProfileMatrix,
  search: UndampedSearch,
): RealEigenpair[] {
  const { held = [], shift, multiplicity = 4 } = search;
  const mass = inertia.copy().isolate(held, 0);
  const shifted = stiffness
    .copy()
    .add(shift ** 2, mass)
    .isolate(held, 1);
  const inverse = shifted.copy();
  if (inverse.factorize() !== 'positive') {
    throw new AnalysisError(
      'The rotor has no real modes: a negative stiffness outweighs the rest, or a part with no mass is free to move.',
    );
  }
  const problem = { size: mass.profile.size, mass, shift: -(shift ** 2), shifted, inverse };
  return symmetricEigenpairs(problem, { ...search, multiplicity });
}

/** For each held unknown, the shape when it alone moves by one. Inertia settles any motion that remains free. */
export function staticShapes(
  stiffness: ProfileMatrix,
  mass: ProfileMatrix,
  held: readonly number[],
  shift: number,
): Float64Array[] {
  const isRegular = stiffness.copy().isolate(held, 1).factorize() !== 'singular';
  const matrix = stiffness.copy().add(isRegular ? 0 : shift ** 2, mass);
  const inverse = matrix.copy().isolate(held, 1);
  inverse.factorize();
  return held.map((moved) => {
    const shape = matrix.times(new Float64Array(matrix.profile.size).fill(-1, moved, moved + 1));
    for (const unknown of held) shape[unknown] = unknown === moved ? 1 : 0;
    inverse.solve(shape, shape);
    return shape;
  });
}
