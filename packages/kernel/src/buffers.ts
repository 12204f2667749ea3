import type { Behaviour } from './law.ts';
import { stateSize } from './state.ts';
import { copyConditions, createConditions, type Response, type Step } from './step.ts';

/** The first step of a virgin point, with nothing imposed yet. */
export function createStep(law: Behaviour): Step {
  return {
    strain: new Float64Array(6),
    strainIncrement: new Float64Array(6),
    stress: new Float64Array(6),
    state: new Float64Array(stateSize(law.stateVariables)),
    timeStep: 0,
    start: createConditions(),
    end: createConditions(),
    memory: new Float64Array(law.memorySize ?? 0),
  };
}

export function createResponse(law: Behaviour): Response {
  return {
    stress: new Float64Array(6),
    state: new Float64Array(stateSize(law.stateVariables)),
    tangent: new Float64Array(36),
    wantTangent: true,
  };
}

/** Makes the end of `step` the start of the next one. The strain increment and the time step stay as they are. */
export function acceptStep(step: Step, response: Response): void {
  for (let i = 0; i < 6; i++) step.strain[i] += step.strainIncrement[i];
  step.stress.set(response.stress);
  step.state.set(response.state);
  copyConditions(step.end, step.start);
}
