import { addScaled, dot } from '@asterion/kernel/vectors';
import type { ProfileMatrix } from '../algebra/profile.ts';
import type { Model } from '../model/model.ts';
import { PartSolver, type Root, type RootSearch } from './part-solver.ts';

/** Errors of shapes, in the energy norm. Those of the frequencies are about their squares. */
const ACCEPTED = 1e-2;
const KEPT = 4e-3;
const RESIDUAL = 1e-3;
/** With fewer unknowns for each mode, or fewer speeds, a basis saves nothing. */
const UNKNOWNS_PER_MODE = 8;
const FEWEST_SPEEDS = 12;

/**
 * A solver for a sweep of speeds, on the span of the exact modes at a few of them: both ends, then the middle of every
 * interval until the modes found there lie in the span already.
 */
export function sweepSolver(
  model: Model,
  exact: PartSolver,
  speeds: readonly number[],
  search: RootSearch,
): PartSolver {
  const { equations, kind } = exact;
  if (equations.size < UNKNOWNS_PER_MODE * search.count || speeds.length < FEWEST_SPEEDS) return exact;
  const last = speeds.length - 1;
  const span = new Span(exact.energyAt(speeds[last]).copy());
  const learn = (index: number) => span.absorb(exact.solve(speeds[index], { ...search, tolerance: RESIDUAL }).roots);
  const refine = (from: number, to: number) => {
    const middle = (from + to) >> 1;
    if (middle === from || learn(middle) <= ACCEPTED) return;
    refine(from, middle);
    refine(middle, to);
  };
  learn(last);
  learn(0);
  refine(0, last);
  return new PartSolver(model, kind, equations.project(span.vectors, [{ kind, from: 0, to: span.vectors.length }]));
}

/** Real vectors, orthonormal in energy. */
class Span {
  readonly vectors: Float64Array[] = [];
  readonly #weighted: Float64Array[] = [];
  readonly #energy: ProfileMatrix;

  constructor(energy: ProfileMatrix) {
    this.#energy = energy;
  }

  /** Takes in what it lacks of these shapes, the largest remainder first, and returns the size of that one. */
  absorb(roots: readonly Root[]): number {
    const remainders = roots.flatMap(({ vector }) => {
      const halves = [vector.re, vector.im].map((x) => ({ x, weighted: this.#energy.times(x), square: 0 }));
      const whole = halves.reduce((sum, { x, weighted }) => sum + dot(x, weighted), 0);
      return halves.map((half) => ({ ...half, whole }));
    });
    let worst: number | undefined;
    for (let known = 0; remainders.length > 0; ) {
      for (const remainder of remainders) {
        const { x, weighted } = remainder;
        for (let j = known; j < this.vectors.length; j++) {
          const share = dot(this.#weighted[j], x);
          addScaled(x, -share, this.vectors[j]);
          addScaled(weighted, -share, this.#weighted[j]);
        }
        remainder.square = dot(x, weighted);
      }
      known = this.vectors.length;
      const [{ x, weighted, square, whole }] = remainders
        .sort((a, b) => b.square / b.whole - a.square / a.whole)
        .splice(0, 1);
      const error = Math.sqrt(Math.max(square / whole, 0));
      worst ??= error;
      if (error <= KEPT) break;
      const norm = Math.sqrt(square);
      this.vectors.push(x.map((value) => value / norm));
      this.#weighted.push(weighted.map((value) => value / norm));
    }
    return worst ?? 0;
  }
}
