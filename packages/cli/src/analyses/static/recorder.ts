import type { Attempt, Solution, StaticResult } from '@asterion/fem';
import type { Context, TableWriter } from '../../analysis.ts';
import type { StaticStudy } from './schema/index.ts';

/** Follows a solve and emits one kind of output. */
export interface Recorder {
  attempt?(attempt: Attempt): void;
  /** After each converged step; `row` is that of the history. */
  step?(row: readonly number[]): void;
  /** After the last step that converged, whether or not it was the last one asked for. */
  finish?(result: StaticResult): void;
  /** After that, for each of the study's variants. */
  compare?(name: string, result: StaticResult): void;
}

/** Checks its part of the study, and emits nothing yet. `solution` and `history` move on with the solver. */
export type StartRecorder = (
  study: StaticStudy,
  solution: Solution,
  context: Context,
  history: TableWriter,
) => Recorder;
