import { type Solution, type StaticProgress, solveStatic } from '@asterion/fem';
import { AnalysisError } from '@asterion/kernel';
import { createPool } from '@asterion/sparse/node';
import type { Context } from '../../analysis.ts';
import { fieldFiles } from './field-files.ts';
import { loadDisplacement } from './figures/load-displacement.ts';
import { pictures } from './figures/pictures.ts';
import { probeCurves } from './figures/probe-curves.ts';
import { problemOf } from './problem.ts';
import type { Recorder, StartRecorder } from './recorder.ts';
import type { StaticStudy } from './schema/index.ts';
import { tables } from './tables.ts';

/** The outputs, one a line, in the order of the report. */
const RECORDERS: readonly StartRecorder[] = [
  tables, // first, so that a step's row is kept even if its files cannot be written
  fieldFiles,
  loadDisplacement,
  pictures,
  probeCurves,
];

export async function run(study: StaticStudy, context: Context): Promise<void> {
  context.progress('Preparing the model');
  const problem = await problemOf(study, context);
  let recorders: Recorder[] | undefined;
  const started = (solution: Solution) => {
    recorders ??= RECORDERS.map((start) => start(study, solution, context));
    return recorders;
  };
  const pool = createPool(context.threads);
  try {
    const result = await solveStatic(problem, {
      pool,
      onProgress: (progress) => showProgress(progress, context),
      onStep(solution, row) {
        for (const recorder of started(solution)) recorder.step?.(row);
      },
    });
    for (const warning of result.warnings) context.warn(warning);
    for (const recorder of started(result.solution)) recorder.finish?.(result);
    if (result.status === 'failed') throw new AnalysisError(result.failure);
  } finally {
    pool.close();
  }
}

function showProgress({ step, steps, time, iteration, residual }: StaticProgress, context: Context): void {
  const where = `step ${step}/${steps}, time ${Number(time.toPrecision(4))}, iteration ${iteration}`;
  context.progress(`${where}, residual ${residual.toExponential(1)}`, Math.max(step - 1, 0) / steps);
}
