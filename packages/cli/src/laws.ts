import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { InputError, type InputPath, type LawDefinition, unknownName } from '@asterion/kernel';

/** The packages of laws, one a line. They are loaded in order, until the law is found. */
const FAMILIES: readonly (() => Promise<{ laws: readonly LawDefinition[] }>)[] = [
  () => import('@asterion/laws-von-mises'), // first, since most studies need no other
  () => import('@asterion/laws-chaboche'),
  () => import('@asterion/laws-drucker-prager'),
  () => import('@asterion/laws-damage'),
  () => import('@asterion/laws-beton-rag'),
];

export const namesOf = ({ name, keyword }: LawDefinition): string[] => (keyword ? [name, keyword] : [name]);

export async function allLaws(userLaws: readonly LawDefinition[]): Promise<LawDefinition[]> {
  const families = await Promise.all(FAMILIES.map((load) => load()));
  return [...userLaws, ...families.flatMap(({ laws }) => laws)];
}

/** A user's law comes before ours of the same name, so that a study keeps its meaning when we add a law. */
export async function findLaw(
  name: string,
  path: InputPath,
  userLaws: readonly LawDefinition[],
): Promise<LawDefinition> {
  const isNamed = (law: LawDefinition) => namesOf(law).some((known) => known.toLowerCase() === name.toLowerCase());
  for (const load of [async () => ({ laws: userLaws }), ...FAMILIES]) {
    const law = (await load()).laws.find(isNamed);
    if (law) return law;
  }
  const message = unknownName('law', name, (await allLaws(userLaws)).flatMap(namesOf));
  throw new InputError(`${message} A law of your own is loaded with --law.`, { path });
}

function isLawDefinition(value: unknown): value is LawDefinition {
  const { name, parameters, create } = Object(value);
  return typeof name === 'string' && typeof parameters === 'object' && typeof create === 'function';
}

/** Every law that the modules export, alone or in a list. */
export async function loadUserLaws(files: readonly string[] = []): Promise<LawDefinition[]> {
  const laws: LawDefinition[] = [];
  for (const file of files) {
    if (!existsSync(file)) throw new InputError('There is no such file: check the path given to --law.', { file });
    const exported = await import(pathToFileURL(file).href).catch((error) => {
      throw new InputError(`This module of laws does not load: ${error}`, { file });
    });
    const found = Object.values(exported).flat().filter(isLawDefinition);
    if (found.length === 0)
      throw new InputError('This module exports no law: export the result of defineLaw.', { file });
    laws.push(...found);
  }
  return laws;
}
