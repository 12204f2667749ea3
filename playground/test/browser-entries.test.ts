import { isBuiltin } from 'node:module';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { BROWSER_ENTRIES, ENTRIES, RESOLVE } from '../scripts/packages.js';

/** What a browser bundle of these entries, with all their dependencies, would ask of Node. */
async function needsOfNode(chosen: typeof ENTRIES): Promise<string[]> {
  const needs: string[] = [];
  const { output } = await build({
    input: Object.fromEntries(chosen.map(({ name, file }) => [name, file])),
    platform: 'browser',
    resolve: RESOLVE,
    external(id, importer) {
      if (isBuiltin(id)) needs.push(`${importer} imports ${id}`);
      return isBuiltin(id);
    },
    onLog: (_, { code, message }) => code === 'UNRESOLVED_IMPORT' && needs.push(message),
    write: false,
  });
  const modules = output.flatMap((chunk) => (chunk.type === 'chunk' ? Object.entries(chunk.modules) : []));
  for (const [id, { code }] of modules.filter(([id]) => !id.includes('node_modules'))) {
    const global = code?.match(/(?<![\w.])(process|Buffer|global)\.\w|(?<![\w.])setImmediate\(|__dirname/);
    if (global) needs.push(`${id} uses ${global[0]}`);
  }
  return needs;
}

test('every library entry bundles for a browser, with nothing of Node', async () => {
  const libraries = BROWSER_ENTRIES;
  expect(libraries.map(({ name }) => name)).toEqual(expect.arrayContaining(['kernel', 'mesh-io', 'fem/element']));
  // The loader of HiGHS, which stm-optimizer imports on first use, runs this import only once it has detected Node.
  expect(await needsOfNode(libraries)).toEqual([expect.stringMatching(/highs\.mjs imports node:module$/)]);
});

test('an entry for Node is told apart', async () => {
  const needs = await needsOfNode(ENTRIES.filter(({ name }) => name === 'sparse/node'));
  expect(needs.join('\n')).toContain('imports node:worker_threads');
});
