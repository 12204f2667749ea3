import { acceptStep, createResponse, type Law, type Response, type Step } from '@asterion/kernel';
import type { Trial } from './options.ts';
import { answer, copyStep, settle, walk } from './walk.ts';

const inputsOf = ({ strain, strainIncrement, stress, state, timeStep, start, end }: Step) => [
  ...strain,
  ...strainIncrement,
  ...stress,
  ...state,
  timeStep,
  ...Object.values(start),
  ...Object.values(end),
];
const resultsOf = ({ stress, state }: Response) => [...stress, ...state];
const same = (a: readonly number[], b: readonly number[]) =>
  a.every((value, i) => value === b[i] || Object.is(value, b[i]));

/**
 * The number of steps that alter their input, or whose result depends on anything else: on what the buffers held, on
 * the calls before, or on whether a tangent is wanted.
 */
export function impureSteps(law: Law, trial: Trial): number {
  return walk(law, trial)
    .reverse()
    .filter(({ step, response }) => {
      const [again, dirty] = [copyStep(step), { ...createResponse(law), wantTangent: false }];
      for (const buffer of [dirty.stress, dirty.state, dirty.tangent]) buffer.fill(Number.NaN);
      settle(law, again, dirty);
      return !same(inputsOf(step), inputsOf(again)) || !same(resultsOf(response), resultsOf(dirty));
    }).length;
}

/** Factors on a step's strain increment and duration. */
const EXTREMES = [
  [1, 0],
  [0, 1],
  [0, 1e12],
  [1e-300, 1e-300],
  [1e3, 1],
  [1e3, 1e12],
  [1e9, 1e-9],
  [1e200, 1],
];

const isSound = (response: Response) => [...resultsOf(response), ...response.tangent].every(Number.isFinite);

/** The number of extreme steps that claim to converge to something not finite, and of empty steps that fail. */
export function uncleanSteps(law: Law, trial: Trial): number {
  const verdicts = walk(law, trial).flatMap(({ step, response }) => {
    const scaled = (from: Step, [strain, time]: number[]) =>
      answer(law, {
        ...from,
        strainIncrement: from.strainIncrement.map((value) => strain * value),
        timeStep: time * from.timeStep,
      });
    const next = copyStep(step);
    acceptStep(next, response);
    const rest = scaled(next, [0, 0]);
    const extremes = EXTREMES.map((factors) => scaled(step, factors));
    return [rest !== undefined && isSound(rest), ...extremes.map((result) => !result || isSound(result))];
  });
  return verdicts.filter((isClean) => !isClean).length;
}
