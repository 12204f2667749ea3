/** `rel` scales the tolerance by the size of the reference; `abs` takes it as it is. */
export type Mode = 'rel' | 'abs';

/**
 * Where a reference comes from: a closed form; a book, an experiment or another code; Code_Aster's computed value; or
 * an independent computation that is not published.
 */
export type Basis = 'analytic' | 'external' | 'code_aster' | 'derived';

/** An informative row is shown and never required. */
export type Expected = readonly [
  check: string,
  reference: number,
  tolerance: number,
  mode: Mode,
  basis: Basis,
  informative?: 'informative',
];

/** A plot for the dashboard. */
export interface Curve {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** Both axes are logarithmic, as for a convergence study. */
  readonly log?: boolean;
  /** One unit is as long on both axes, as for a path or an orbit. */
  readonly equalAxes?: boolean;
  readonly series: readonly CurveSeries[];
}

export interface CurveSeries {
  readonly name: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly isReference?: boolean;
  /** The points stand alone, and are not joined. */
  readonly isScatter?: boolean;
}

/** How a law went through the test kit. */
export interface KitRun {
  /** Missing if the kit refused to run. */
  readonly seed?: number;
  /** Its tangent is a secant, not the consistent one. */
  readonly secant?: true;
  /** Why the model itself lacks a property, by property. */
  readonly declared: Readonly<Record<string, string>>;
  /** The trial that breaks a property, by property. */
  readonly failures: Readonly<Record<string, string>>;
}

export interface CaseContext {
  /** The bytes of one of the case's `dataFiles`. */
  data(name: string): Uint8Array;
  plot(curve: Curve): void;
}

/** Computed values by check name. */
export type Values = Readonly<Record<string, number>>;

/** A module `cases/AREA/NAME.ts` exports `cases: VerificationCase[]`. */
export interface VerificationCase {
  readonly name: string;
  /** The package that the case verifies, without its scope. */
  readonly package: string;
  readonly problem: string;
  readonly source: string;
  /** Such as a substitute material or an inferred geometry. */
  readonly caveats?: readonly string[];
  /** Third-party files, taken from `--data DIR/AREA/data/`. Without them the case is skipped. */
  readonly dataFiles?: readonly string[];
  readonly expected: readonly Expected[];
  /** Why a check is out of reach, by check name. It is still reported as failed, but does not fail the run. */
  readonly knownGaps?: Readonly<Record<string, string>>;
  /** Set by `testKitCase`: the checks are properties of a law, and have no reference of their own. */
  readonly testKit?: KitRun;
  compute(context: CaseContext): Values | Promise<Values>;
}
