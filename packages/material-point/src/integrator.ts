import {
  acceptStep,
  type Behaviour,
  contract,
  copyConditions,
  createResponse,
  createStep,
  type Response,
  type Step,
  type Tangent,
} from '@asterion/kernel';

const MOST_CALLS_TO_SETTLE = 50;

/** The stress at the end of a step and its true derivative, whatever the law's tangent and number of sub-steps. */
export class Integrator {
  private readonly law: Behaviour;
  private readonly subSteps: number;
  private readonly part: Step;
  private readonly probe: Response;
  private readonly differences: Tangent = new Float64Array(36);

  constructor(law: Behaviour, subSteps: number) {
    this.law = law;
    this.subSteps = subSteps;
    this.part = createStep(law);
    this.probe = { ...createResponse(law), wantTangent: false };
  }

  /** False if the law fails. */
  integrate(step: Step, response: Response): boolean {
    const { part, subSteps } = this;
    if (subSteps === 1) return this.settle(step, response);
    const { start, end } = step;
    part.strain.set(step.strain);
    part.stress.set(step.stress);
    part.state.set(step.state);
    part.memory.set(step.memory);
    part.timeStep = step.timeStep / subSteps;
    for (let i = 0; i < 6; i++) part.strainIncrement[i] = step.strainIncrement[i] / subSteps;
    copyConditions(start, part.start);
    copyConditions(end, part.end);
    for (let left = subSteps - 1; left >= 0; left--) {
      part.end.temperature = end.temperature - (left / subSteps) * (end.temperature - start.temperature);
      part.end.waterContent = end.waterContent - (left / subSteps) * (end.waterContent - start.waterContent);
      part.end.hydration = end.hydration - (left / subSteps) * (end.hydration - start.hydration);
      if (!this.settle(part, response)) return false;
      acceptStep(part, response);
    }
    return true;
  }

  /** ∂σ/∂Δε of the step just integrated: the law's own tangent if it is that, else forward differences of size `h`. */
  derivative(step: Step, response: Response, h: number): Tangent {
    if (this.subSteps === 1 && this.law.traits.tangent === 'consistent') return response.tangent;
    const { probe, differences } = this;
    for (let j = 0; j < 6; j++) {
      const increment = step.strainIncrement[j];
      step.strainIncrement[j] += h;
      const succeeded = this.integrate(step, probe);
      step.strainIncrement[j] = increment;
      if (!succeeded) return response.tangent;
      for (let i = 0; i < 6; i++) differences[6 * i + j] = (probe.stress[i] - response.stress[i]) / h;
    }
    return differences;
  }

  private settle(step: Step, response: Response): boolean {
    for (let call = 0; call < MOST_CALLS_TO_SETTLE; call++) {
      const status = this.law.integrate(step, response);
      if (status !== 'unsettled')
        return status === 'converged' && Number.isFinite(contract(response.stress, response.stress));
    }
    return false;
  }
}
