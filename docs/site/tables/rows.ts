import { code } from '../markdown.ts';

/** The rows of several laws, each once, with a last cell that names its laws unless all have it. */
export function mergeRows<Owner extends { name: string }>(
  owners: readonly Owner[],
  rowsOf: (owner: Owner) => string[][],
): string[][] {
  const merged = new Map<string, { row: string[]; names: string[] }>();
  for (const owner of owners) {
    for (const row of rowsOf(owner)) {
      const names = merged.get(row.join())?.names ?? [];
      merged.set(row.join(), { row, names: [...names, owner.name] });
    }
  }
  return [...merged.values()].map(({ row, names }) => [
    ...row,
    names.length === owners.length ? '' : names.map(code).join(', '),
  ]);
}
