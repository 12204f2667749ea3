import { InputError, type Law, type StepDerivative, within } from '@asterion/kernel';
import { addScaled, difference } from '@asterion/kernel/vectors';
import { Loads } from '../loads/loads.ts';
import type { NumberedPart, Structure } from '../model/structure.ts';
import type { StaticProblem } from '../problem.ts';
import { Assembly } from '../solver/assembly.ts';
import type { Equilibrium, Instant } from '../solver/equilibrium.ts';
import type { Linearisation } from '../solver/linearisation.ts';
import { resolveVariable, type Variable } from './variable.ts';

/**
 * The derivative of a structure's history with respect to one variable, by direct differentiation. It is a second
 * structure: the same elements, whose law is the derivative of the first one's step, and whose matrix is the first
 * one's tangent.
 */
export class Derivative {
  readonly name: string;
  readonly structure: Structure;
  state: Equilibrium;
  private trial: Equilibrium;
  private readonly assembly: Assembly;
  private readonly loads: Loads;

  constructor(structure: Structure, { name, steps, loads }: Variable) {
    const parts = structure.parts.map((part) => differentiatePart(part, steps[part.material]));
    const zero = new Float64Array(structure.numbering.size);
    this.name = name;
    this.structure = { ...structure, parts, isDerivative: true };
    this.assembly = new Assembly(this.structure);
    this.loads = new Loads(structure, loads);
    this.state = {
      time: 0,
      share: 0,
      loadFactor: 0,
      values: zero,
      external: zero,
      internal: zero,
      conditions: {},
      nodalResults: {},
    };
    this.trial = this.state;
  }

  /** Follows a step that has converged and is not yet committed: K Δu̇ = ḟ_ext − ḟ_int(Δu̇ = 0). */
  solve(instant: Instant, tangent: Linearisation): void {
    const { assembly } = this;
    const values = this.state.values.slice();
    const external = this.loads.at(instant).fixed;
    assembly.run(values);
    addScaled(values, 1, tangent.displacementUnder(difference(external, assembly.forces)));
    assembly.run(values);
    this.trial = {
      ...instant,
      loadFactor: 0,
      values,
      external,
      internal: assembly.forces.slice(),
      conditions: {},
      nodalResults: {},
    };
  }

  commit(): void {
    for (const { elements } of this.structure.parts) elements.points.commit();
    this.state = this.trial;
  }
}

function differentiatePart(part: NumberedPart, derivative: StepDerivative): NumberedPart {
  const { region, formulation } = part;
  if (!formulation.linear) throw new InputError(`The formulation ${formulation.name} offers no sensitivities.`);
  const { points } = part.elements;
  const { definition, parameters, traits, stateVariables } = region.law;
  const law: Law = {
    definition,
    parameters,
    traits,
    stateVariables,
    integrate(variation, out) {
      points.recall(elements.points.point);
      derivative(points.step, points.response, variation, out);
      return 'converged';
    },
    elasticTangent: (conditions, tangent) => region.law.elasticTangent(conditions, tangent),
  };
  const elements = formulation.createElements({ ...region, law, initialStress: undefined });
  return { ...part, elements, outputs: elements.outputs.filter(({ linear }) => linear) };
}

export function createDerivatives(structure: Structure, problem: StaticProblem): Derivative[] {
  const names = new Set<string>();
  if (
    problem.sensitivities?.length &&
    (problem.control || problem.loads?.some((load) => load.followerPressure !== undefined))
  ) {
    throw new InputError('Sensitivities are not offered with a control or a follower pressure.', {
      path: ['sensitivities'],
    });
  }
  return (problem.sensitivities ?? []).map((given, i) =>
    within(['sensitivities', i], () => {
      const variable = resolveVariable(problem, given);
      if (names.has(variable.name)) throw new InputError(`"${variable.name}" is asked twice: give one another "name".`);
      names.add(variable.name);
      return new Derivative(structure, variable);
    }),
  );
}
