/** Two figures of the same run, whose quotient `value / baseline` is held against a target. */
export interface Ratio {
  /** Such as `wall time, against CalculiX`. */
  readonly name: string;
  readonly value: number;
  readonly baseline: number;
  readonly unit: string;
  /** Bounds on the quotient; without any, it is only shown. */
  readonly atMost?: number;
  readonly atLeast?: number;
}

export interface SuiteContext {
  /** An empty folder, removed afterwards. */
  readonly folder: string;
  ratio(ratio: Ratio): void;
  /** A figure with no baseline, or the reason why a comparison was not made. */
  note(text: string): void;
}

/** A module `suites/NAME.ts` exports `suites: Suite[]`. */
export interface Suite {
  readonly name: string;
  readonly description: string;
  /** Too long or too large for every run: it runs only when it is named. */
  readonly onRequest?: boolean;
  run(context: SuiteContext): void | Promise<void>;
}
