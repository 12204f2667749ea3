import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, type InputPath, type LawDefinition, unknownName } from '@asterion/kernel';
import { loadUserLaws } from './modules.ts';

/** The folder that holds this package and its siblings, in a checkout as in an installation. */
const SIBLINGS = fileURLToPath(new URL('../../..', import.meta.url));

/** The packages of laws that the command depends on. They are loaded in order, until the law is found. */
const FAMILIES: Readonly<Record<string, () => Promise<{ laws: readonly LawDefinition[] }>>> = {
  'laws-von-mises': () => import('@asterion/laws-von-mises'), // first, since most studies need no other
  'laws-chaboche': () => import('@asterion/laws-chaboche'),
  'laws-drucker-prager': () => import('@asterion/laws-drucker-prager'),
  'laws-damage': () => import('@asterion/laws-damage'),
  'laws-beton-rag': () => import('@asterion/laws-beton-rag'),
};

/** The user's laws come first, so that a study keeps its meaning when we add one of the same name. */
async function* knownLaws(userLaws: readonly LawDefinition[]): AsyncGenerator<LawDefinition> {
  yield* userLaws;
  for (const load of Object.values(FAMILIES)) yield* (await load()).laws;
  const contributed = readdirSync(SIBLINGS).filter((name) => name.startsWith('laws-') && !(name in FAMILIES));
  yield* await loadUserLaws(contributed.sort().map((name) => join(SIBLINGS, name)));
}

export const namesOf = ({ name, keyword }: LawDefinition): string[] => (keyword ? [name, keyword] : [name]);

export async function allLaws(userLaws: readonly LawDefinition[]): Promise<LawDefinition[]> {
  const laws = new Set<LawDefinition>();
  for await (const law of knownLaws(userLaws)) laws.add(law);
  return [...laws];
}

export async function findLaw(
  name: string,
  path: InputPath,
  userLaws: readonly LawDefinition[],
): Promise<LawDefinition> {
  for await (const law of knownLaws(userLaws)) {
    if (namesOf(law).some((known) => known.toLowerCase() === name.toLowerCase())) return law;
  }
  const message = unknownName('law', name, (await allLaws(userLaws)).flatMap(namesOf));
  throw new InputError(`${message} A law of your own is loaded with --law.`, { path });
}
