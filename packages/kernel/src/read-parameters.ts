import { byEnglishName, checkParameters, parameterName } from './check-parameters.ts';
import { InputError } from './errors.ts';
import type { CheckedParameters, ParameterDescriptions, Parameters } from './parameters.ts';

/**
 * Checks what a user wrote against its descriptions, and hands it to `use`, both checked and as given under English
 * names. An `InputError` whose path is an English name is led to the user's own key.
 */
export function readParameters<P extends ParameterDescriptions, T>(
  descriptions: P,
  given: Parameters,
  use: (checked: CheckedParameters<P>, named: Parameters) => T,
): T {
  const named = byEnglishName(descriptions, given);
  try {
    return use(checkParameters(descriptions, named), named);
  } catch (error) {
    if (error instanceof InputError) pointAtGivenKey(error, descriptions, given);
    throw error;
  }
}

/** The user wrote `NU`, so the error must lead to `NU`, not to `poissonRatio`. */
function pointAtGivenKey(error: InputError, descriptions: ParameterDescriptions, given: Parameters): void {
  const [name, ...rest] = error.path;
  const key = Object.keys(given).find((key) => given[key] !== undefined && parameterName(descriptions, key) === name);
  if (key !== undefined) error.path = [key, ...rest];
}
