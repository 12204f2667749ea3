import type { Parameters } from '@asterion/kernel';

/** One parameter, before and after the fit. */
export interface FittedParameter {
  /** As the fit names it, such as `R_0` or `backStresses[0].modulus`. */
  readonly name: string;
  readonly start: number;
  readonly value: number;
  /** For independent errors of equal size. Undefined on a bound, or where the data do not determine the value. */
  readonly standardError: number | undefined;
  readonly status: 'fitted' | 'on a bound' | 'undetermined';
}

/** A law's response to one test, against its data. */
export interface CurveFit {
  readonly name: string;
  /** The quantity that was not imposed, at each point of the curve. */
  readonly computed: readonly number[];
  /** (computed − measured) / scale, without the weight; NaN where a relative one has nothing to divide by. */
  readonly residuals: readonly number[];
  readonly rms: number;
}

/** The fitted material, and how well the curves determine it. */
export interface CalibrationResult {
  /** `failed` if the iterations did not converge; the rest then describes the best point reached. */
  readonly status: 'done' | 'failed';
  readonly failure?: string;
  readonly warnings: readonly string[];
  /** The whole material, for `law.create`. */
  readonly material: Parameters;
  readonly parameters: readonly FittedParameter[];
  /** Sets of parameters whose effects on the curves are the same, or nearly. */
  readonly confounded: readonly (readonly string[])[];
  readonly curves: readonly CurveFit[];
  /** The weighted root mean square of the residuals. */
  readonly rms: number;
  readonly startRms: number;
  readonly iterations: number;
}
