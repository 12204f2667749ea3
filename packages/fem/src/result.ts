import type { Field, Mesh } from '@asterion/mesh';
import type { Pool } from '@asterion/sparse';
import type { Probe } from './problem.ts';
import type { PathSnapshot } from './solver/snapshot.ts';

/** A result that a solution can give. */
export interface FieldDescription {
  /** Such as `displacement`, `reaction`, `stress`, `strain`, `von_mises`, or a state variable's name. */
  readonly name: string;
  /** Such as x, y, z, or xx … yz in plain tensor components. A scalar has one, its own name. */
  readonly components: readonly string[];
  /** What a probe calls each component, such as `ux` or `sig_xx`. */
  readonly columns: readonly string[];
  /** Where the values are computed. */
  readonly location: 'node' | 'point';
}

/** Values at the Gauss points, components interleaved. */
export interface PointField {
  readonly name: string;
  readonly components: readonly string[];
  readonly values: Float64Array;
  /** Three per point. */
  readonly positions: Float64Array;
  /** The volume that each point stands for. */
  readonly weights: Float64Array;
  readonly cells: Int32Array;
}

/** A view of some results. It moves on with the solver: read what you want to keep. */
export interface FieldView {
  readonly fields: readonly FieldDescription[];
  /** Zero at nodes where the field does not exist. `displacement` and `reaction` always have three components. */
  nodalField(name: string): Field;
  pointField(name: string): PointField;
  probe(probe: Omit<Probe, 'name'>): number;
}

/** The last converged state. */
export interface Solution extends FieldView {
  readonly time: number;
  /** The factor on the controlled loads; 0 without a control. */
  readonly loadFactor: number;
  /** Those of the history. */
  readonly columns: readonly string[];
  /** The problem's mesh, with mirrored cells reoriented. */
  readonly mesh: Mesh;
  /** The derivatives of the results, by the name of the sensitivity. */
  readonly derivatives: ReadonlyMap<string, FieldView>;
}

/** One try at a step or at a part of one. */
export interface Attempt {
  readonly time: number;
  readonly converged: boolean;
  /** Linear solves. */
  readonly iterations: number;
  /** The relative out-of-balance force at each iterate. */
  readonly residuals: readonly number[];
}

/** How a `StaticSolver` fared on the way to a time. */
export interface Advance {
  readonly attempts: readonly Attempt[];
  /** Why the time was not reached, and what may help. */
  readonly failure?: string;
}

/** An iterate of Newton's method. */
export interface IterationProgress {
  readonly time: number;
  readonly iteration: number;
  /** The relative out-of-balance force. */
  readonly residual: number;
}

/** An iterate of Newton's method, and the step that it belongs to. */
export interface StaticProgress extends IterationProgress {
  /** Counted from 1; 0 while the loads of time 0 are applied. */
  readonly step: number;
  readonly steps: number;
}

/** The state of a `StaticSolver`, for `restore` alone. It is plain data, and its layout is not part of the interface. */
export type StaticSnapshot = PathSnapshot;

/** What `solveStatic` can `resume` from: a snapshot, and what else the run has gathered. It is plain data, and its layout is not part of the interface. */
export interface StaticCheckpoint extends Pick<StaticResult, 'initialRow'> {
  readonly path: StaticSnapshot;
}

/** How to follow, stop and resume a static run. */
export interface StaticOptions {
  /** Threads for the linear solver. */
  readonly pool?: Pool;
  /** Called once every input has been checked, before anything is solved. */
  readonly onStart?: (solution: Solution) => void;
  /** Called for each row of the history. */
  readonly onStep?: (solution: Solution, row: readonly number[]) => void | Promise<void>;
  /** Called for each try at a step. */
  readonly onAttempt?: (attempt: Attempt) => void;
  /** Called after `onStep` at each instant that was reached; during the call, `save` gives a state to resume from. */
  readonly onCheckpoint?: (time: number, save: () => StaticCheckpoint, isLast: boolean) => void;
  /** A state of the same problem, whose `times` may since have been extended. The history starts after it. */
  readonly resume?: StaticCheckpoint;
  /** With `false` the result's `history` and `convergence` stay empty, so that memory does not grow with the steps. */
  readonly keepHistory?: boolean;
  readonly onProgress?: (progress: StaticProgress) => void;
  /** Looked at between steps; aborting rejects with its reason. */
  readonly signal?: AbortSignal;
}

/** The history of a static run, and its last state. */
export interface StaticResult {
  readonly status: 'done' | 'failed';
  /** Where and why the iterations failed, and what may help. */
  readonly failure?: string;
  readonly summary: { readonly nodes: number; readonly cells: number; readonly unknowns: number };
  readonly warnings: readonly string[];
  /** Time, any load factor, the probes and their sensitivities: a row per instant asked for and, after a failure, one for the last state reached. */
  readonly history: { readonly columns: readonly string[]; readonly rows: readonly (readonly number[])[] };
  /** The same columns at time 0, where a curve starts; undefined if that state was not reached. */
  readonly initialRow?: readonly number[];
  readonly convergence: readonly Attempt[];
  readonly solution: Solution;
}
