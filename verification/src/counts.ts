import type { Check } from './judge.ts';

export const STATUSES = ['passed', 'failed', 'skipped', 'informative'] as const;

/** `knownGaps` are among the `failed`. */
export type Counts = Readonly<Record<(typeof STATUSES)[number] | 'knownGaps', number>>;

/** What a check is held against. */
export type Origin = 'published' | 'derived' | 'property';

export const originOf = ({ property, basis }: Check): Origin =>
  property ? 'property' : basis === 'derived' ? 'derived' : 'published';

export function countsOf(checks: readonly Check[]): Counts {
  const counts = { passed: 0, failed: 0, skipped: 0, informative: 0, knownGaps: 0 };
  for (const { status, knownGap } of checks) {
    counts[status]++;
    if (knownGap) counts.knownGaps++;
  }
  return counts;
}

/** The checks that must pass, whether or not they ran. */
export const requiredOf = ({ passed, failed, skipped }: Counts): number => passed + failed + skipped;

/** A run that compared nothing is not green. */
export const verdictOf = ({ passed, failed, knownGaps }: Counts) =>
  failed > knownGaps ? 'failing' : passed > 0 ? 'passing' : 'empty';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Such as `12 passed, 1 failed (1 known gap)`. */
export function tally(counts: Counts): string {
  const parts = STATUSES.filter((status) => counts[status] > 0).map((status) => {
    const known = status === 'failed' && counts.knownGaps > 0 ? ` (${counted(counts.knownGaps, 'known gap')})` : '';
    return `${counts[status]} ${status}${known}`;
  });
  return parts.join(', ') || 'no checks';
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
