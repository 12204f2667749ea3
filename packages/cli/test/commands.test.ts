import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { csvLines } from '../src/output/csv.ts';
import { tableWriter } from '../src/results.ts';
import { BAR } from './bar.ts';
import { asterion, runStudy, scratch } from './command.ts';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

test.each([
  [['run'], /missing required argument/],
  [['run', 'nowhere.yaml'], /Cannot read "nowhere.yaml"/],
  [['run', 'a.yaml', '--threads', '0'], /whole number from 1/],
  [['rnu'], /Did you mean run/],
  [['init', 'statc'], /Did you mean "static"/],
  [['mesh', path('bar.ts')], /bar.ts/],
])('%j is bad input', async (args, message) => {
  expect(await asterion(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('a new run replaces the last one’s files, a refused one leaves them, and other files are never touched', async () => {
  const folder = scratch({ 'bar.yaml': BAR, 'notes.csv': 'mine' });
  const run = async (study: string) => {
    writeFileSync(join(folder, 'bar.yaml'), study);
    return (await asterion(['run', join(folder, 'bar.yaml'), '--out', folder, '--no-report'])).status;
  };
  const has = (name: string) => existsSync(join(folder, name));
  expect([await run(BAR), await run(BAR.replace('xmin', 'none')), has('fields-0002.vtu')]).toEqual([0, 2, true]);
  expect([await run(BAR.replace('steps: 2', 'steps: 1')), has('fields-0002.vtu'), has('notes.csv')]).toEqual([
    0,
    false,
    true,
  ]);

  const taken = scratch({ 'results.json': 'mine' });
  expect((await runStudy(BAR, { args: ['--out', taken] })).stderr).toMatch(/results.json: The results would overwrite/);
  expect((await asterion(['init', 'static', join(taken, 'results.json')])).stderr).toMatch(/already exists/);
  expect(readFileSync(join(taken, 'results.json'), 'utf8')).toBe('mine');
});

test('a terminal gets a progress line, which is erased before the summary', async () => {
  const study = join(scratch({ 'bar.yaml': BAR }), 'bar.yaml');
  const { stdout, stderr } = await asterion(['run', study, '--no-report'], { isTTY: true });
  expect(stderr).toContain('Preparing the model');
  expect(stderr.endsWith('\r\x1b[K')).toBe(true);
  expect(stdout).toMatch(/^Static analysis: done in .* s\n {2}nodes +12\n/);
});

test('mesh describes a file', async () => {
  const { stdout } = await asterion(['mesh', path('../../../docs/examples/bracket/bracket.msh'), '--json']);
  const { cells, groups, measure } = JSON.parse(stdout);
  expect(groups).toEqual({ steel: cells.TETRA10, pin: cells.TRIA6 - groups.wall, wall: expect.any(Number) });
  expect(measure).toBeGreaterThan(80 * 76 * 8);
});

test('the JSON Schema holds the keys of a study and the parameters of the laws', async () => {
  const { anyOf, definitions } = JSON.parse((await asterion(['schema', 'static'])).stdout);
  expect(anyOf[0].required).toEqual(['mesh', 'model', 'materials', 'times', 'analysis']);
  expect(anyOf[0].properties.materials.items.allOf).toEqual([{ $ref: '#/definitions/law' }]);
  expect(definitions.law.allOf[0].then.properties.NU.anyOf[0].exclusiveMaximum).toBe(0.5);
});

test('a table refuses NaN, and its CSV keeps negative numbers apart from formulas', () => {
  const table = { columns: ['a', 'b', 'c'], rows: [] };
  const writer = tableWriter('t', table);
  expect(() => writer.add([1, Number.NaN, 1])).toThrow('NaN for b in row 1 of t');
  writer.add([-1.5, '-1+1', null]);
  writer.add([true, 'x;=1', '@a']);
  expect([...csvLines([table.columns], table.rows)].join('')).toBe(`a,b,c\n-1.5,'-1+1,\ntrue,"x;'=1",'@a\n`);
});
