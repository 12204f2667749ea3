import type { StepDerivative } from './capabilities.ts';
import { parameterLabel, parameterName } from './check-parameters.ts';
import { InputError } from './errors.ts';
import type { Law } from './law.ts';

/** The derivative of a law's step with respect to a parameter as a user names it, or to something outside the law. */
export function differentiateLaw(law: Law, parameter?: string): StepDerivative {
  const { name: lawName, parameters: descriptions } = law.definition;
  if (!law.differentiate) {
    throw new InputError(`The law ${lawName} supplies no derivatives: remove the sensitivities, or compare two runs.`);
  }
  if (parameter === undefined) return law.differentiate(undefined);
  const name = parameterName(descriptions, parameter);
  const description = descriptions[name];
  const label = parameterLabel(name, description);
  if (!('range' in description)) throw new InputError(`${label} is not a number, so nothing has a derivative to it.`);
  if (!(name in law.parameters) && description.default === undefined) {
    throw new InputError(`The material does not give ${label}: ask for a parameter that it gives.`);
  }
  // The virgin state moves with the reference temperature, and that is beyond the derivative of a step.
  if (name === 'referenceTemperature') throw new InputError(`No derivative to ${label} is offered: compare two runs.`);
  if (name === 'thermalExpansion' && !(name in law.parameters && law.parameters[name] !== 0)) {
    throw new InputError(`Give the material a non-zero ${label} to ask for derivatives to it.`);
  }
  return law.differentiate(name);
}
