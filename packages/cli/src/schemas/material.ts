import { type InputPath, type Law, type LawDefinition, type Parameters, within } from '@asterion/kernel';
import { z } from 'zod';
import type { Context } from '../analysis.ts';
import { fromConcreteData, givesConcreteData } from './concrete.ts';
import { pair } from './history.ts';

/** The JSON Schema finds materials by this key, and adds each law's parameters to them. */
export const lawName = z.string().describe('The law, by its English name or its Code_Aster keyword');

const temperatureTable = z.strictObject({
  temperature: z.array(pair),
  outside: z.enum(['refuse', 'constant', 'linear']).optional(),
});

const listItem = z.record(z.string(), z.union([z.number(), temperatureTable]));

const parameterValue = z.union([z.number(), z.string(), z.array(pair), temperatureTable, z.array(listItem)]);

/** A law and its parameters, which the law checks. Add keys with `material.extend({ group })`. */
export const material = z.object({ law: lawName }).catchall(parameterValue).describe('A law and its parameters');

/** The law that the material at `key` names, and its parameters, derived if it gives a concrete's class or strength. */
export async function resolveMaterial(
  card: { law: string } & Parameters,
  key: InputPath,
  context: Context,
): Promise<{ definition: LawDefinition; parameters: Parameters }> {
  const { law: name, ...given } = card;
  const definition = await context.findLaw(name, [...key, 'law']);
  if (!givesConcreteData(definition, given)) return { definition, parameters: given };
  const { mazarsConcrete } = await import('@asterion/civil-materials');
  const { parameters, warnings } = within(key, () => fromConcreteData(definition, given, mazarsConcrete));
  for (const warning of warnings) context.warn(warning, key);
  return { definition, parameters };
}

/** The law of the material at `key`, less any keys that `extend` added. Its doubts become warnings. */
export async function createLaw(card: { law: string } & Parameters, key: InputPath, context: Context): Promise<Law> {
  const { definition, parameters } = await resolveMaterial(card, key, context);
  const law = within(key, () => definition.create(parameters));
  for (const warning of law.warnings ?? []) context.warn(warning, key);
  return law;
}
