import { countsOf, tally } from './counts.ts';
import { describeDrift } from './history/drift.ts';
import { type Check, failsTheRun } from './judge.ts';
import { describeScope, type Report } from './report.ts';
import type { CaseResult } from './run-case.ts';

export function describeValue({ computed, reference, tolerance, mode, reason, knownGap }: Check): string {
  const why = knownGap ? `known gap: ${reason}` : reason;
  if (computed === null) return `${why}`;
  return `${computed}, expected ${reference} within ${tolerance} (${mode})${why ? `; ${why}` : ''}`;
}

/** One line for the case, and one for each distinct trouble. */
export function describeCase({ record, checks }: CaseResult): string {
  const troubles = checks.filter(({ status }) => status === 'failed' || status === 'skipped');
  const isCommon = troubles.length === checks.length && troubles.every(({ computed }) => computed === null);
  const lines = troubles.map((check) => `${isCommon ? '' : `${check.check}: `}${describeValue(check)}`);
  const title = `${record.area}/${record.name}: ${tally(countsOf(checks))} in ${record.seconds.toFixed(1)} s`;
  return [title, ...new Set(lines)].join('\n    ');
}

export function describeReport({ run, checks, drifts }: Report): string {
  const partial = describeScope(run.scope);
  return [
    ...drifts.map((drift) => `Drift in ${drift.area}/${drift.case}/${drift.check}: ${describeDrift(drift)}.`),
    ...(partial ? [`Partial run: ${partial}.`] : []),
    `${checks.some(failsTheRun) ? 'FAILED: ' : ''}${tally(countsOf(checks))}${drifts.length > 0 ? `; ${drifts.length} drifting` : ''}.`,
  ].join('\n');
}
