import type { Basis, Expected, Mode, Values, VerificationCase } from './case.ts';

export type Status = 'passed' | 'failed' | 'informative' | 'skipped';

/** One row of report.json. */
export interface Check {
  readonly area: string;
  readonly case: string;
  readonly check: string;
  readonly computed: number | null;
  readonly reference: number;
  readonly tolerance: number;
  readonly mode: Mode;
  readonly basis: Basis;
  readonly status: Status;
  readonly reason?: string;
  readonly knownGap?: true;
}

export type Outcome = { values: Values } | { error: string } | { skipped: string };

type Verdict = Pick<Check, 'computed' | 'status' | 'reason' | 'knownGap'>;

export function judge(area: string, verified: VerificationCase, outcome: Outcome): Check[] {
  return verified.expected.map((row) => {
    const [check, reference, tolerance, mode, basis] = row;
    const { computed, ...verdict } = verdictOf(row, outcome, verified.knownGaps?.[check]);
    return { area, case: verified.name, check, computed, reference, tolerance, mode, basis, ...verdict };
  });
}

function verdictOf(row: Expected, outcome: Outcome, gap: string | undefined): Verdict {
  const [check, reference, tolerance, mode, , informative] = row;
  if ('skipped' in outcome) return { computed: null, status: 'skipped', reason: outcome.skipped };
  if ('error' in outcome) return { computed: null, status: 'failed', reason: outcome.error };
  const value = outcome.values[check];
  const computed = Number.isFinite(value) ? value : null;
  const absence = computed === null ? { reason: value === undefined ? 'not computed' : `computed ${value}` } : {};
  if (informative) return { computed, status: 'informative', ...absence };
  const allowed = mode === 'rel' ? tolerance * Math.abs(reference) : tolerance;
  if (Math.abs(value - reference) <= allowed) return { computed, status: 'passed' };
  return { computed, status: 'failed', ...(gap === undefined ? absence : { reason: gap, knownGap: true }) };
}

export const failsTheRun = (check: Check): boolean => check.status === 'failed' && !check.knownGap;
