import {
  acceptStep,
  contract,
  createResponse,
  createStep,
  differentiateLaw,
  InputError,
  type Law,
  type Response,
  type Step,
  type StepDerivative,
  unknownName,
  within,
} from '@asterion/kernel';
import type { Equation } from './equations.ts';
import { LinearSystem } from './linear-system.ts';
import type { PointProblem, PointSensitivity } from './problem.ts';

/** The derivative of a point's history with respect to a parameter, or to a factor on one imposed history. */
export class PointDerivative {
  readonly name: string;
  /** The derivatives of the strain, stress and state reached. */
  readonly variation: Step;
  private readonly out: Response;
  private readonly law: Law;
  private readonly derivative: StepDerivative;
  private readonly equations: readonly Equation[];
  /** The equation whose value is scaled, or −1. */
  private readonly scaled: number;
  private readonly system: LinearSystem;

  constructor(
    law: Law,
    equations: readonly Equation[],
    { parameter, load, name = parameter ?? load }: PointSensitivity,
  ) {
    if (name === undefined || (parameter === undefined) === (load === undefined)) {
      throw new InputError('A sensitivity takes either "parameter" or "load".');
    }
    const imposed = equations.map(({ path }) => (path.length === 2 ? String(path[1]) : ''));
    this.scaled = load ? imposed.indexOf(load) : -1;
    if (load !== undefined && this.scaled < 0) {
      throw new InputError(unknownName('imposed component', load, imposed.filter(Boolean)), { path: ['load'] });
    }
    this.name = name;
    this.law = law;
    this.equations = equations;
    this.derivative = differentiateLaw(law, parameter);
    this.variation = createStep(law);
    this.out = createResponse(law);
    this.system = new LinearSystem(equations);
  }

  /** Follows a converged step, whose equations had these values. False if its tangent is singular. */
  advance(step: Step, response: Response, values: Float64Array): boolean {
    const { variation, out, equations } = this;
    const { strainIncrement: increment } = variation;
    increment.fill(0);
    this.derivative(step, response, variation, out);
    this.law.elasticTangent(step.end, out.tangent);
    const scales = Float64Array.from(
      equations,
      ({ strain, stress }) => 1 / (Math.hypot(...strain) + out.tangent[0] * Math.hypot(...stress)),
    );
    equations.forEach(({ strain, stress }, i) => {
      const value = i === this.scaled ? values[i] : 0;
      increment[i] = scales[i] * (value - contract(strain, variation.strain) - contract(stress, out.stress));
    });
    if (!this.system.solve(response.tangent, scales, increment)) return false;
    this.derivative(step, response, variation, out);
    acceptStep(variation, out);
    return increment.every(Number.isFinite);
  }
}

export function createDerivatives(
  { law, sensitivities = [], subSteps = 1 }: PointProblem,
  equations: readonly Equation[],
): PointDerivative[] {
  const names = new Set<string>();
  return sensitivities.map((given, i) =>
    within(['sensitivities', i], () => {
      if (subSteps > 1) throw new InputError('Sensitivities do not go with subSteps: use more steps instead.');
      const derivative = new PointDerivative(law, equations, typeof given === 'string' ? { parameter: given } : given);
      if (names.has(derivative.name))
        throw new InputError(`"${derivative.name}" is asked twice: give one another "name".`);
      names.add(derivative.name);
      return derivative;
    }),
  );
}
