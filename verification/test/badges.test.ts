import { expect, test } from 'vitest';
import { badgesOf } from '../src/badges.ts';
import type { Report } from '../src/report.ts';
import { benchmarkOf, checkOf, reportOf } from './samples.ts';

const wordsOf = (report: Report) => [...badgesOf(report).values()].map((svg) => /<title>(.*?)</.exec(svg)?.[1]);

test('published references, derived ones and properties are counted apart', () => {
  const checks = [
    checkOf(100),
    checkOf(100, { basis: 'code_aster' }),
    checkOf(103, { basis: 'derived', knownGap: true }),
    checkOf(100, { property: true }),
    checkOf(150, { status: 'informative' }),
  ];
  expect(wordsOf(reportOf(1, checks, { benchmarks: [benchmarkOf(1, 0.5), benchmarkOf(1, 2)] }))).toEqual([
    'verification: 3 of 4 passed, 1 known gap',
    'published references: 2 passed',
    'derived references: 0 of 1 passed, 1 known gap',
    'law properties: 1 passed',
    'benchmarks: 1 of 2 targets met',
    'fem: 3 of 4 passed, 1 known gap',
  ]);
});

test('a run that skipped everything claims nothing', () => {
  const words = wordsOf(reportOf(1, [checkOf(null)], { scope: { data: 'none' } }));
  expect(words).toContain('verification (partial): not run');
  expect(words).toContain('benchmarks: not run');
});
