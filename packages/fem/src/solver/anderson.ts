import { addScaled, difference, dot, norm } from '@asterion/kernel/vectors';

/** How many earlier iterations are remembered. */
const DEPTH = 8;
/** A secant that adds less than this share of its length to the newer ones only adds noise. */
const INDEPENDENCE = 1e-4;

/** Between two iterations: how the plain correction changed, and how the point that it leads to did. */
interface Secant {
  readonly correction: Float64Array;
  readonly target: Float64Array;
}

/**
 * Anderson's acceleration of the iteration u ← u + g(u), which converges only linearly when g comes from a secant
 * matrix. Of the last iterates it takes the combination whose correction is least, and corrects that.
 */
export class Anderson {
  /** The newest first. */
  private secants: Secant[] = [];
  private last: Secant | undefined;

  restart(): void {
    this.secants = [];
    this.last = undefined;
  }

  /**
   * The change to make at `values` in place of `correction`. `work` is that of the residual along a change: one that
   * goes against the residual heads for an unstable equilibrium, so it is dropped, and the history with it.
   */
  improve(values: Float64Array, correction: Float64Array, work: (change: Float64Array) => number): Float64Array {
    const { last } = this;
    const target = values.map((value, i) => value + correction[i]);
    this.last = { correction, target };
    if (!last) return correction;
    const newest = { correction: difference(correction, last.correction), target: difference(target, last.target) };
    this.secants = [newest, ...this.secants].slice(0, DEPTH);
    const change = correction.slice();
    for (const secant of orthonormal(this.secants))
      addScaled(change, -dot(secant.correction, correction), secant.target);
    if (work(change) > 0) return change;
    this.secants = [];
    return correction;
  }
}

/** Gram-Schmidt on the changes of correction; the targets undergo the same combinations. */
function orthonormal(secants: readonly Secant[]): Secant[] {
  const basis: Secant[] = [];
  for (const secant of secants) {
    const [correction, target] = [secant.correction.slice(), secant.target.slice()];
    for (const unit of basis) {
      const share = dot(unit.correction, correction);
      addScaled(correction, -share, unit.correction);
      addScaled(target, -share, unit.target);
    }
    const length = norm(correction);
    if (!(length > INDEPENDENCE * norm(secant.correction))) continue;
    basis.push({
      correction: correction.map((value) => value / length),
      target: target.map((value) => value / length),
    });
  }
  return basis;
}
