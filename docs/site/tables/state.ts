import type { LawDefinition, StateVariable } from '@asterion/kernel';
import { lawOf, startingMaterial } from '../../../playground/src/laws/material.ts';
import { code, table } from '../markdown.ts';
import { describeDimension } from './dimension.ts';
import { mergeRows } from './rows.ts';

function asterNumbers({ asterNumber: first, kind }: StateVariable): string {
  if (first === undefined) return '';
  return kind === 'tensor' ? `V${first} to V${first + 5}` : `V${first}`;
}

const abridged = (items: readonly string[]) =>
  (items.length > 3 ? [items[0], items[1], '…', items[items.length - 1]] : items).filter(Boolean).join(', ');

/** The state may depend on the parameters, so it is that of the playground's material. Like meanings share a row. */
function rowsOf(definition: LawDefinition): string[][] {
  const variables = lawOf(definition, startingMaterial(definition))?.stateVariables ?? [];
  return [...new Set(variables.map(({ meaning }) => meaning))].map((meaning) => {
    const alike = variables.filter((variable) => variable.meaning === meaning);
    const kind = [alike[0].kind, describeDimension(alike[0].dimension)].filter(Boolean).join('; ');
    return [abridged(alike.map(({ name }) => code(name))), meaning, kind, abridged(alike.map(asterNumbers))];
  });
}

/** Empty for laws that have no state. */
export function stateTable(laws: readonly LawDefinition[]): string {
  const rows = mergeRows(laws, rowsOf);
  return rows.length > 0 ? table(['State variable', 'Meaning', 'Kind', 'Code_Aster', 'Only in'], rows) : '';
}
