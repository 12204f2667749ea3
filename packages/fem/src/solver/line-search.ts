/** What is known at a length s along a correction δ. */
export interface LinePoint {
  /** δ · R(u + s δ): minus the slope of the energy, where there is one. NaN if a law failed. */
  readonly work: number;
  /** The relative residual. */
  readonly residual: number;
}

const MOST_TRIALS = 5;
const ENOUGH_REDUCTION = 0.5;
const LEAST_SHARE = 0.1;

/**
 * Shortens a Newton correction that overshoots: one after which the residual is no smaller and works strongly against
 * it. The last call of `evaluate` is at the length kept.
 */
export function searchLine(start: LinePoint, evaluate: (length: number) => LinePoint): void {
  let length = 1;
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const { work, residual } = evaluate(length);
    if (Number.isNaN(work)) {
      length /= 2;
      continue;
    }
    const overshoots = start.work > 0 && work < -ENOUGH_REDUCTION * start.work;
    if (!overshoots || residual < ENOUGH_REDUCTION * start.residual) return;
    length *= Math.max(start.work / (start.work - work), LEAST_SHARE);
  }
}
