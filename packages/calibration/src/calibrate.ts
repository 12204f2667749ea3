import { AnalysisError, checkedChoice, checkedCount, InputError, type Law, within } from '@asterion/kernel';
import { describe, doubtsOf, stepWarnings } from './diagnosis.ts';
import { attempt, Experiment } from './experiment.ts';
import { type Box, minimise } from './least-squares.ts';
import { sumOfSquares } from './measures.ts';
import type { CalibrationData, CalibrationOptions, CalibrationProblem } from './problem.ts';
import type { CalibrationResult, CurveFit } from './result.ts';
import { uncertaintyAt } from './uncertainty.ts';
import { type Unknown, unknownsOf } from './unknowns.ts';

function experimentsOf({ curves, residuals = 'scaled' }: CalibrationData): Experiment[] {
  checkedChoice(residuals, 'residuals', ['scaled', 'relative']);
  if (curves.length === 0) throw new InputError('Give at least one curve.', { path: ['curves'] });
  return curves.map((curve, i) => within(['curves', i], () => new Experiment(curve, i, residuals)));
}

const compare = (experiments: readonly Experiment[], law: Law): CurveFit[] =>
  experiments.map((experiment, i) => within(['curves', i], () => experiment.compare(experiment.simulate(law))));

/** The residuals that count, weighted so that their norm is their root mean square. */
function weighted(experiments: readonly Experiment[], fits: readonly CurveFit[]): number[] {
  const counted = fits.map(({ residuals }) => residuals.filter((residual) => !Number.isNaN(residual)));
  const total = counted.reduce((sum, { length }, i) => sum + length * experiments[i].weight, 0);
  return counted.flatMap((residuals, i) =>
    residuals.map((residual) => residual * Math.sqrt(experiments[i].weight / total)),
  );
}

const rmsOf = (residuals: readonly number[]) => Math.sqrt(sumOfSquares(residuals));

/** The weighted root mean square of the residuals of a given law, such as on curves that were kept out of its fit. */
export function misfit(law: Law, data: CalibrationData): number {
  const experiments = experimentsOf(data);
  return rmsOf(weighted(experiments, compare(experiments, law)));
}

/** Fits parameters to curves by bounded least squares. Throws an `AnalysisError` if the start cannot follow a curve. */
export function calibrate(
  problem: CalibrationProblem,
  { onProgress, signal }: CalibrationOptions = {},
): CalibrationResult {
  const maxIterations = checkedCount(problem.maxIterations ?? 200, 'maxIterations');
  const experiments = experimentsOf(problem);
  const { material, unknowns } = unknownsOf(problem);
  const toX = (pick: (unknown: Unknown) => number) =>
    unknowns.map((unknown) => Math.asinh(pick(unknown) / unknown.scale));
  const [low, high] = [toX(({ min }) => min), toX(({ max }) => max)];
  const valuesAt = (x: readonly number[]) =>
    unknowns.map(({ min, max, scale }, j) => (x[j] <= low[j] ? min : x[j] >= high[j] ? max : scale * Math.sinh(x[j])));
  function lawAt(x: readonly number[]): Law {
    for (const [j, value] of valuesAt(x).entries()) unknowns[j].set(value);
    return within(['material'], () => problem.law.create(material));
  }
  const box: Box = {
    low,
    high,
    residuals(x) {
      signal?.throwIfAborted();
      return attempt(() => weighted(experiments, compare(experiments, lawAt(x))));
    },
  };

  const x = toX(({ start }) => start);
  const residuals = weighted(experiments, checkStart(experiments, lawAt(x)));
  if (residuals.length <= x.length) {
    throw new InputError(`${x.length} parameters need more than ${residuals.length} points: fit fewer.`, {
      path: ['fit'],
    });
  }
  const minimum = minimise(box, { x, residuals }, maxIterations, (iteration, now) =>
    onProgress?.({ iteration, rms: rmsOf(now) }),
  );
  const uncertainty = uncertaintyAt(box, minimum);
  const parameters = describe(unknowns, valuesAt(minimum.x), uncertainty);
  const named = (set: readonly number[]) => set.map((j) => unknowns[j].name);
  const confounded = [...uncertainty.blind, ...uncertainty.correlated].filter((set) => set.length > 1).map(named);
  const law = lawAt(minimum.x);
  const curves = compare(experiments, law);
  const failure = {
    converged: undefined,
    exhausted: `The fit has not converged after ${maxIterations} iterations. Fit fewer parameters, bound them, or raise maxIterations.`,
    blocked:
      'The fit stopped where the law refuses its parameters or cannot follow a curve. Bound the parameters, or change their start.',
  }[minimum.outcome];
  return {
    ...(failure ? { status: 'failed', failure } : { status: 'done' }),
    warnings: [...(law.warnings ?? []), ...doubtsOf(parameters, confounded), ...stepWarnings(experiments, curves, law)],
    material,
    parameters,
    confounded,
    curves,
    rms: rmsOf(minimum.residuals),
    startRms: rmsOf(residuals),
    iterations: minimum.iterations,
  };
}

function checkStart(experiments: readonly Experiment[], law: Law): CurveFit[] {
  let fits: CurveFit[];
  try {
    fits = compare(experiments, law);
  } catch (error) {
    throw error instanceof AnalysisError
      ? new AnalysisError(`The starting parameters cannot follow ${error.message}`)
      : error;
  }
  for (const [i, experiment] of experiments.entries()) {
    if (experiment.curve.time || experiment.gap(fits[i].computed, experiment.simulate(law, { slowness: 100 })) < 1e-8)
      continue;
    throw new InputError(`The law ${law.definition.name} depends on the rate: give the times of this curve.`, {
      path: ['curves', i],
    });
  }
  return fits;
}
