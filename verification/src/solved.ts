import { type StaticOptions, type StaticProblem, type StaticResult, solveStatic } from '@asterion/fem';

/** Solves a static problem that must converge. */
export async function solved(problem: StaticProblem, options?: StaticOptions): Promise<StaticResult> {
  const result = await solveStatic(problem, options);
  if (result.failure) throw new Error(result.failure);
  return result;
}
