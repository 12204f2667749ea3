import {
  acceptStep,
  createResponse,
  createStep,
  type Law,
  NOT_GIVEN,
  type Response,
  type Step,
  type StepStatus,
  startingTemperature,
} from '@asterion/kernel';
import { difference, norm } from '@asterion/kernel/vectors';
import type { Trial } from './options.ts';

const MOST_CALLS_TO_SETTLE = 50;

export const distance = (a: Float64Array, b: Float64Array): number => norm(difference(a, b));

export function settle(law: Law, step: Step, response: Response): StepStatus {
  let status = law.integrate(step, response);
  for (let call = 1; status === 'unsettled' && call < MOST_CALLS_TO_SETTLE; call++)
    status = law.integrate(step, response);
  return status;
}

export const copyStep = (step: Step): Step => ({
  strain: step.strain.slice(),
  strainIncrement: step.strainIncrement.slice(),
  stress: step.stress.slice(),
  state: step.state.slice(),
  timeStep: step.timeStep,
  start: { ...step.start },
  end: { ...step.end },
  memory: step.memory.slice(),
});

/** The law's answer to a step, which is left as it is; undefined unless it converges. */
export function answer(law: Law, step: Step): Response | undefined {
  const response = createResponse(law);
  return settle(law, copyStep(step), response) === 'converged' ? response : undefined;
}

export interface Visit {
  /** As it was before the law saw it. */
  readonly step: Step;
  readonly response: Response;
}

/** The last step of each segment, cut into `parts`. A law may fail a step: the walk ends there. */
export function walk(law: Law, { path, elementSize = NOT_GIVEN }: Trial, parts = 1): Visit[] {
  const [step, response] = [createStep(law), createResponse(law)];
  const { start, end } = step;
  start.temperature = startingTemperature(law, path[0].temperature ?? NOT_GIVEN);
  start.waterContent = path[0].waterContent ?? NOT_GIVEN;
  start.hydration = path[0].hydration ?? NOT_GIVEN;
  start.elementSize = end.elementSize = elementSize;
  const visits: Visit[] = [];
  for (const { strain, duration, temperature = NOT_GIVEN, waterContent = NOT_GIVEN, hydration = NOT_GIVEN } of path) {
    step.strainIncrement.set(strain.map((value) => value / parts));
    step.timeStep = duration / parts;
    for (let left = parts; left > 0; left--) {
      end.temperature = start.temperature + (temperature - start.temperature) / left;
      end.waterContent = start.waterContent + (waterContent - start.waterContent) / left;
      end.hydration = start.hydration + (hydration - start.hydration) / left;
      const before = left === 1 ? copyStep(step) : undefined;
      if (settle(law, step, response) !== 'converged') return visits;
      if (before) visits.push({ step: before, response: structuredClone(response) });
      acceptStep(step, response);
    }
  }
  return visits;
}

export function elasticTangentOf(law: Law, step: Step): Float64Array {
  const tangent = new Float64Array(36);
  law.elasticTangent(step.end, tangent);
  return tangent;
}

/** The largest stress of a walk, or a small part of the elastic one if the material carries next to nothing. */
export function stressScale(law: Law, trial: Trial, visits: readonly Visit[]): number {
  if (visits.length === 0) return 1;
  const floor = 1e-3 * elasticTangentOf(law, visits[0].step)[0] * trial.strainScale;
  return Math.max(floor, ...visits.map(({ response }) => norm(response.stress)));
}

/** The largest gap, or 0 of none. NaN wins. */
export const worstOf = (gaps: readonly number[]): number => Math.max(0, ...gaps);
