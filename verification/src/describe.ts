import type { Check } from './judge.ts';
import type { CaseResult } from './run-case.ts';

/** Such as `12 passed, 1 failed (1 known gap)`. */
export function tally(checks: readonly Check[]): string {
  const gaps = checks.filter((check) => check.knownGap).length;
  const counts = (['passed', 'failed', 'informative', 'skipped'] as const).flatMap((status) => {
    const count = checks.filter((check) => check.status === status).length;
    const known = status === 'failed' && gaps > 0 ? ` (${gaps} known)` : '';
    return count > 0 ? [`${count} ${status}${known}`] : [];
  });
  return counts.join(', ') || 'no checks';
}

/** One line for the case, and one for each distinct trouble. */
export function describeCase({ record, checks }: CaseResult): string {
  const troubles = checks.filter(({ status }) => status === 'failed' || status === 'skipped');
  const isCommon = troubles.length === checks.length && troubles.every(({ computed }) => computed === null);
  const lines = troubles.map(({ check, computed, reference, tolerance, mode, reason, knownGap }) => {
    const why = knownGap ? `known gap: ${reason}` : reason;
    if (computed === null) return isCommon ? why : `${check}: ${why}`;
    return `${check}: ${computed}, expected ${reference} within ${tolerance} (${mode})${why ? `; ${why}` : ''}`;
  });
  const title = `${record.area}/${record.name}: ${tally(checks)} in ${record.seconds.toFixed(1)} s`;
  return [title, ...new Set(lines)].join('\n    ');
}
