import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { latinHypercube } from '../src/sweep/design.ts';
import { asterion, type Files, scratch } from './command.ts';
import { ASTERION, PATIENCE, start } from './processes.ts';
import { RESUMABLE } from './resumable.ts';

const STUDY = `
analysis: material-point
material: { law: ELAS, E: 1, NU: 0.3 }
times: [1, 2]
strain: { xx: [[0, 0], [2, 0.5]] }
`;
const GRID = `
study: study.yaml
inputs:
  - { name: E, key: material.e, values: [10, -1, 30] }
  - { name: strain, key: "strain.xx[1][1]", from: 0.25, to: 1, count: 3, scale: log }
outputs: [{ name: sig_xx }, { name: mean, column: sig_xx, take: mean }]
`;

const folderWith = (sweep: string, files: Files = {}) =>
  scratch({ 'study.yaml': STUDY, 'sweep.yaml': sweep, ...files });

async function sweep(folder: string, ...flags: string[]) {
  const run = await asterion(['sweep', join(folder, 'sweep.yaml'), '--json', '--no-report', ...flags]);
  return { ...run, rows: run.stdout ? JSON.parse(run.stdout).tables.samples.rows : undefined };
}

const near = (value: number) => expect.closeTo(value, 8);
const GRID_ROWS = [10, -1, 30].flatMap((E, i) =>
  [0.25, 0.5, 1].map((strain, k) => [
    3 * i + k + 1,
    E,
    strain,
    ...(E > 0
      ? [near(E * strain), near((E * strain) / 2), 'done', null]
      : [null, null, 'failed', expect.stringMatching(/^material.*-1/)]),
  ]),
);

test('a grid gives a row for each combination, and a failed sample its reason', async () => {
  expect(await sweep(folderWith(GRID))).toMatchObject({
    status: 0,
    rows: GRID_ROWS,
    stderr: expect.stringContaining('3 of 9 samples failed'),
  });
});

test('a table gives the samples, and a sample may choose its file', async () => {
  const square = (side: number) =>
    `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 ${side} 0 0\n3 ${side} ${side} 0\n4 0 ${side} 0\n$EndNodes\n$Elements\n1\n1 3 0 1 2 3 4\n$EndElements\n`;
  const folder = folderWith(
    'study: study.yaml\ntable: t.csv\ninputs: [{ name: mesh, key: mesh }, { name: q, key: loads.0.source }]\noutputs: [{ name: hot, summary: max_temperature }]',
    {
      'study.yaml':
        'analysis: thermal\nmesh: a.msh\nmodel: plane\nmaterials: [{ conductivity: 1, heatCapacity: 2 }]\nloads: [{ source: 1 }]\ninitialTemperature: 0\ntimes: [1]',
      't.csv': 'q;mesh\r\n0,5;a.msh\r\n3,5;b.msh\r\n1;c.msh\r\n',
      'a.msh': square(1),
      'b.msh': square(2),
    },
  );
  expect((await sweep(folder, '--workers', '1')).rows).toEqual([
    [1, 'a.msh', 0.5, near(0.25), 'done', null],
    [2, 'b.msh', 3.5, near(1.75), 'done', null],
    [3, 'c.msh', 1, null, 'failed', expect.stringContaining('no file "c.msh"')],
  ]);
});

test('a Latin hypercube has one value in each stratum, and follows its seed', () => {
  const inputs = ['a', 'b'].map((name) => ({ name, key: name, from: 0, to: 50 }));
  const design = latinHypercube(inputs, { samples: 50, seed: 7 });
  const strata = [0, 1].map((k) => design.map((row) => Math.floor(Number(row[k]))));
  expect(strata[0]).not.toEqual(strata[1]);
  for (const column of strata) expect(column.sort((a, b) => a - b)).toEqual([...design.keys()]);
  expect(latinHypercube(inputs, { samples: 50, seed: 7 })).toEqual(design);
  expect(latinHypercube(inputs, { samples: 50, seed: 8 })).not.toEqual(design);
});

test('shards merge into the whole sweep, once none is missing', async () => {
  const folder = folderWith(GRID);
  expect((await sweep(folder, '--shard', '1/2', '--workers', '1')).rows).toHaveLength(5);
  expect(await sweep(folder, '--merge')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Run --shard 2/2'),
  });
  await sweep(folder, '--shard', '2/2', '--workers', '1');
  expect((await sweep(folder, '--merge')).rows).toEqual(GRID_ROWS);
});

test('a killed sweep resumes, and solves no sample twice', async () => {
  const folder = folderWith(
    'study: study.yaml\ninputs: [{ name: R, key: materials.0.R_0, from: 100, to: 200, count: 20 }]\noutputs: [{ name: force }]',
    { 'study.yaml': RESUMABLE.static(1, 100) },
  );
  const journal = join(folder, 'sweep.results', 'samples.jsonl');
  const lines = () => (existsSync(journal) ? readFileSync(journal, 'utf8').trim().split('\n') : []);
  const child = start([...ASTERION, 'sweep', 'sweep.yaml', '--workers', '1'], folder);
  await vi.waitUntil(() => lines().length > 2, PATIENCE);
  await child.kill();
  writeFileSync(journal, `${lines().join('\n')}\n{"sample":19,"outc`);
  const { rows, stderr } = await sweep(folder);
  expect(stderr).toMatch(/^Resuming after \d+ of 20/);
  expect(lines()).toHaveLength(21);
  expect(rows.map((row: unknown[]) => [row[0], row[3]])).toEqual(Array.from({ length: 20 }, (_, i) => [i + 1, 'done']));
  writeFileSync(join(folder, 'study.yaml'), RESUMABLE.static(2));
  expect(await sweep(folder, '--resume')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('different sweep'),
  });
});

test('a stored journal is resumed', async () => {
  const folder = scratch();
  cpSync(fileURLToPath(new URL('stored/sweep-1', import.meta.url)), folder, { recursive: true });
  cpSync(join(folder, 'out'), join(folder, 'sweep.results'), { recursive: true });
  expect(await sweep(folder, '--resume')).toMatchObject({
    rows: GRID_ROWS,
    stderr: expect.stringMatching(/^Resuming after 4 of 9/),
  });
});

test.each([
  ['material.e', 'material.F', /sweep\.yaml:4: inputs\[0\]\.key: The study has no material\.F/],
  ['material.e', '__proto__.x', /The study has no __proto__/],
  [', count: 3', '', /sweep\.yaml:5: .*needs "count"/],
  ['from: 0.25', 'from: 0', /log scale/],
  ['name: mean', 'name: E', /already a column "E"/],
  ['study: study.yaml', 'study: other.yaml', /study: Cannot read/],
])('"%s" changed to "%s" is refused', async (from, to, message) => {
  const folder = folderWith(GRID.replace(from, to));
  expect(await sweep(folder)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(join(folder, 'sweep.results'))).toBe(false);
});

test('the template and the example run, with their plots', async () => {
  const folder = scratch();
  await asterion(['init', 'sweep', join(folder, 'sweep.yaml')]);
  const example = fileURLToPath(new URL('../../../docs/examples/sweep/hardening.yaml', import.meta.url));
  for (const file of [join(folder, 'sweep.yaml'), example]) {
    expect(await asterion(['sweep', file, '--out', join(folder, 'out')])).toMatchObject({ status: 0, stderr: '' });
    expect(readFileSync(join(folder, 'out', 'report.html'), 'utf8')).toContain('against yield_stress');
  }
});
