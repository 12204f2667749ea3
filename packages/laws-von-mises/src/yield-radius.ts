import type { ScalarReturn } from '@asterion/kernel';

/** R(p), piecewise linear and never negative. Segment k starts at (starts[k], radii[k]); the last one has no end. */
export class YieldRadius {
  readonly starts: Float64Array;
  readonly radii: Float64Array;
  readonly slopes: Float64Array;

  constructor(segments: number) {
    this.starts = new Float64Array(segments);
    this.radii = new Float64Array(segments);
    this.slopes = new Float64Array(segments);
  }

  /** Solves the equation exactly, segment by segment. */
  solve(flow: ScalarReturn): void {
    const { starts, radii, slopes } = this;
    const { equivalent: S, stiffness, p } = flow;
    flow.increment = 0;
    const last = starts.length - 1;
    let k = 0;
    while (k < last && starts[k + 1] <= p) k++;
    if (S <= Math.max(radii[k] + slopes[k] * (p - starts[k]), 0)) return;

    while (k < last && S - stiffness * (starts[k + 1] - p) > radii[k + 1]) k++;
    const increment = (S - radii[k] - slopes[k] * (p - starts[k])) / (stiffness + slopes[k]);
    const exhausted = stiffness * increment > S;
    flow.increment = exhausted ? S / stiffness : increment;
    flow.modulus = exhausted ? 0 : slopes[k];
  }

  at(p: number): number {
    const k = Math.max(this.starts.filter((start) => start <= p).length - 1, 0);
    return Math.max(this.radii[k] + this.slopes[k] * (p - this.starts[k]), 0);
  }
}
