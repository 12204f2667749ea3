import type { Conditions, Parameters } from '@asterion/kernel';
import type { Arbitrary } from 'fast-check';

export const PROPERTY_NAMES = [
  'tangent',
  'rotation',
  'units',
  'purity',
  'extremes',
  'refinement',
  'admissibility',
  'dissipation',
  'regularised',
] as const;
/** A property that the kit measures. */
export type PropertyName = (typeof PROPERTY_NAMES)[number];

/** What the kit draws, and what it holds the law to. */
export interface KitOptions {
  /** Replaces the draw from the descriptions. Sets that the law refuses are left out. */
  readonly parameters?: Arbitrary<Parameters>;
  /** Optional parameters to draw, beside the required ones and those with a default. */
  readonly draw?: readonly string[];
  /** Values that are not drawn. */
  readonly fixed?: Parameters;
  /** The largest change of a strain component along a segment of a path; 0.005 if omitted. */
  readonly strainScale?: number;
  /** The longest duration of a segment; 10 if omitted. */
  readonly timeScale?: number;
  /**
   * The ranges of the external variables; `false` leaves one out. The temperature goes from 20 to 60 if omitted, and
   * some coefficients are then tabulated against it.
   */
  readonly conditions?: Partial<Record<keyof Conditions, readonly [number, number] | false>>;
  /** A property that the model itself lacks. It is still measured, and held to `tolerance` if there is one. */
  readonly declared?: Partial<Record<PropertyName, { readonly reason: string; readonly tolerance?: number }>>;
  /** Trials for each property; 40 if omitted. */
  readonly runs?: number;
  readonly seed?: number;
}

/** A straight piece of a path, integrated in one step. */
export interface TrialSegment {
  /** The strain increment, as a Mandel vector. */
  readonly strain: readonly number[];
  readonly duration: number;
  /** At its end. */
  readonly temperature?: number;
  readonly waterContent?: number;
  readonly hydration?: number;
}

/** One random case, as plain data. */
export interface Trial {
  readonly parameters: Parameters;
  readonly path: readonly TrialSegment[];
  readonly strainScale: number;
  readonly elementSize?: number;
  /** Of the rotated frame: about z, x and z, in radians. */
  readonly angles: readonly number[];
}
