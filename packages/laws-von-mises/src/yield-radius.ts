import type { Elasticity } from '@asterion/kernel';
import type { RadialReturn } from './radial-return.ts';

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

  /** Solves S − 3G Δp = R(p + Δp) exactly, segment by segment; `state[0]` is p. */
  solve(flow: RadialReturn, { shearModulus: G }: Elasticity, state: Float64Array): void {
    const { starts, radii, slopes } = this;
    const S = flow.equivalent;
    const p = state[0];
    const last = starts.length - 1;
    let k = 0;
    while (k < last && starts[k + 1] <= p) k++;
    if (S <= Math.max(radii[k] + slopes[k] * (p - starts[k]), 0)) return;

    while (k < last && S - 3 * G * (starts[k + 1] - p) > radii[k + 1]) k++;
    const increment = (S - radii[k] - slopes[k] * (p - starts[k])) / (3 * G + slopes[k]);
    const exhausted = 3 * G * increment > S;
    flow.increment = exhausted ? S / (3 * G) : increment;
    flow.modulus = exhausted ? 0 : slopes[k];
  }
}
