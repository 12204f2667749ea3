import type { NodalConditions } from '../elements/material-points.ts';

/** A point of the loading path. `share` is below 1 only at time 0, while what is imposed then is being applied. */
export interface Instant {
  readonly time: number;
  readonly share: number;
}

export interface Equilibrium extends Instant {
  readonly loadFactor: number;
  readonly values: Float64Array;
  readonly external: Float64Array;
  readonly internal: Float64Array;
  /** Further scalar fields at the nodes, such as contact forces. */
  readonly nodalResults: Readonly<Record<string, Float64Array>>;
  readonly conditions: NodalConditions;
}
