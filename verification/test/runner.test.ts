import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { VerificationCase } from '../src/case.ts';
import { discoverCases } from '../src/discover.ts';
import { failsTheRun } from '../src/judge.ts';
import { runCase } from '../src/run-case.ts';

const bar: VerificationCase = {
  name: 'bar',
  package: 'kernel',
  problem: 'A bar in tension.',
  source: "Hooke's law.",
  expected: [
    ['stress', -200, 0.01, 'rel', 'analytic'],
    ['lateral', 0, 0.01, 'abs', 'analytic'],
    ['measured', 5, 0.01, 'rel', 'external', 'informative'],
  ],
  compute: () => ({ stress: -201, lateral: 0.005, measured: 7 }),
};

const checksOf = async (changes: Partial<VerificationCase>, data?: string) =>
  (await runCase({ area: 'demo', verified: { ...bar, ...changes } }, data)).checks;

test('values are judged in their mode, and informative ones never fail', async () => {
  expect((await checksOf({})).map(({ status }) => status)).toEqual(['passed', 'passed', 'informative']);
  const checks = await checksOf({ compute: () => ({ stress: -203, lateral: 0.02 }) });
  expect(checks.map(failsTheRun)).toEqual([true, true, false]);
});

test('NaN, a missing value and an exception fail with their reason', async () => {
  const reasons = async (compute: VerificationCase['compute']) =>
    (await checksOf({ compute })).filter(failsTheRun).map(({ reason }) => reason);
  expect(await reasons(() => ({ stress: Number.NaN }))).toEqual(['computed NaN', 'not computed']);
  expect(await reasons(() => Promise.reject(new Error('diverged')))).toEqual(Array(3).fill('Error: diverged'));
});

test('a known gap is shown as failed without failing the run', async () => {
  const [check] = await checksOf({ knownGaps: { stress: 'coarse mesh' }, compute: () => ({ stress: 0 }) });
  expect(check).toMatchObject({ status: 'failed', reason: 'coarse mesh', knownGap: true });
  expect(failsTheRun(check)).toBe(false);
});

test('a case is skipped, by name, without its data file', async () => {
  const changes: Partial<VerificationCase> = {
    dataFiles: ['load.txt'],
    compute: ({ data }) => ({ stress: Number(new TextDecoder().decode(data('load.txt'))) }),
  };
  expect((await checksOf(changes))[0]).toMatchObject({ status: 'skipped', reason: 'needs load.txt: give --data DIR' });
  const folder = mkdtempSync(join(tmpdir(), 'asterion-'));
  mkdirSync(join(folder, 'demo/data'), { recursive: true });
  writeFileSync(join(folder, 'demo/data/load.txt'), '-200');
  expect((await checksOf(changes, folder))[0].status).toBe('passed');
});

test('every check has one name, and every known gap names a check', async () => {
  const found = await discoverCases();
  const keys = found.flatMap(({ area, verified }) => verified.expected.map(([c]) => `${area}/${verified.name}/${c}`));
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([]);
  for (const { area, verified } of found) {
    for (const check of Object.keys(verified.knownGaps ?? {}))
      expect(keys).toContain(`${area}/${verified.name}/${check}`);
  }
  await expect(discoverCases(['nowhere'])).rejects.toThrow('Unknown area "nowhere"');
});
