import type { LawDefinition, Parameters } from '@asterion/kernel';
import { faultOf } from '../fault.ts';
import { typicalValue, typicalValues } from '../form/describe.ts';

/** The most optional parameters that are switched along with the user's. */
const MOST_COMPANIONS = 4;

function refusalOf(definition: LawDefinition, parameters: Parameters): string | undefined {
  try {
    definition.create(parameters);
    return undefined;
  } catch (error) {
    return faultOf(error).message;
  }
}

/**
 * Optional parameters come in groups and in alternatives, which only a law's refusals tell. This switches on or off the
 * fewest of those that the refusals name, other than `kept`, until the law accepts. Failing that, it switches none.
 */
export function withCompanions(definition: LawDefinition, parameters: Parameters, kept?: string) {
  const optional = Object.keys(definition.parameters).filter(
    (name) => definition.parameters[name].optional && name !== kept,
  );
  const tries = [{ parameters, switched: [] as string[] }];
  for (const { parameters, switched } of tries) {
    const refusal = refusalOf(definition, parameters);
    if (!refusal) return { parameters, switched };
    if (switched.length === MOST_COMPANIONS) continue;
    for (const name of refusal.split(/\W+/).filter((word) => optional.includes(word) && !switched.includes(word))) {
      const value = parameters[name] === undefined ? typicalValue(definition.parameters[name]) : undefined;
      tries.push({ parameters: { ...parameters, [name]: value }, switched: [...switched, name] });
    }
  }
  return tries[0];
}

export const startingMaterial = (definition: LawDefinition): Parameters =>
  definition.example ?? withCompanions(definition, typicalValues(definition.parameters)).parameters;

/** The law, if it accepts the parameters. */
export const lawOf = (definition: LawDefinition, parameters: Parameters) =>
  refusalOf(definition, parameters) ? undefined : definition.create(parameters);
