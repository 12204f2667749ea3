import { type StaticOptions, type StaticProblem, type StaticResult, solveStatic } from '@asterion/fem';
import type { Values } from './case.ts';

/** Solves a static problem that must converge. */
export async function solved(problem: StaticProblem, options?: StaticOptions): Promise<StaticResult> {
  const result = await solveStatic(problem, options);
  if (result.failure) throw new Error(result.failure);
  return result;
}

/** Every probe at every step, as `NAME.LABEL`. */
export const probeValues = ({ columns, rows }: StaticResult['history'], label: (time: number) => string): Values =>
  Object.fromEntries(
    rows.flatMap(([time, ...row]) => row.map((value, i) => [`${columns[i + 1]}.${label(time)}`, value])),
  );
