import { type StaticCheckpoint, type StaticProgress, solveStatic } from '@asterion/fem';
import { AnalysisError, rounded } from '@asterion/kernel';
import { createPool } from '@asterion/sparse/node';
import type { Context } from '../../analysis.ts';
import { crackPath } from './crack-path.ts';
import { fieldFiles } from './field-files.ts';
import { loadDisplacement } from './figures/load-displacement.ts';
import { pictures } from './figures/pictures.ts';
import { probeCurves } from './figures/probe-curves.ts';
import { profiles } from './figures/profiles.ts';
import { checkOptions } from './formulations.ts';
import { limitLoad } from './limit-load.ts';
import { localisation } from './localisation.ts';
import { formulationsOf, problemOf } from './problem.ts';
import type { Recorder, StartRecorder } from './recorder.ts';
import type { StaticStudy } from './schema/index.ts';
import { shellForces } from './shells.ts';
import { tables } from './tables.ts';
import { variantsOf } from './variants.ts';

/** The outputs, one a line, in the order of the report. */
const RECORDERS: readonly StartRecorder[] = [
  tables, // first, so that a step's row is kept even if its files cannot be written
  fieldFiles,
  shellForces,
  limitLoad,
  localisation,
  loadDisplacement,
  crackPath,
  pictures,
  probeCurves,
  profiles,
];

export async function run(study: StaticStudy, context: Context): Promise<void> {
  context.progress('Preparing the model');
  const variants = variantsOf(study);
  checkOptions([study, ...variants.map((variant) => variant.study)].flatMap(formulationsOf), study);
  const problem = await problemOf(study, context);
  const others = await Promise.all(variants.map(({ study, located }) => located(problemOf(study, context))));

  let recorders: Recorder[] = [];
  const pool = createPool(context.threads);
  const onProgress = (progress: StaticProgress) => showProgress(progress, context);
  try {
    const result = await solveStatic(problem, {
      pool,
      onProgress,
      keepHistory: false,
      resume: context.resumed<StaticCheckpoint>(),
      onCheckpoint: context.checkpoint,
      onAttempt(attempt) {
        for (const recorder of recorders) recorder.attempt?.(attempt);
      },
      onStart(solution) {
        const history = context.stepTable('history', solution.columns);
        recorders = RECORDERS.map((start) => start(study, solution, context, history));
      },
      onStep(_, row) {
        for (const recorder of recorders) recorder.step?.(row);
      },
    });
    for (const warning of result.warnings) context.warn(warning);
    for (const recorder of recorders) recorder.finish?.(result);
    if (result.failure) throw new AnalysisError(result.failure);

    for (const [i, { name, located }] of variants.entries()) {
      const other = await located(solveStatic(others[i], { pool, onProgress }));
      for (const warning of other.warnings) context.warn(`Variant ${name}: ${warning}`);
      for (const recorder of recorders) recorder.compare?.(name, other);
      if (other.failure) throw new AnalysisError(`Variant ${name}: ${other.failure}`);
    }
  } finally {
    pool.close();
  }
}

function showProgress({ step, steps, time, iteration, residual }: StaticProgress, context: Context): void {
  const where = `step ${step}/${steps}, time ${rounded(time, 4)}, iteration ${iteration}`;
  context.progress(`${where}, residual ${residual.toExponential(1)}`, Math.max(step - 1, 0) / steps);
}
