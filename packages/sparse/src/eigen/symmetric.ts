import { checkedCount, checkedNumber } from '@asterion/kernel';
import { Hessenberg } from './hessenberg.ts';
import { KrylovSpace } from './krylov.ts';
import { type Inverse, type LinearMap, scale } from './operators.ts';
import { symmetricPairsOf } from './qr.ts';

/** K·x = λ·M·x, with both matrices symmetric. M may be singular or indefinite. */
export interface SymmetricProblem {
  readonly size: number;
  readonly mass: LinearMap;
  readonly shift: number;
  /** K − shift·M, which must be positive definite: a negative shift admits a free body. */
  readonly shifted: LinearMap;
  /** Of `shifted`. */
  readonly inverse: Inverse;
}

/** Which eigenvalues of a symmetric problem to find. */
export interface SymmetricSearch {
  /** How many eigenvalues at most. */
  readonly count?: number;
  /** Only eigenvalues below this. */
  readonly below?: number;
  /** The greatest multiplicity that is sure to be found; 2 if omitted. */
  readonly multiplicity?: number;
}

/** An eigenvalue and its vector. */
export interface RealEigenpair {
  readonly value: number;
  /** xᵀ·M·x = 1 */
  readonly vector: Float64Array;
}

const TOLERANCE = 1e-9;
/** Beside the largest, a smaller eigenvalue of the inverse is the round-off of a motion without mass. */
const MASSLESS = 1e-14;

/** The lowest eigenvalues above the shift, in ascending order, by shift-invert block Lanczos. */
export function symmetricEigenpairs(problem: SymmetricProblem, search: SymmetricSearch): RealEigenpair[] {
  const { size, mass, shift, shifted, inverse } = problem;
  const { count = size, below = Infinity, multiplicity = 2 } = search;
  if (count !== 0) checkedCount(count, 'count');
  if (below !== Infinity) checkedNumber(below, 'below');
  checkedCount(multiplicity, 'multiplicity');
  const space = new KrylovSpace(
    {
      size,
      apply(x, _, out) {
        mass.multiply(x, out);
        inverse.solve(out, out);
      },
      weigh: (x, out) => shifted.multiply(x, out),
    },
    multiplicity,
  );
  for (let m = 2 * Math.min(count, 20) + 4 * multiplicity; ; m = Math.ceil(1.3 * m)) {
    space.growTo(m);
    const reduced = new Hessenberg(symmetrised(space.projection(), space.dimension), space.dimension);
    const all = symmetricPairsOf(reduced).sort((a, b) => b.value - a.value);
    const finite = all.filter(({ value }) => value > MASSLESS * Math.abs(all[0].value));
    const wanted = Math.min(count, finite.filter(({ value }) => shift + 1 / value < below).length);
    // Under a bound, the first eigenvalue beyond it shows that none is still to come.
    const needed = Math.min(count, wanted + 1);
    const pairs = finite.slice(0, needed);
    for (const { vector } of pairs) reduced.restore(vector);
    const converged = pairs.filter(({ value, vector }) => space.residual(vector) <= TOLERANCE * value);
    if (converged.length < needed && !space.isComplete) continue;
    return pairs.slice(0, wanted).map(({ value, vector }) => {
      scale(vector, 1 / Math.sqrt(value));
      return { value: shift + 1 / value, vector: space.combine(vector, size) };
    });
  }
}

function symmetrised(matrix: Float64Array, n: number): Float64Array {
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) matrix[j * n + i] = matrix[i * n + j];
  return matrix;
}
