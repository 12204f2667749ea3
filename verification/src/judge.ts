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
  /** A property of the test kit, whatever `basis` says: nobody published its reference. */
  readonly property?: true;
}

export type Outcome = { values: Values } | { error: string } | { skipped: string };

type Verdict = Pick<Check, 'computed' | 'status' | 'reason' | 'knownGap'>;

export function judge(area: string, verified: VerificationCase, outcome: Outcome): Check[] {
  const { testKit } = verified;
  return verified.expected.map((row) => {
    const [check, reference, tolerance, mode, basis] = row;
    const { computed, ...verdict } = verdictOf(row, outcome, verified.knownGaps?.[check]);
    const property = testKit && { property: true as const, reason: testKit.failures[check] ?? verdict.reason };
    return { area, case: verified.name, check, computed, reference, tolerance, mode, basis, ...verdict, ...property };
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
  if (Math.abs(value - reference) <= allowedError({ reference, tolerance, mode }))
    return { computed, status: 'passed' };
  return { computed, status: 'failed', ...(gap === undefined ? absence : { reason: gap, knownGap: true }) };
}

export const allowedError = ({
  reference,
  tolerance,
  mode,
}: Pick<Check, 'reference' | 'tolerance' | 'mode'>): number =>
  mode === 'rel' ? tolerance * Math.abs(reference) : tolerance;

/** The error over the allowed error: 1 is the limit. Undefined without a value, or where no error is allowed. */
export function shareOfTolerance(check: Check, value = check.computed): number | undefined {
  const allowed = allowedError(check);
  return value === null || allowed === 0 ? undefined : Math.abs(value - check.reference) / allowed;
}

type Named = Pick<Check, 'area' | 'case' | 'check'>;

export const caseKey = (check: Named): string => `${check.area}/${check.case}`;
export const checkKey = (check: Named): string => `${caseKey(check)}/${check.check}`;

export const failsTheRun = (check: Check): boolean => check.status === 'failed' && !check.knownGap;
