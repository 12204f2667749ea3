import { rounded } from '@asterion/kernel';
import type { StaticProblem } from './problem.ts';
import type { Attempt, StaticOptions, StaticResult } from './result.ts';
import { StaticSolver } from './static-solver.ts';
import { abortChecker } from './turns.ts';

/**
 * Follows a structure through its loading history. Bad input throws an `InputError`; a step that cannot be solved
 * gives the status `failed`, with everything that converged before it.
 */
export async function solveStatic(problem: StaticProblem, options: StaticOptions = {}): Promise<StaticResult> {
  const { onStart, onStep, onAttempt, onCheckpoint, onProgress, signal, resume, keepHistory = true } = options;
  const solver = new StaticSolver(problem, options);
  const { solution, instants, summary } = solver;
  const checkAbort = abortChecker(signal);
  const convergence: Attempt[] = [];
  const rows: number[][] = [];
  const reach = async (time: number, step: number) => {
    await checkAbort();
    const { attempts, failure } = solver.advance(time, (progress) =>
      onProgress?.({ ...progress, step, steps: instants.length }),
    );
    if (keepHistory) convergence.push(...attempts);
    for (const attempt of attempts) onAttempt?.(attempt);
    return failure;
  };

  if (resume) solver.restore(resume.path);
  onStart?.(solution);
  let failure = await reach(0, 0);
  const initialRow = resume?.initialRow ?? (failure ? undefined : solver.readRow());
  for (const [i, time] of instants.entries()) {
    if (failure || solver.isOnBound) break;
    const before = solution.time;
    if (resume && time <= before) continue;
    failure = await reach(time, i + 1);
    if (failure && solution.time === before) break;
    const row = solver.readRow();
    if (keepHistory) rows.push(row);
    await onStep?.(solution, row);
    const isLast = i === instants.length - 1 || solver.isOnBound;
    if (!failure) onCheckpoint?.(solution.time, () => ({ path: solver.save(), initialRow }), isLast);
  }

  const bound = `The load factor reached its bound, ${solution.loadFactor}, at time ${rounded(solution.time, 4)}: the run ends there.`;
  return {
    status: failure ? 'failed' : 'done',
    failure,
    summary,
    warnings: [...solver.warnings, ...(solver.isOnBound ? [bound] : [])],
    history: { columns: solution.columns, rows },
    initialRow,
    convergence,
    solution,
  };
}
