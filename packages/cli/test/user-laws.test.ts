import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { BAR } from './bar.ts';
import { scratch } from './command.ts';

const BIN = fileURLToPath(new URL('../bin/asterion.js', import.meta.url));

const CORK = `import { defineLaw } from '@asterion/kernel';
  import { elastic } from '@asterion/laws-von-mises';
  const parameters = { stiffness: { kind: 'constant', meaning: 'stiffness', dimension: {}, range: { above: 0 } } };
  export const cork = defineLaw({ name: 'cork', summary: 'No lateral strain', parameters }, ({ stiffness }) =>
    Object.assign(elastic.create({ E: stiffness, NU: 0 }), { warnings: ['Cork creeps.'] }));`;

const packageIn = (folder: string, entry: object) => ({
  [`${folder}/package.json`]: `\ufeff${JSON.stringify({ name: 'cork', type: 'module', ...entry })}`,
  [`${folder}/lib/index.js`]: "export * from './law.js';",
  [`${folder}/lib/law.js`]: CORK,
});

function project() {
  const cwd = scratch({
    'bar.yaml': BAR.replace(/ELAS[^s]*/, 'cork\n    stiffness: 5000\n'),
    'cork.mjs': CORK,
    'empty.mjs': 'export const laws = [];',
    'garbled/package.json': '{ "name": "cork", }',
    'broken.mjs': "import '@asterion/nothing';",
    ...packageIn('by-exports', { exports: './lib/index.js' }),
    ...packageIn('by-main', { main: 'lib/index.js' }),
    ...packageIn('unbuilt', { exports: './dist/index.js' }),
    ...packageIn('node_modules/cork', { exports: './lib/index.js' }),
  });
  const run = (...flags: string[]) =>
    spawnSync(process.execPath, [BIN, 'run', 'bar.yaml', '--json', '--no-report', ...flags], { cwd, encoding: 'utf8' });
  return { cwd, run };
}

test.each(['./cork.mjs', 'by-exports', './by-main/', 'cork'])(
  '--law %s runs, and --json prints results.json alone',
  (law) => {
    const { cwd, run } = project();
    const { status, stdout, stderr } = run('--law', law);
    expect([status, stderr]).toEqual([0, 'Warning: bar.yaml:5: materials[0]: Cork creeps.\n']);
    expect(stdout).toBe(readFileSync(join(cwd, 'bar.results/results.json'), 'utf8'));
    expect(JSON.parse(stdout).tables.history.rows[1][1]).toBeCloseTo(5, 8);
  },
);

test.each([
  ['./crok.mjs', /no such file/],
  ['fs', /no such file/],
  ['unbuilt', /build it/],
  ['garbled', /Mend the package.json/],
  ['empty.mjs', /exports no law/],
  ['broken.mjs', /does not load.*@asterion\/nothing/],
])('--law %s is bad input', (law, message) => {
  expect(project().run('--law', law)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('a checkpoint is refused once any module of the package has changed', () => {
  const { cwd, run } = project();
  const resume = () => run('--law', 'by-exports', '--resume');
  expect([resume().status, resume().status]).toEqual([0, 0]);
  writeFileSync(join(cwd, 'by-exports/lib/law.js'), CORK.replace('NU: 0', 'NU: 0.1'));
  expect(resume()).toMatchObject({ status: 2, stderr: expect.stringMatching(/--law differ/) });
});
