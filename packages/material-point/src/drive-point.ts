import { inTrueStress } from '@asterion/finite-strain';
import {
  acceptStep,
  COMPONENTS,
  checkedCount,
  componentsOf,
  createResponse,
  rounded,
  type Step,
} from '@asterion/kernel';
import { largestMagnitude } from '@asterion/kernel/vectors';
import { createDerivatives } from './derivative.ts';
import { equationsOf } from './equations.ts';
import { firstStep, releaseWarnings } from './initial-state.ts';
import { Integrator } from './integrator.ts';
import { gradientPath } from './large-strain.ts';
import { type Interval, Loading } from './loading.ts';
import { MixedStep } from './mixed-step.ts';
import type { PointOptions, PointProblem } from './problem.ts';
import { type PointResult, Recorder } from './result.ts';
import { settingsOf } from './settings.ts';

/** Drives a law along a path. Bad input throws an `InputError`; a path that the material cannot follow is a status. */
export function drivePoint(problem: PointProblem, options: PointOptions = {}): PointResult {
  const { law, displacementGradient } = problem;
  if (!displacementGradient)
    return follow(law.traits.finiteStrain ? { ...problem, law: inTrueStress(law) } : problem, options);
  const path = gradientPath(problem);
  const result = follow(path.problem, options);
  for (const row of result.history.rows) path.toTrue(row as number[]);
  return result;
}

function follow(problem: PointProblem, { onStep, onProgress, signal }: PointOptions): PointResult {
  const { law, subSteps = 1 } = problem;
  const settings = settingsOf(problem.newton);
  const equations = equationsOf(problem);
  const step = firstStep(problem);
  const response = createResponse(law);
  const warnings = releaseWarnings(equations, step);
  const loading = new Loading(problem, equations, step);
  const integrator = new Integrator(law, checkedCount(subSteps, 'subSteps', 10_000));
  const solver = new MixedStep(law, integrator, equations, settings);
  const derivatives = createDerivatives(problem, equations);
  const recorder = new Recorder(law, derivatives);
  const memory = step.memory.slice();
  let time = 0;
  let cuts = 0;
  let failure: string | undefined;

  /** Goes from one share of an interval to another, by halves if need be. */
  function advance(interval: Interval, from: number, to: number, depth: number): boolean {
    const duration = interval.to - interval.from;
    step.timeStep = (to - from) * duration;
    loading.impose(interval, to, step);
    if (solver.solve(step, response, loading.values)) {
      if (!derivatives.every((derivative) => derivative.advance(step, response, loading.values))) {
        failure = `The sensitivities do not exist beyond time ${time}, where the tangent is singular: end the path there.`;
        return false;
      }
      time = to === 1 ? interval.end : interval.start + to * duration;
      onStep?.(step, response, time);
      acceptStep(step, response);
      memory.set(step.memory);
      return true;
    }
    step.memory.set(memory);
    if (depth >= settings.maxCuts) return false;
    cuts++;
    const middle = (from + to) / 2;
    return advance(interval, from, middle, depth + 1) && advance(interval, middle, to, depth + 1);
  }

  for (const [i, interval] of loading.intervals.entries()) {
    signal?.throwIfAborted();
    if (!advance(interval, 0, 1, 0)) failure ??= describeFailure(time, step, problem);
    if (!failure || i === 0 || time > interval.start) recorder.add(time, step);
    if (failure) break;
    onProgress?.({ time, share: (i + 1) / loading.intervals.length });
  }
  const { columns, rows } = recorder;
  return {
    ...(failure ? { status: 'failed', failure } : { status: 'done' }),
    warnings,
    history: { columns, rows },
    summary: { steps: rows.length - 1, iterations: solver.iterations, cuts },
    column: (name) => recorder.column(name),
  };
}

function describeFailure(time: number, step: Step, { stress: imposed = {} }: PointProblem): string {
  const stress = componentsOf(step.stress);
  const size = largestMagnitude(step.stress);
  const loaded = COMPONENTS.filter((component) => Math.abs(stress[component]) > 1e-6 * size);
  const load = loaded.map((component) => `sig_${component} = ${rounded(stress[component])}`).join(', ') || 'no stress';
  const cause =
    Object.keys(imposed).length > 0
      ? 'The imposed stress is likely beyond the limit load of the material: lower it, or impose the strain instead.'
      : 'The law fails there or its response snaps back: check its parameters, or raise newton.maxCuts.';
  return `No solution beyond time ${rounded(time)}, reached with ${load}. ${cause}`;
}
