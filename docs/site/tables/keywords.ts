// Code_Aster's names against ours.
import type { LawDefinition } from '@asterion/kernel';
import { code, table } from '../markdown.ts';
import { type Described, flatParameters } from './parameters.ts';

export function lawTable(laws: readonly LawDefinition[]): string {
  const rows = laws.map(({ name, keyword, summary }) => [code(name), keyword ? code(keyword) : '', summary]);
  return table(['Law', 'Code_Aster', 'What it is'], rows);
}

/** In alphabetical order. A keyword has a row for each of its meanings, with the families of laws that give it that one. */
export function keywordTable(families: ReadonlyMap<string, readonly Described[]>): string {
  const uses = new Map<string, Set<string>>();
  for (const [family, laws] of families) {
    for (const [name, { keyword }] of laws.flatMap(({ parameters }) => flatParameters(parameters))) {
      if (keyword === undefined) continue;
      const pair = `${keyword} ${name}`;
      uses.set(pair, (uses.get(pair) ?? new Set<string>()).add(family));
    }
  }
  const rows = [...uses]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([pair, users]) => [
      ...pair.split(' ').map(code),
      users.size === families.size ? 'all' : [...users].join(', '),
    ]);
  return table(['Keyword', 'Our name', 'Packages'], rows);
}
