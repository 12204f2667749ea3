import type { Pool } from '@asterion/sparse';
import { abortChecker } from '../turns.ts';
import type { ThermalProblem, ThermalResult, ThermalSolution } from './problem.ts';
import { ThermalSolver } from './thermal-solver.ts';

export interface ThermalOptions {
  readonly pool?: Pool;
  /** Called for each row of the history. */
  readonly onStep?: (solution: ThermalSolution, row: readonly number[]) => void | Promise<void>;
  readonly onProgress?: (progress: { readonly step: number; readonly steps: number; readonly time: number }) => void;
  /** Looked at between steps; aborting rejects with its reason. */
  readonly signal?: AbortSignal;
}

/** Solves steady or transient heat conduction. Bad input throws an `InputError`. */
export async function solveThermal(problem: ThermalProblem, options: ThermalOptions = {}): Promise<ThermalResult> {
  const solver = new ThermalSolver(problem, options);
  const { solution, summary, warnings } = solver;
  const instants = [...new Set([0, ...solver.instants])];
  const checkAbort = abortChecker(options.signal);
  const rows: number[][] = [];
  for (const [step, time] of instants.entries()) {
    await checkAbort();
    options.onProgress?.({ step, steps: instants.length - 1, time });
    solver.advance(time);
    rows.push(solver.readRow());
    await options.onStep?.(solution, rows[step]);
  }
  return { summary, warnings, history: { columns: solution.columns, rows }, solution };
}
