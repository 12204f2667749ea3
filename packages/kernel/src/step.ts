import type { Tangent } from './tangent.ts';
import type { Tensor } from './tensor.ts';

/** The external variables at a point. One that the analysis does not give is `NOT_GIVEN`. */
export interface Conditions {
  temperature: number;
  waterContent: number;
  /** The degree of hydration of a cement, from 0 to 1. */
  hydration: number;
  /** The length over which a crack is smeared. */
  elementSize: number;
}

/** NaN rather than `undefined`, which would make the engine box every value. `checkConditions` keeps it out of results. */
export const NOT_GIVEN = Number.NaN;

/** What a law reads. It alters none of it, except `memory`. */
export interface Step {
  /** Total strain at the start of the step, thermal part included. */
  readonly strain: Tensor;
  readonly strainIncrement: Tensor;
  /** Stress at the start of the step. */
  readonly stress: Tensor;
  /** State at the start of the step. */
  readonly state: Float64Array;
  /** Zero is valid. */
  timeStep: number;
  readonly start: Conditions;
  readonly end: Conditions;
  /**
   * Guesses that a law keeps at this point from one call to the next; they change iterates, never converged results.
   * The caller starts it at zero, and restores it when it abandons a step.
   */
  readonly memory: Float64Array;
}

/** What a law writes, at the end of the step. The caller owns the buffers. */
export interface Response {
  readonly stress: Tensor;
  readonly state: Float64Array;
  /** ∂σ/∂Δε; meaningful only if `wantTangent` was set. */
  readonly tangent: Tangent;
  wantTangent: boolean;
}

/**
 * - `converged`: the response holds.
 * - `unsettled`: the response serves as an iterate, but the caller must call again before it accepts the step.
 * - `failed`: the response is meaningless; a smaller step may succeed.
 */
export type StepStatus = 'converged' | 'unsettled' | 'failed';

export const createConditions = (): Conditions => ({
  temperature: NOT_GIVEN,
  waterContent: NOT_GIVEN,
  hydration: NOT_GIVEN,
  elementSize: NOT_GIVEN,
});

export function copyConditions(from: Conditions, to: Conditions): void {
  to.temperature = from.temperature;
  to.waterContent = from.waterContent;
  to.hydration = from.hydration;
  to.elementSize = from.elementSize;
}
