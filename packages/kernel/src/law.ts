import { assembleLaw } from './assemble-law.ts';
import type { Capabilities } from './capabilities.ts';
import { checkDescriptions, checkedBehaviour } from './check-author.ts';
import type { CheckedParameters, ParameterDescriptions, Parameters } from './parameters.ts';
import { readParameters } from './read-parameters.ts';
import type { StateVariable } from './state.ts';
import type { Conditions, Response, Step, StepStatus } from './step.ts';
import type { Tangent } from './tangent.ts';

/** What a driver must know of a law to solve with it. */
export interface LawTraits {
  /** A consistent tangent is the exact derivative of the step; a secant only has to make iterations converge. */
  readonly tangent: 'consistent' | 'secant';
  readonly symmetric: boolean;
  /** The stress follows from the total strain and the state, so an initial stress would be lost. */
  readonly ignoresInitialStress?: boolean;
  /**
   * `elastic`: the mean stress is the bulk modulus times the elastic dilation, and has no effect on the deviator.
   * `constant`: the material is incompressible, and the law gives the deviator alone. Omitted for any other coupling.
   */
  readonly volume?: 'elastic' | 'constant';
  /**
   * Set if the strain is Green-Lagrange's and the stress the second Piola-Kirchhoff one. The value names the law's
   * own measure of dilation: ln J or J − 1.
   */
  readonly finiteStrain?: 'logarithmic' | 'linear';
  /** External variables without which the law cannot run. */
  readonly needs?: readonly (keyof Conditions)[];
  /** A larger element would dissipate more than the fracture energy before it softens. */
  readonly largestElementSize?: number;
}

/** The part of a law that its author writes. An instance owns scratch space, so it serves one thread. */
export interface Behaviour extends Capabilities {
  readonly traits: LawTraits;
  readonly stateVariables: readonly StateVariable[];
  /** Length of `Step.memory`; 0 if omitted. */
  readonly memorySize?: number;
  /** Doubts about the parameters that do not forbid a run. */
  readonly warnings?: readonly string[];
  /** Integrates one step. It allocates nothing. */
  integrate(step: Step, response: Response): StepStatus;
  /** The stiffness of the virgin material, which drivers use for a safe first guess. */
  elasticTangent(conditions: Conditions, tangent: Tangent): void;
}

/** A law with its parameters set. `definition.create(parameters)` makes an independent copy. */
export interface Law extends Behaviour {
  readonly definition: LawDefinition;
  /** As given, under their English names. */
  readonly parameters: Parameters;
}

export interface LawDescription<P extends ParameterDescriptions = ParameterDescriptions> {
  /** English, in kebab case. */
  readonly name: string;
  /** Code_Aster's name for the law, accepted in place of the English one. */
  readonly keyword?: string;
  readonly summary: string;
  readonly parameters: P;
  /**
   * A complete material to try the law with, by English name and in the units of `typical`; never a default. A law
   * needs one only if the middle of its required parameters' `typical` values does not show what it does.
   */
  readonly example?: Parameters;
}

export interface LawDefinition extends LawDescription {
  /** Throws an `InputError` for a parameter that is unknown, missing or out of range. */
  create(parameters: Parameters): Law;
}

/**
 * Joins a description to the function that builds the behaviour from checked parameters.
 * `build` refuses a bad combination with an `InputError` whose path is the English name.
 */
export function defineLaw<const P extends ParameterDescriptions>(
  description: LawDescription<P>,
  build: (parameters: CheckedParameters<P>) => Behaviour,
): LawDefinition {
  checkDescriptions(description.name, description.parameters);
  const definition: LawDefinition = {
    ...description,
    create: (given) =>
      readParameters(description.parameters, given, (checked, parameters) =>
        assembleLaw(checkedBehaviour(description.name, build(checked)), { definition, parameters }),
      ),
  };
  return definition;
}
