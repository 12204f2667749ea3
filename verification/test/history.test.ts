import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { commitOf } from '../src/commit.ts';
import { dashboardData } from '../src/dashboard/data.ts';
import { driftsOf } from '../src/history/drift.ts';
import { addToHistory, readHistory } from '../src/history/store.ts';
import { trailsOf } from '../src/history/trails.ts';
import type { Check } from '../src/judge.ts';
import { labelOf, type Report } from '../src/report.ts';
import { benchmarkOf, checkOf, reportOf, scratch } from './samples.ts';

describe('drift', () => {
  const driftAfter = (checks: readonly Check[]) =>
    driftsOf(checks.slice(-1), trailsOf(checks.slice(0, -1).map((check, i) => reportOf(i + 1, [check]))))[0];
  const driftOf = (...errors: number[]) => driftAfter(errors.map((error) => checkOf(100 + error)));

  test('a move of a tenth of the tolerance is flagged, either way, even in small steps', () => {
    expect(driftOf(0.2, 0.29)).toBeUndefined();
    expect(driftOf(0.2, 0.2, 0.35)).toMatchObject({ kind: 'moved', since: 'c000002' });
    expect(driftOf(0.3, -0.3)).toMatchObject({ kind: 'moved', to: expect.closeTo(-0.3) });
    expect(driftOf(0, 0.04, 0.08, 0.12)).toMatchObject({ kind: 'moved', since: 'c000001' });
  });

  test('a move is forgotten after ten commits', () => {
    expect(driftOf(0, ...Array(10).fill(0.5))).toBeDefined();
    expect(driftOf(0, ...Array(11).fill(0.5))).toBeUndefined();
  });

  test('a steady climb to the limit is flagged before any move is notable', () => {
    expect(driftOf(0.87, 0.89, 0.91)).toMatchObject({ kind: 'heading', commitsLeft: 5 });
    expect(driftOf(-0.87, -0.89, -0.89, -0.91)).toMatchObject({ kind: 'heading', since: 'c000001' });
    expect(driftOf(0.1, 0.12, 0.14)).toBeUndefined();
    expect(driftOf(0.87, 0.91, 0.87, 0.91)).toBeUndefined();
    expect(driftOf(0.97, 0.97, 0.97)).toBeUndefined();
  });

  test('round-off is no drift, however tight the tolerance', () => {
    const zero = (computed: number) =>
      checkOf(computed, { reference: 0, tolerance: 1e-10, mode: 'abs', status: 'passed' });
    expect(driftAfter([1e-11, 5e-11, 9e-11].map(zero))).toBeUndefined();
    expect(driftAfter([0, 4e-11, 9e-11].map((error) => checkOf(100 + error, { tolerance: 1e-12 })))).toBeUndefined();
    const tiny = (computed: number) => checkOf(computed, { reference: 1e-12, status: 'passed' });
    expect(driftAfter([1e-12, 1.005e-12].map(tiny))).toBeDefined();
  });

  test('nor is a failure, a recovery or a new reference', () => {
    expect(driftOf(0, 3)).toBeUndefined();
    expect(driftOf(0, 3, 0)).toBeUndefined();
    expect(driftAfter([checkOf(100.5, { reference: 100.5 }), checkOf(100)])).toBeUndefined();
  });
});

describe('the folder', () => {
  function stored(reports: readonly Report[], folder = scratch()) {
    for (const report of reports) addToHistory(folder, report);
    const warnings: string[] = [];
    const before = ({ run }: Report) => readHistory(folder, run, (message) => warnings.push(message));
    return { folder, warnings, before };
  }
  const good = [checkOf(100)];

  test('a rerun replaces its own report, never that of another scope or state', () => {
    const others = [reportOf(1, good, { scope: { areas: ['demo'] } }), reportOf(1, good, { commit: { dirty: true } })];
    const { folder, before } = stored([reportOf(1, [checkOf(105)]), reportOf(1, good), ...others]);
    expect(readdirSync(folder)).toHaveLength(3);
    expect(before(reportOf(2, good)).map(({ run, checks }) => `${labelOf(run)} ${checks[0].computed}`)).toEqual([
      'c000001 100',
      'c000001 100',
      'c000001+ 100',
    ]);
  });

  test('only earlier commits count, in their order, whenever they were run', () => {
    const date = reportOf(1, good).run.date;
    const rebased = [3, 1, 4, 2].map((n) => reportOf(n, good, { commit: { date } }));
    expect(
      stored(rebased)
        .before(rebased[0])
        .map(({ run }) => labelOf(run)),
    ).toEqual(['c000001', 'c000002']);
  });

  test('without git, runs follow the clock', () => {
    const runs = [1, 2, 3]
      .map((n) => reportOf(n, good))
      .map((one) => ({ ...one, run: { ...one.run, commit: undefined } }));
    expect(trailsOf(stored(runs).before(runs[2])).get('demo/bar/stress')).toHaveLength(2);
  });

  test('a damaged or foreign file is named and kept, even where the new report belongs', () => {
    const { folder } = stored([reportOf(1, good)]);
    const [name] = readdirSync(folder);
    const foreign = { [name]: '{"format":1,', 'notes.txt': 'mine', 'new.json': '{"format":2}' };
    for (const [file, text] of Object.entries(foreign)) writeFileSync(join(folder, file), text);
    mkdirSync(join(folder, 'old'));
    const { before, warnings } = stored([reportOf(1, good), reportOf(1, good)], folder);
    expect(before(reportOf(2, good))).toHaveLength(1);
    expect(warnings).toHaveLength(4);
    expect(warnings.find((warning) => warning.includes('new.json'))).toMatch(/format: .*left as it is/);
    for (const [file, text] of Object.entries(foreign)) expect(readFileSync(join(folder, file), 'utf8')).toBe(text);
  });

  test('a file that was copied, or saved again on Windows, counts once', () => {
    const { folder, before, warnings } = stored([reportOf(1, good)]);
    const path = join(folder, readdirSync(folder)[0]);
    copyFileSync(path, join(folder, 'copy.json'));
    writeFileSync(path, `\uFEFF${readFileSync(path, 'utf8')}`, 'utf16le');
    expect([before(reportOf(2, good)).length, warnings]).toEqual([1, []]);
  });
});

describe('trends', () => {
  const other = (computed: number | null) => checkOf(computed, { check: 'strain' });

  test('a partial run is neither a regression nor a recovery', async () => {
    const history = [
      reportOf(1, [checkOf(100), other(105)]),
      reportOf(2, [checkOf(100)], { scope: { cases: ['bar'] } }),
      reportOf(3, [checkOf(100), other(null)], { scope: { data: 'none' } }),
    ];
    const { cases, history: shown } = await dashboardData(reportOf(4, [checkOf(100), other(105)]), history, []);
    expect(cases[0].checks).toMatchObject([
      { trend: [0, 0, 0, 0], change: undefined },
      { trend: [5, 5], change: undefined },
    ]);
    expect(shown?.runs.map(({ isComparable }) => isComparable)).toEqual([true, false, false, true]);
  });

  test('a change is measured from the last commit, not from an experiment on it', async () => {
    const history = [reportOf(1, [checkOf(100)]), reportOf(1, [checkOf(107)], { commit: { dirty: true } })];
    const { cases } = await dashboardData(reportOf(2, [checkOf(102)]), history, []);
    expect(cases[0].checks[0]).toMatchObject({ trend: [0, 2], change: { kind: 'regressed', since: 'c000001' } });
  });

  test('a benchmark that was not run again adds no point', async () => {
    const [first, second] = [benchmarkOf(1, 0.5), benchmarkOf(3, 0.7)];
    const [now, ...history] = [second, second, first, first].map((one, i) =>
      reportOf(4 - i, [], { benchmarks: [one] }),
    );
    expect((await dashboardData(now, history.reverse(), [])).benchmarks[0].trends).toEqual([[0.5, 0.7]]);
  });
});

test('the commit is that of the checkout itself, and says if the tree is dirty', () => {
  const folder = scratch();
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  const git = (...args: string[]) => execFileSync('git', [...author, ...args], { cwd: folder, stdio: 'pipe' });
  expect(commitOf(folder)).toBeUndefined();
  git('init');
  expect(commitOf(folder)).toBeUndefined();
  git('commit', '--allow-empty', '-m', 'Start <here>');
  expect(commitOf(folder)).toMatchObject({ subject: 'Start <here>', depth: 1, dirty: false });
  mkdirSync(join(folder, 'copy'));
  writeFileSync(join(folder, 'copy/file'), '');
  expect(commitOf(folder)?.dirty).toBe(true);
  expect(commitOf(join(folder, 'copy'))).toBeUndefined();
});
