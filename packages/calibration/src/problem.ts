import type { Component, LawDefinition, Parameters } from '@asterion/kernel';
import type { PointProblem } from '@asterion/material-point';

/** A test on one component. The others are stress-free, unless `conditions` says otherwise. */
export interface TestCurve {
  readonly name?: string;
  /** Total strains; a shear is half the engineering one. */
  readonly strain: readonly number[];
  readonly stress: readonly number[];
  /** Needed if the law depends on the rate. */
  readonly time?: readonly number[];
  /** xx if omitted. */
  readonly component?: Component;
  /** What the machine imposed; the other is fitted. `strain` if omitted. */
  readonly control?: 'strain' | 'stress';
  /** On its squared residuals; 1 if omitted. */
  readonly weight?: number;
  /** Equal time steps, between which the response is interpolated; one for each point if omitted. */
  readonly steps?: number;
  readonly conditions?: Omit<PointProblem, 'law' | 'times' | 'cycles' | 'displacementGradient' | 'sensitivities'>;
}

/** The law's own range always applies too. */
export interface Bounds {
  /** If omitted: the material's value, or else an estimate from the curves, or else the default. */
  readonly start?: number;
  readonly min?: number;
  readonly max?: number;
}

/** Names, or bounds by name. For a list such as `backStresses`, the same again for each item. */
export type Fit = readonly string[] | { readonly [name: string]: Bounds | readonly Fit[] };

/** Test curves, and how a law's misfit to them is measured. */
export interface CalibrationData {
  readonly curves: readonly TestCurve[];
  /** A misfit is divided by the largest value of its curve (`scaled`, if omitted) or by its own point's (`relative`). */
  readonly residuals?: 'scaled' | 'relative';
}

/** A law, the parameters to fit, and the curves to fit them to. */
export interface CalibrationProblem extends CalibrationData {
  readonly law: LawDefinition;
  /** The fixed values, and any starting ones. */
  readonly material: Parameters;
  readonly fit: Fit;
  /** 200 if omitted. */
  readonly maxIterations?: number;
}

/** Ways to watch a fit, or to stop it. */
export interface CalibrationOptions {
  onProgress?(progress: { readonly iteration: number; readonly rms: number }): void;
  readonly signal?: AbortSignal;
}
