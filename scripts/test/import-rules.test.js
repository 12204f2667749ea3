import { expect, test } from 'vitest';
import { importFaults } from '../import-rules.js';

const faults = (name, specifier, { path = 'index.ts', dependencies = [] } = {}) =>
  importFaults(
    { name: `@asterion/${name}`, dependencies: Object.fromEntries(dependencies.map((used) => [used, '*'])) },
    { [path]: `import {\n  a,\n} from '${specifier}';` },
  );

test('a declared import from an earlier layer passes', () => {
  expect(faults('laws-new', '@asterion/kernel', { dependencies: ['@asterion/kernel'] })).toEqual([]);
  expect(faults('sparse', 'node:os', { path: 'node/pool.ts' })).toEqual([]);
});

test.each([
  ['mesh', '@asterion/fem', ['@asterion/fem'], /not in an earlier layer/],
  ['laws-a', '@asterion/laws-b', ['@asterion/laws-b'], /not in an earlier layer/],
  ['fem', '@asterion/mesh/src/mesh.ts', ['@asterion/mesh'], /not a public entry/],
  ['fem', '../../mesh/src/mesh.ts', [], /outside its package/],
  ['fem', 'zod', [], /not among its dependencies/],
  ['fem', 'node:fs', [], /only cli/],
  ['fem', './own.ts', ['zod'], /never imports/],
])('%s may not import %s', (name, specifier, dependencies, message) => {
  expect(faults(name, specifier, { dependencies }).join()).toMatch(message);
});

test("a package may use its manifest's own subpath imports", () => {
  const sources = { 'index.ts': "import { a } from '#own';" };
  expect(importFaults({ name: '@asterion/sparse', imports: { '#own': './dist/own.js' } }, sources)).toEqual([]);
  expect(importFaults({ name: '@asterion/sparse' }, sources)).toHaveLength(1);
});
