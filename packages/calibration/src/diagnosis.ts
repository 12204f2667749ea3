import { type Law, rounded } from '@asterion/kernel';
import { attempt, type Experiment } from './experiment.ts';
import type { CurveFit, FittedParameter } from './result.ts';
import type { Uncertainty } from './uncertainty.ts';
import type { Unknown } from './unknowns.ts';

/** Time steps matter if halving them changes a curve by this much, and by more than half of its misfit. */
const STEP_EFFECT = 1e-3;

export function describe(
  unknowns: readonly Unknown[],
  values: readonly number[],
  { errors, onBound }: Uncertainty,
): FittedParameter[] {
  return unknowns.map(({ name, start, scale }, j) => {
    const [value, error] = [values[j], errors[j]];
    if (error === undefined)
      return { name, start, value, standardError: undefined, status: onBound[j] ? 'on a bound' : 'undetermined' };
    return { name, start, value, standardError: error * Math.hypot(scale, value), status: 'fitted' };
  });
}

export function doubtsOf(parameters: readonly FittedParameter[], confounded: readonly string[][]): string[] {
  const own = parameters.flatMap(({ name, value, standardError = 0, status }) => {
    if (status === 'on a bound')
      return `${name} ended on its bound ${rounded(value)}: the curves ask for a value beyond it.`;
    if (confounded.some((set) => set.includes(name))) return [];
    if (status === 'undetermined')
      return `${name} has no effect on the curves: fix it, or add a test that brings it out.`;
    return standardError > Math.abs(value)
      ? `The standard error of ${name} exceeds its value: the curves hardly determine it.`
      : [];
  });
  return [
    ...confounded.map(
      (set) => `The curves cannot tell ${set.join(', ')} apart: fix one of them, or add another kind of test.`,
    ),
    ...own,
  ];
}

/** A fit absorbs the error of coarse steps into the parameters, which then misbehave with other steps. */
export function stepWarnings(experiments: readonly Experiment[], fits: readonly CurveFit[], law: Law): string[] {
  return experiments.flatMap((experiment, i) => {
    const change = attempt(() => experiment.gap(fits[i].computed, experiment.simulate(law, { halved: true }))) ?? 0;
    if (change < Math.max(STEP_EFFECT, fits[i].rms / 2)) return [];
    return `Halving the steps of ${experiment.name} changes it by ${(100 * change).toPrecision(2)}%, so the parameters depend on them: raise its "steps".`;
  });
}
