import { makeBadge } from 'badge-maker';
import { type Counts, counted, countsOf, groupBy, originOf, requiredOf, verdictOf } from './counts.ts';
import { type Check, caseKey } from './judge.ts';
import { describeScope, type Report } from './report.ts';

const COLORS = { passing: '#1a7f45', failing: '#c62828', empty: '#6b7280', warning: '#9a6700' };

/** SVG by file name. Every badge is written in every run, so that none is left to show an older result. */
export function badgesOf({ run, checks, cases, benchmarks }: Report): Map<string, string> {
  const suffix = describeScope(run.scope) ? ' (partial)' : '';
  const badge = (label: string, some: readonly Check[]) => {
    const counts = countsOf(some);
    const verdict = verdictOf(counts);
    const color = COLORS[verdict === 'passing' && counts.knownGaps > 0 ? 'warning' : verdict];
    return makeBadge({ label: label + suffix, message: messageOf(counts), color });
  };
  const from = (origin: string) => checks.filter((check) => originOf(check) === origin);
  const packageOf = new Map(cases.map((record) => [`${record.area}/${record.name}`, record.package]));
  const packages = groupBy(checks, (check) => packageOf.get(caseKey(check)) ?? '');
  return new Map([
    ['verification.svg', badge('verification', checks)],
    ['published.svg', badge('published references', from('published'))],
    ['derived.svg', badge('derived references', from('derived'))],
    ['properties.svg', badge('law properties', from('property'))],
    ['benchmarks.svg', benchmarkBadge(benchmarks)],
    ...[...packages].map(([name, some]) => [`package-${encodeURIComponent(name)}.svg`, badge(name, some)] as const),
  ]);
}

function messageOf(counts: Counts): string {
  const { passed, failed, knownGaps } = counts;
  if (failed > knownGaps) return `${failed} failed`;
  if (passed + failed === 0) return 'not run';
  const share = passed === requiredOf(counts) ? passed : `${passed} of ${requiredOf(counts)}`;
  return `${share} passed${knownGaps > 0 ? `, ${counted(knownGaps, 'known gap')}` : ''}`;
}

function benchmarkBadge(benchmarks: Report['benchmarks']): string {
  const label = 'benchmarks';
  if (benchmarks.some(({ error }) => error)) return makeBadge({ label, message: 'failed', color: COLORS.failing });
  const targets = benchmarks.flatMap(({ ratios }) => ratios).filter(({ status }) => status !== 'shown');
  if (targets.length === 0) return makeBadge({ label, message: 'not run', color: COLORS.empty });
  const met = targets.filter(({ status }) => status === 'met').length;
  const color = met === targets.length ? COLORS.passing : COLORS.warning;
  return makeBadge({ label, message: `${met} of ${targets.length} targets met`, color });
}
