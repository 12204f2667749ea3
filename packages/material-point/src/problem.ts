import type { Component, History, Law, Response, Step, TensorComponents, Times } from '@asterion/kernel';

/** Σ strain[c] ε_c + Σ stress[c] σ_c = value, in plain components. */
export interface Relation {
  readonly strain?: TensorComponents;
  readonly stress?: TensorComponents;
  /** 0 if omitted. */
  readonly value?: History;
}

/** The steps and histories from `from` (0 if omitted) to the last instant are run `count` times in all. */
export interface Cycles {
  readonly count: number;
  readonly from?: number;
}

/** What to differentiate the history by: a `parameter` of the law, or a factor on the imposed component `load`. */
export interface PointSensitivity {
  readonly parameter?: string;
  readonly load?: string;
  /** As it stands in column names; the parameter or the component if omitted. */
  readonly name?: string;
}

/** xy is ∂u_x/∂y. */
export const GRADIENT_COMPONENTS = ['xx', 'xy', 'xz', 'yx', 'yy', 'yz', 'zx', 'zy', 'zz'] as const;

/** Of Newton's method on each step. */
export interface PointSettings {
  /** On the imposed stresses, relative to the stresses of the step. */
  readonly tolerance: number;
  readonly maxIterations: number;
  /** How many times a step may be halved. */
  readonly maxCuts: number;
}

/** A law, and the path along which to drive it. */
export interface PointProblem {
  readonly law: Law;
  readonly times: Times;
  /** Total strains, in plain components. With a finite-strain law: true strains and Cauchy stresses, with no rotation. */
  readonly strain?: Partial<Record<Component, History>>;
  /** A component that is neither imposed nor named by a relation is stress-free. */
  readonly stress?: Partial<Record<Component, History>>;
  /** As many as they name components that are not imposed. */
  readonly relations?: readonly Relation[];
  /** For a finite-strain law, in place of the three above: F − 1, whose omitted components are zero. */
  readonly displacementGradient?: Partial<Record<(typeof GRADIENT_COMPONENTS)[number], History>>;
  /** A plain name stands for `{ parameter }`. Each adds the columns `d_COLUMN_d_NAME` to the history. */
  readonly sensitivities?: readonly (string | PointSensitivity)[];
  readonly temperature?: History;
  readonly waterContent?: History;
  readonly hydration?: History;
  /** For a law that smears a crack over a length. */
  readonly elementSize?: number;
  readonly initialStress?: TensorComponents;
  readonly initialStrain?: TensorComponents;
  /** By the names of the history's columns; an omitted one is zero. */
  readonly initialState?: Readonly<Record<string, number>>;
  readonly cycles?: number | Cycles;
  /** The law integrates each step in this many equal parts of its strain increment. */
  readonly subSteps?: number;
  readonly newton?: Partial<PointSettings>;
}

/** Ways to watch a run, or to stop it. */
export interface PointOptions {
  /** After each converged step, and each part of one that was cut. The buffers are reused. */
  onStep?(step: Step, response: Response, time: number): void;
  /** With each row of the history. */
  onProgress?(progress: { readonly time: number; readonly share: number }): void;
  readonly signal?: AbortSignal;
}
