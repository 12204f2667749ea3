import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isotropicLinear } from '@asterion/laws-von-mises';
import { expect, test } from 'vitest';
import type { VerificationCase } from '../src/case.ts';
import { discoverCases } from '../src/discover.ts';
import { failsTheRun } from '../src/judge.ts';
import { runCase } from '../src/run-case.ts';
import { withStepPlots } from '../src/step-plots.ts';
import { testKitCase } from '../src/test-kit.ts';
import { scratch } from './samples.ts';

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
  const folder = scratch();
  mkdirSync(join(folder, 'demo/data'), { recursive: true });
  writeFileSync(join(folder, 'demo/data/load.txt'), '-200');
  expect((await checksOf(changes, folder))[0].status).toBe('passed');
});

test('every check has one name, and every known gap names a check', async () => {
  // The kit names its own rows, and only by running.
  const found = (await discoverCases()).filter(({ verified }) => !('testKit' in verified));
  const keys = found.flatMap(({ area, verified }) => verified.expected.map(([c]) => `${area}/${verified.name}/${c}`));
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([]);
  for (const { area, verified } of found) {
    for (const check of Object.keys(verified.knownGaps ?? {}))
      expect(keys).toContain(`${area}/${verified.name}/${check}`);
  }
  await expect(discoverCases(['nowhere'])).rejects.toThrow('Unknown area "nowhere"');
});

test('a long curve is thinned, and keeps its ends and its peak', async () => {
  const x = Array.from({ length: 50_000 }, (_, i) => i);
  const y = x.map((i) => (i === 31_337 ? 9 : Math.sin(i / 500)));
  const compute: VerificationCase['compute'] = ({ plot }) => {
    plot({ title: 'Spike', xLabel: 'x', yLabel: 'y', series: [{ name: 'computed', x, y }] });
    return {};
  };
  const [kept] = (await runCase({ area: 'demo', verified: { ...bar, compute } })).record.curves[0].series;
  expect(kept.x.length).toBeLessThanOrEqual(400);
  expect([kept.x[0], kept.x.at(-1), kept.y[kept.x.indexOf(31_337)]]).toEqual([0, 49_999, 9]);
});

test('values at every step make a curve, with the references on it', async () => {
  const stepped: VerificationCase = {
    ...bar,
    expected: [['load.s2.nr', 21, 0.1, 'rel', 'code_aster']],
    compute: () => ({
      'load.s10': 5,
      'load.s1': 10,
      'load.s2': 20,
      'load.s2.nr': 20,
      'u.s1': 1,
      'u.s2': 3,
      'u.s10': 7,
    }),
  };
  const [verified] = withStepPlots([{ title: 'Load', xLabel: 'u', yLabel: 'F', x: 'u', y: ['load'] }], [stepped]);
  expect((await runCase({ area: 'demo', verified })).record.curves[0].series).toMatchObject([
    { name: 'computed', x: [1, 3, 7], y: [10, 20, 5] },
    { name: 'reference', x: [3], y: [21] },
  ]);
});

test("the test kit's rows are properties, with their seed and declared exceptions", async () => {
  const options = { runs: 5, seed: 7, declared: { units: { reason: 'by design' } } };
  const { record, checks } = await runCase({ area: 'demo', verified: testKitCase('mine', isotropicLinear, options) });
  expect(record.testKit).toEqual({ seed: 7, declared: { units: 'by design' }, failures: {} });
  expect(checks.every(({ property }) => property)).toBe(true);
  expect(checks.find(({ check }) => check === 'units')?.status).toBe('informative');
});

test('a law that the kit refuses to run fails its case, and stops no other', async () => {
  const create: typeof isotropicLinear.create = (parameters) => ({
    ...isotropicLinear.create(parameters),
    integrate() {
      throw new Error('unfinished');
    },
  });
  const { checks } = await runCase({ area: 'demo', verified: testKitCase('mine', { ...isotropicLinear, create }) });
  expect(checks.filter(failsTheRun)).toMatchObject([{ reason: expect.stringContaining('unfinished') }]);
});
