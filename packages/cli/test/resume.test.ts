import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { decode, encode } from '../src/checkpoint/encoding.ts';
import { asterion, scratch } from './command.ts';
import { ASTERION, PATIENCE, start } from './processes.ts';
import { RESUMABLE } from './resumable.ts';

const STORED = fileURLToPath(new URL('stored/', import.meta.url));
const MESH = { 'small-wall.msh': readFileSync(new URL('small-wall.msh', import.meta.url)) };
const KINDS = Object.keys(RESUMABLE);

async function run(folder: string, study: string, ...flags: string[]) {
  writeFileSync(join(folder, 'study.yaml'), study);
  return asterion(['run', join(folder, 'study.yaml'), '--threads', '1', ...flags]);
}

/** Every file of the results, with the ids that a process gives its figures left out. */
function contentsOf(folder: string, except = ['checkpoint.bin', '.asterion-files']) {
  const out = join(folder, 'study.results');
  const names = readdirSync(out).filter((name) => !except.includes(name));
  return Object.fromEntries(
    names.map((name) => [name, readFileSync(join(out, name), 'latin1').replace(/(clip|gradient_)\d+/g, '')]),
  );
}

async function unbroken(study: string, ...flags: string[]) {
  const folder = scratch(MESH);
  const { status, stderr } = await run(folder, study, ...flags);
  expect(status, stderr).toBe(0);
  return contentsOf(folder);
}

describe.each(KINDS)('a %s run', (kind) => {
  const studyOf = RESUMABLE[kind];

  test('that is extended gives the files of an unbroken one, and again when it is resumed at its end', async () => {
    const folder = scratch(MESH);
    // A leak's report chooses its plotted instants among all that were asked for.
    const flags = kind === 'crack-flow' ? ['--no-report'] : [];
    const whole = await unbroken(studyOf(2), ...flags);
    await run(folder, studyOf(1), '--no-report');
    for (const time of [/(1|0\.\d+)/, /(2|1\.\d+)/]) {
      const { status, stderr } = await run(folder, studyOf(2), '--resume', ...flags);
      expect(status, stderr).toBe(0);
      expect(stderr).toMatch(new RegExp(`^Resuming at time ${time.source}\\.`));
      expect(contentsOf(folder)).toEqual(whole);
    }
  });

  test.each(readdirSync(STORED).filter((name) => name.startsWith('checkpoint')))(
    'goes on from a stored %s',
    async (format) => {
      const folder = scratch(MESH);
      cpSync(join(STORED, format, kind), join(folder, 'study.results'), { recursive: true });
      const { status, stdout, stderr } = await run(folder, studyOf(2), '--resume', '--no-report', '--json');
      expect([status, stderr.slice(0, 8)], stderr).toEqual([0, 'Resuming']);
      const table = { rotor: 'transient', 'crack-flow': 'steps' }[kind] ?? 'history';
      const whole: number[][] = JSON.parse((await unbroken(studyOf(2), '--no-report'))['results.json']).tables[table]
        .rows;
      const rows: number[][] = JSON.parse(stdout).tables[table].rows;
      expect(rows).toHaveLength(whole.length);
      for (const [i, row] of whole.entries()) {
        for (const [k, value] of row.entries())
          expect(Math.abs(rows[i][k] - value)).toBeLessThanOrEqual(
            1e-4 * Math.max(...whole.map((other) => Math.abs(other[k]))),
          );
      }
    },
  );
});

test.each([
  ['static', 800],
  ['thermal', 20_000],
  ['crack-flow', 60],
  ['rotor', 8000],
])('a %s run that is killed at seeded moments ends like an unbroken one', async (kind, steps) => {
  const study = RESUMABLE[kind](2, steps);
  const folder = scratch({ ...MESH, 'study.yaml': study });
  const checkpoint = join(folder, 'study.results', 'checkpoint.bin');
  const stamp = () => statSync(checkpoint, { throwIfNoEntry: false })?.mtimeMs;
  for (const [i, delay] of fc.sample(fc.nat(300), { seed: steps, numRuns: 2, unbiased: true }).entries()) {
    const before = stamp();
    const child = start([...ASTERION, 'run', 'study.yaml', '--resume', '--no-report', '--threads', '1'], folder);
    await vi.waitUntil(() => stamp() !== before || child.output.includes('done in'), PATIENCE);
    await setTimeout(delay);
    await child.kill(i === 0 ? 'SIGKILL' : 'SIGINT');
  }
  const { status, stderr } = await run(folder, study, '--resume', '--no-report');
  expect([status, stderr.slice(0, 8)], stderr).toEqual([0, 'Resuming']);
  expect(contentsOf(folder)).toEqual(await unbroken(study, '--no-report'));
});

test.skipIf(process.platform === 'win32')('a run that fills its disk says so, and resumes', async () => {
  const folder = scratch(MESH);
  const longer = RESUMABLE.thermal(2, 1000);
  await run(folder, RESUMABLE.thermal(1, 1000), '--no-report');
  writeFileSync(join(folder, 'study.yaml'), longer);
  const blocks = Math.ceil(statSync(join(folder, 'study.results', 'history.rows')).size / 512) + 4;
  const child = start(
    ['sh', '-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', ...ASTERION, 'run', 'study.yaml', '--resume'],
    folder,
  );
  expect(await child.ended).toBe(1);
  expect(child.output).toMatch(/Cannot write .*history\.rows/);
  expect((await run(folder, longer, '--resume', '--no-report')).status).toBe(0);
  expect(contentsOf(folder)).toEqual(await unbroken(longer, '--no-report'));
});

describe('a refusal to resume names its cause, and touches nothing', () => {
  const study = RESUMABLE.static(2);
  const edit = (name: string, change: (text: string) => string) => (folder: string) => {
    const file = join(folder, 'study.results', name);
    writeFileSync(file, change(readFileSync(file, 'latin1')), 'latin1');
  };
  test.each<[string, string, RegExp, ((folder: string) => void)?]>([
    ['another material', study.replace('R_0: 200', 'R_0: 201'), /checkpoint\.bin: .*different study: "materials"/],
    ['another past', study.replace('[0.5, 0.02]', '[0.5, 0.03]'), /different study: "supports"/],
    ['other steps', RESUMABLE.static(2, 5), /different study: "times"/],
    ['another analysis', RESUMABLE.thermal(2), /different study: "analysis"/],
    ['a cut file', study, /checkpoint\.bin: .*damaged/, edit('checkpoint.bin', (text) => text.slice(0, -9))],
    ['an empty file', study, /checkpoint\.bin: .*damaged/, edit('checkpoint.bin', () => '')],
    ['a changed row', study, /history\.rows: .*damaged/, edit('history.rows', (text) => text.replace('0.25', '0.26'))],
    ['a newer format', study, /newer format 99/, edit('checkpoint.bin', (text) => text.replace(/\d+/, '99'))],
  ])('%s', async (_, changed, message, spoil) => {
    const folder = scratch(MESH);
    await run(folder, RESUMABLE.static(1), '--no-report');
    spoil?.(folder);
    const before = contentsOf(folder, []);
    expect(await run(folder, changed, '--resume')).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(contentsOf(folder, [])).toEqual(before);
  });
});

test('a changed mesh file is refused by its name', async () => {
  const folder = scratch(MESH);
  await run(folder, RESUMABLE['crack-flow'](1), '--no-report');
  writeFileSync(join(folder, 'small-wall.msh'), `${MESH['small-wall.msh']}`.replace('0.25', '0.26'));
  expect((await run(folder, RESUMABLE['crack-flow'](2), '--resume')).stderr).toMatch(
    /the file small-wall\.msh has changed/,
  );
});

test('two runs cannot share a folder', async () => {
  const folder = scratch({ 'long.yaml': RESUMABLE.static(2, 100_000) });
  const child = start([...ASTERION, 'run', 'long.yaml', '--out', 'study.results', '--threads', '1'], folder);
  const lock = join(folder, 'study.results', '.asterion-lock');
  await vi.waitUntil(() => existsSync(lock), PATIENCE);
  expect(await run(folder, RESUMABLE.thermal(1))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Another run/),
  });
  await child.kill();
  expect((await run(folder, RESUMABLE.thermal(1), '--no-report')).status).toBe(0);
  writeFileSync(lock, `1 not-${hostname()}\n`);
  expect((await run(folder, RESUMABLE.thermal(1))).stderr).toMatch(/process 1 on not-.*remove/);
});

test('the encoding keeps every number', () => {
  fc.assert(
    fc.property(
      fc.array(fc.double()),
      fc.float64Array({ noNaN: true }),
      fc.int32Array(),
      fc.string({ unit: 'binary' }),
      (...data) => {
        expect(decode(Buffer.concat(encode(data)), 'file')).toEqual(data);
      },
    ),
  );
});
