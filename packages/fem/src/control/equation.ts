import type { Loading } from '../loads/loads.ts';
import type { Equilibrium } from '../solver/equilibrium.ts';

/** The line of states `base + δη · direction`, on which a Newton iteration must choose. */
export interface Line {
  readonly base: Float64Array;
  readonly direction: Float64Array;
  /** At δη = 0. */
  readonly loadFactor: number;
}

/** The equation that fixes the load factor in one step. */
export interface StepEquation {
  /** How far the step goes, in the control's own measure. */
  readonly advance: number;
  /** The values of δη that meet it. Of several, the one with the least residual is kept. */
  roots(line: Line): number[];
}

export interface StepStart {
  readonly state: Equilibrium;
  readonly time: number;
  readonly loading: Loading;
  /** The change of the unknowns in the previous step, if there was one. */
  readonly lastIncrement: Float64Array | undefined;
}

export interface ControlEquation {
  /** Holds all along a correction once it holds at its start, so that a line search may shorten it. */
  readonly linear: boolean;
  /** The elastic prediction and the extrapolation of the last step suit it; otherwise a step starts on the tangent. */
  readonly predictable: boolean;
  forStep(start: StepStart): StepEquation;
}
