import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Benchmark } from '../src/benchmarks.ts';
import type { Check } from '../src/judge.ts';
import type { Commit, Report, Scope } from '../src/report.ts';
import type { CaseRecord } from '../src/run-case.ts';

/** An empty folder that lasts for one test. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'asterion-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Text that would run, or break a file, if it were read as markup. */
export const MARKUP = `</script><img src=x onerror="document.title='run'"> &nbsp; & ]]> <!-- \u001b`;

/** Its tolerance is 1, so that `computed − 100` is its share of it. */
export const checkOf = (computed: number | null, changes: Partial<Check> = {}): Check => ({
  area: 'demo',
  case: 'bar',
  check: 'stress',
  computed,
  reference: 100,
  tolerance: 0.01,
  mode: 'rel',
  basis: 'analytic',
  status: computed === null ? 'skipped' : Math.abs(computed - 100) <= 1 ? 'passed' : 'failed',
  ...changes,
});

export const recordOf = (changes: Partial<CaseRecord> = {}): CaseRecord => ({
  area: 'demo',
  name: 'bar',
  package: 'fem',
  problem: 'A bar in tension.',
  source: "Hooke's law.",
  caveats: [],
  curves: [],
  seconds: 0.2,
  ...changes,
});

const dayOf = (n: number) => new Date(Date.UTC(2026, 0, n)).toISOString();

export const benchmarkOf = (day: number, ratio: number): Benchmark => ({
  format: 1,
  name: 'cube',
  description: 'a sheared cube',
  date: dayOf(day),
  machine: { cpu: 'A processor', cores: 2, node: 'v20.20.2' },
  ratios: [
    {
      name: 'wall time',
      value: 10 * ratio,
      baseline: 10,
      unit: 's',
      ratio,
      atMost: 1,
      status: ratio <= 1 ? 'met' : 'missed',
    },
  ],
  notes: [],
});

/** The report of the nth commit, whose label is `c00000n`. */
export function reportOf(
  n: number,
  checks: readonly Check[],
  { scope, commit, ...changes }: Partial<Report> & { scope?: Partial<Scope>; commit?: Partial<Commit> } = {},
): Report {
  const hash = `c${String(n).padStart(6, '0')}`.padEnd(40, 'f');
  return {
    format: 1,
    run: {
      date: dayOf(n + 1),
      commit: { hash, subject: `Change ${n}`, date: dayOf(n), depth: n, dirty: false, ...commit },
      scope: { areas: [], cases: [], data: 'all', ...scope },
    },
    checks,
    cases: [recordOf()],
    drifts: [],
    benchmarks: [],
    ...changes,
  };
}
