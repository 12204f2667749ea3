/** Recomputing the coarse levels costs about this many iterations. */
const RENEWAL_COST = 8;

/** Tells when coarse levels that belong to an earlier matrix have cost more iterations than new ones would. */
export class Ageing {
  /** Whether the levels are those of the current matrix. */
  isFresh = true;
  /** Iterations for each factor e of the residual, when they were. */
  #pace = 0;
  #wasted = 0;

  get isDue(): boolean {
    return this.#wasted >= RENEWAL_COST;
  }

  /** If `recompute` throws, the levels are left half done, and stay due. */
  renew(recompute: () => void): void {
    this.#wasted = Infinity;
    recompute();
    this.isFresh = true;
    this.#wasted = 0;
  }

  /** The iterations after which a solve should start again on new levels. */
  patience(tolerance: number): number {
    return this.isFresh ? Infinity : 2 * (this.#expected(tolerance) + RENEWAL_COST);
  }

  record(iterations: number, tolerance: number): void {
    if (this.isFresh) this.#pace = iterations / Math.max(-Math.log(tolerance), 1);
    else this.#wasted += Math.max(iterations - this.#expected(tolerance), 0);
  }

  #expected(tolerance: number): number {
    return -this.#pace * Math.log(tolerance);
  }
}
