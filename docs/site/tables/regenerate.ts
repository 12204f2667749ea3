// Rewrites what stands between `<!-- generated: KIND NAME… -->` and `<!-- end -->`. docs/writing.md lists the kinds.
import { posix } from 'node:path';
import { materials } from '@asterion/civil-materials';
import { type LawDefinition, unknownName } from '@asterion/kernel';
import { fence } from '../markdown.ts';
import { packageNames, read } from '../repository.ts';
import { keywordTable, lawTable } from './keywords.ts';
import { lawsOf } from './laws.ts';
import { parameterTable } from './parameters.ts';
import { stateTable } from './state.ts';

const REGION = /^(<!-- generated: (.+) -->)$(?:(?!^<!-- generated)[\s\S])*?^(<!-- end -->)$/gm;

const families = new Map<string, LawDefinition[]>();
for (const name of packageNames().filter((name) => name.startsWith('laws-'))) families.set(name, await lawsOf(name));

function named<T extends { name: string }>(what: string, known: readonly T[], name: string): T {
  const found = known.find((item) => item.name === name);
  if (found) return found;
  throw new Error(
    unknownName(
      what,
      name,
      known.map((item) => item.name),
    ),
  );
}

/** A name is that of a law, or of a package for all of its laws. */
const lawsNamed = (names: readonly string[]) =>
  names.flatMap((name) => families.get(name) ?? named('law', [...families.values()].flat(), name));

const inputsNamed = (names: readonly string[]) =>
  names.map((name) => ({ name, parameters: named('material', materials, name).inputs }));

/** `a b less c` leaves out of the table of a and b what they share with c. */
function splitAtLess(words: readonly string[]): [string[], string[]] {
  const at = words.includes('less') ? words.indexOf('less') : words.length;
  return [words.slice(0, at), words.slice(at + 1)];
}

const KINDS: Readonly<Record<string, (names: string[], file: string) => string>> = {
  parameters(words) {
    const [laws, known] = splitAtLess(words).map(lawsNamed);
    return parameterTable(laws, known);
  },
  inputs(words) {
    const [kinds, known] = splitAtLess(words).map(inputsNamed);
    return parameterTable(kinds, known);
  },
  state: (names) => stateTable(lawsNamed(names)),
  laws: (names) => lawTable(lawsNamed(names)),
  keywords: (names) => keywordTable(new Map(names.map((name) => [name.replace('laws-', ''), lawsNamed([name])]))),
  example: ([path], file) => fence('yaml', read(posix.join(posix.dirname(file), path))),
};

export function regenerate(markdown: string, file: string): string {
  const opened = markdown.match(/^<!-- generated:/gm)?.length;
  if (opened !== markdown.match(REGION)?.length) throw new Error(`${file}: a generated part lacks its "<!-- end -->".`);
  return markdown.replace(REGION, (_, opening: string, request: string, closing: string) => {
    const [kind, ...names] = request.split(' ');
    if (!(kind in KINDS)) throw new Error(`${file}: ${unknownName('kind of table', kind, Object.keys(KINDS))}`);
    return [opening, KINDS[kind](names, file), closing].join('\n\n');
  });
}
