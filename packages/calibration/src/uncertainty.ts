import { type Box, decompose, jacobian, type Minimum } from './least-squares.ts';
import { sumOfSquares } from './measures.ts';

/** A singular value below this share of the largest is within the noise of the differences. */
const RANK = 1e-6;
/** The part that an unknown must have in a direction that the data do not see, to count as undetermined. */
const INVOLVED = 1e-3;
const CORRELATED = 0.995;

export interface Uncertainty {
  readonly onBound: readonly boolean[];
  /** Of x; undefined on a bound, or if undetermined. */
  readonly errors: readonly (number | undefined)[];
  /** Sets of unknowns that can change together, or alone, with no effect. */
  readonly blind: readonly number[][];
  readonly correlated: readonly number[][];
}

/** From the covariance s² (JᵀJ)⁻¹ of the unknowns that are not on a bound. */
export function uncertaintyAt(box: Box, { x, residuals }: Minimum): Uncertainty {
  const onBound = x.map((value, j) => value <= box.low[j] || value >= box.high[j]);
  const free = [...x.keys()].filter((j) => !onBound[j]);
  if (free.length === 0) return { onBound, errors: x.map(() => undefined), blind: [], correlated: [] };
  const J = jacobian(box, x, residuals);
  const { diagonal, rightSingularVectors: V } = decompose(free.map((j) => J[j]));
  const isSeen = diagonal.map((sigma) => sigma > RANK * Math.max(diagonal[0], 1e-3));
  const product = (weight: (k: number) => number) => (a: number, b: number) =>
    diagonal.reduce((sum, _, k) => sum + weight(k) * V.get(free.indexOf(a), k) * V.get(free.indexOf(b), k), 0);
  const inverse = product((k) => (isSeen[k] ? diagonal[k] ** -2 : 0));
  // The projector on the unseen directions does not depend on the basis that the decomposition chose for them.
  const unseen = product((k) => (isSeen[k] ? 0 : 1));

  const known = free.filter((j) => unseen(j, j) < INVOLVED);
  const variance = sumOfSquares(residuals) / (residuals.length - isSeen.filter(Boolean).length);
  const correlation = (a: number, b: number) => inverse(a, b) / Math.sqrt(inverse(a, a) * inverse(b, b));
  return {
    onBound,
    errors: x.map((_, j) => (known.includes(j) ? Math.sqrt(variance * inverse(j, j)) : undefined)),
    blind: clusters(
      free.filter((j) => !known.includes(j)),
      (a, b) => Math.abs(unseen(a, b)) > INVOLVED,
    ),
    correlated: clusters(known, (a, b) => Math.abs(correlation(a, b)) > CORRELATED).filter((set) => set.length > 1),
  };
}

function clusters(members: readonly number[], areLinked: (a: number, b: number) => boolean): number[][] {
  return members.reduce<number[][]>((sets, member) => {
    const linked = sets.filter((set) => set.some((other) => areLinked(member, other)));
    return [...sets.filter((set) => !linked.includes(set)), [...linked.flat(), member]];
  }, []);
}
