import { rounded } from '@asterion/kernel';
import type { Benchmark } from '../benchmarks.ts';
import { type Counts, countsOf, groupBy } from '../counts.ts';
import { describeDrift } from '../history/drift.ts';
import type { Entry } from '../history/store.ts';
import { type Sighting, trailsOf } from '../history/trails.ts';
import { type Check, caseKey, checkKey, shareOfTolerance } from '../judge.ts';
import { describeScope, labelOf, type Report, type Run } from '../report.ts';
import type { CaseRecord } from '../run-case.ts';
import { type Figure, figureOf } from './figures.ts';

/** Of earlier commits, runs or records. */
const TREND_LENGTH = 30;

export interface ShownCheck extends Check {
  /** The share of today's tolerance that it used, commit by commit up to now; empty without earlier ones. */
  readonly trend: readonly number[];
  readonly drift?: string;
  /** If it has crossed its limit since it last ran. */
  readonly change?: { readonly kind: 'regressed' | 'recovered'; readonly since: string };
}

export interface ShownCase extends Omit<CaseRecord, 'curves'> {
  readonly key: string;
  readonly checks: readonly ShownCheck[];
  readonly figures: readonly Figure[];
}

export interface ShownRun extends Run {
  readonly counts: Counts;
  /** It has the scope of the present run. */
  readonly isComparable: boolean;
}

export interface ShownBenchmark extends Benchmark {
  /** For each ratio, its records up to this one. */
  readonly trends: readonly (readonly number[])[];
}

/** All that the page is given. */
export interface DashboardData {
  readonly run: Run;
  readonly cases: readonly ShownCase[];
  readonly benchmarks: readonly ShownBenchmark[];
  /** Missing if none is kept. Its runs end with the present one. */
  readonly history?: { readonly runs: readonly ShownRun[]; readonly figures: readonly Figure[] };
  readonly warnings: readonly string[];
}

export async function dashboardData(
  report: Report,
  history: readonly Entry[] | undefined,
  warnings: readonly string[],
): Promise<DashboardData> {
  const trails = trailsOf(history ?? []);
  const drifts = new Map(report.drifts.map((drift) => [checkKey(drift), describeDrift(drift)]));
  const checks = report.checks.map((check) => ({
    ...withPast(check, trails.get(checkKey(check)) ?? []),
    drift: drifts.get(checkKey(check)),
  }));
  const byCase = groupBy(checks, caseKey);
  const cases: ShownCase[] = [];
  for (const { curves, ...record } of report.cases) {
    const key = `${record.area}/${record.name}`;
    cases.push({
      ...record,
      key,
      checks: byCase.get(key) ?? [],
      figures: await Promise.all(curves.map((curve) => figureOf(curve))),
    });
  }
  const records = (history ?? []).flatMap(({ benchmarks }) => benchmarks);
  return {
    run: report.run,
    cases,
    benchmarks: report.benchmarks.map((benchmark) => withTrends(benchmark, records)),
    history: history && (await totalsOf([...history, report], report.run)),
    warnings,
  };
}

function withPast(check: Check, trail: readonly Sighting[]): ShownCheck {
  const last = trail.at(-1);
  if (!last || check.status === 'skipped') return { ...check, trend: [] };
  const values = [...trail.slice(-TREND_LENGTH).map((then) => then.check), check];
  const trend = values.flatMap(({ computed, reference }) => {
    const share = reference === check.reference ? shareOfTolerance(check, computed) : undefined;
    return share === undefined ? [] : rounded(share, 3);
  });
  const crossed = (from: string, to: string) => last.check.status === from && check.status === to;
  const kind = crossed('passed', 'failed') ? 'regressed' : crossed('failed', 'passed') ? 'recovered' : undefined;
  return { ...check, trend, change: kind && { kind, since: labelOf(last.run) } };
}

function withTrends(benchmark: Benchmark, records: readonly Benchmark[]): ShownBenchmark {
  // A record goes into every report until its suite is run again.
  const earlier = records.filter(({ name, date }) => name === benchmark.name && date < benchmark.date);
  const distinct = [...new Map(earlier.map((record) => [record.date, record])).values()];
  const all = [...distinct.sort((a, b) => a.date.localeCompare(b.date)).slice(-TREND_LENGTH), benchmark];
  const trends = benchmark.ratios.map(({ name }) =>
    all.flatMap(({ ratios }) => ratios.find((ratio) => ratio.name === name)?.ratio ?? []),
  );
  return { ...benchmark, trends };
}

async function totalsOf(entries: readonly Entry[], present: Run): Promise<DashboardData['history']> {
  const runs = entries.map(({ run, checks }) => ({
    ...run,
    counts: countsOf(checks),
    isComparable: describeScope(run.scope) === describeScope(present.scope),
  }));
  const alike = runs.filter(({ isComparable }) => isComparable).slice(-TREND_LENGTH - 1);
  const x = alike.map((_, i) => i + 1 - alike.length);
  const figure = (status: 'passed' | 'failed') => {
    const y = alike.map(({ counts }) => counts[status]);
    const curve = {
      title: `Checks ${status}`,
      xLabel: 'runs before this one',
      yLabel: 'checks',
      series: [{ name: status, x, y }],
    };
    // Wide enough for whole numbers on its ticks.
    return figureOf(curve, [Math.max(0, Math.min(...y) - 4), Math.max(...y) + 4]);
  };
  return { runs, figures: alike.length > 1 ? [await figure('passed'), await figure('failed')] : [] };
}
