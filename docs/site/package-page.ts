import type { LawDefinition } from '@asterion/kernel';
import { SCOPE } from '../../scripts/workspace.js';
import { code } from './markdown.ts';
import { entriesOf } from './repository.ts';
import { apiRoute } from './routes.ts';
import { lawsOf } from './tables/laws.ts';
import { parameterTable } from './tables/parameters.ts';
import { stateTable } from './tables/state.ts';

function lawSection(law: LawDefinition, isAlone: boolean): string[] {
  const tables = [parameterTable([law]), stateTable([law])].filter(Boolean);
  return [
    `### ${law.name}`,
    `${law.summary}${law.keyword ? ` (${code(law.keyword)})` : ''}.`,
    ...(isAlone ? tables : ['::: details Parameters and state', ...tables, ':::']),
  ];
}

/** A package's README, then the tables of its laws and the way to its API. */
export async function packagePage(name: string, readme: string): Promise<string> {
  const laws = name.startsWith('laws-') ? await lawsOf(name) : [];
  const entries = entriesOf(name).map((entry) => `[${code(SCOPE + entry.name)}](../${apiRoute(SCOPE + entry.name)})`);
  return [
    readme,
    ...(laws.length > 0 ? ['## Laws', ...laws.flatMap((law) => lawSection(law, laws.length === 1))] : []),
    ...(entries.length > 0 ? ['## API', `The exports of ${entries.join(' and ')}, with their types.`] : []),
  ].join('\n\n');
}
