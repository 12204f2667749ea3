import type { Pool } from '@asterion/sparse';
import { abortChecker } from '../turns.ts';
import type { ThermalProblem, ThermalResult, ThermalSolution } from './problem.ts';
import { type ThermalSnapshot, ThermalSolver } from './thermal-solver.ts';

/** What `solveThermal` can `resume` from. It is plain data, and its layout is not part of the interface. */
export type ThermalCheckpoint = ThermalSnapshot;

/** The step that is about to be solved. */
export interface ThermalProgress {
  /** Counted from 1; 0 at time 0. */
  readonly step: number;
  readonly steps: number;
  readonly time: number;
}

/** How to follow, stop and resume a thermal run. */
export interface ThermalOptions {
  /** Threads for the linear solver. */
  readonly pool?: Pool;
  /** Called once the input has been accepted, before anything is solved. */
  readonly onStart?: (solution: ThermalSolution) => void;
  /** Called for each row of the history. */
  readonly onStep?: (solution: ThermalSolution, row: readonly number[]) => void | Promise<void>;
  readonly onProgress?: (progress: ThermalProgress) => void;
  /** Called after `onStep`; `save` gives plain data for `resume`. */
  readonly onCheckpoint?: (time: number, save: () => ThermalCheckpoint, isLast: boolean) => void;
  /** Goes on from a checkpoint of the same problem; the history then holds only the later rows. */
  readonly resume?: ThermalCheckpoint;
  /** False leaves the rows to `onStep`, so that memory does not grow with the steps. */
  readonly keepHistory?: boolean;
  /** Looked at between steps; aborting rejects with its reason. */
  readonly signal?: AbortSignal;
}

/** Solves steady or transient heat conduction. Bad input throws an `InputError`. */
export async function solveThermal(problem: ThermalProblem, options: ThermalOptions = {}): Promise<ThermalResult> {
  const { onStart, onStep, onCheckpoint, onProgress, signal, resume, keepHistory = true } = options;
  const solver = new ThermalSolver(problem, options);
  const { solution, summary, warnings } = solver;
  const instants = [...new Set([0, ...solver.instants])];
  const steps = instants.length - 1;
  const checkAbort = abortChecker(signal);
  const rows: number[][] = [];
  if (resume) solver.restore(resume);
  onStart?.(solution);
  for (const [step, time] of instants.entries()) {
    if (resume && time <= solution.time) continue;
    await checkAbort();
    onProgress?.({ step, steps, time });
    solver.advance(time);
    const row = solver.readRow();
    if (keepHistory) rows.push(row);
    await onStep?.(solution, row);
    onCheckpoint?.(time, () => solver.save(), step === steps);
  }
  return { summary, warnings, history: { columns: solution.columns, rows }, solution };
}
