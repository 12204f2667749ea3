import { allowedError, type Check, checkKey } from '../judge.ts';
import { labelOf } from '../report.ts';
import type { Sighting, Trails } from './trails.ts';

/** A check that still passes, and whose value is on the move. */
export interface Drift extends Pick<Check, 'area' | 'case' | 'check'> {
  readonly kind: 'moved' | 'heading';
  /** The commit that it is measured from. */
  readonly since: string;
  /** The error then and now, with its sign, over the allowed error. */
  readonly from: number;
  readonly to: number;
  /** If it is heading for its limit: the commits that it needs at its mean pace. */
  readonly commitsLeft?: number;
}

/** Commits, both back and ahead. */
const HORIZON = 10;
/** Shares of the tolerance. */
const NOTABLE_MOVE = 0.1;
const NOTABLE_STEP = 0.01;

/** A zero has no scale of its own, and is often a difference quotient or an eigenvalue, which keep half the digits. */
const roundOff = (reference: number) => (reference === 0 ? 1e-7 : 1e-9 * Math.abs(reference));

export const driftsOf = (checks: readonly Check[], trails: Trails): Drift[] =>
  checks.flatMap((check) => driftOf(check, trails.get(checkKey(check)) ?? []) ?? []);

function driftOf(check: Check, trail: readonly Sighting[]): Drift | undefined {
  const allowed = allowedError(check);
  // Coming back from a failure is no drift, and a value for another reference answers another problem.
  const earlier = trail
    .slice(-HORIZON)
    .filter(({ check: then }) => then.status === 'passed' && then.reference === check.reference);
  if (check.status !== 'passed' || allowed === 0 || earlier.length === 0) return undefined;
  const errorOf = ({ computed }: Check) => (Number(computed) - check.reference) / allowed;
  const errors = [...earlier.map((sighting) => errorOf(sighting.check)), errorOf(check)];
  const [now, noise] = [errorOf(check), roundOff(check.reference) / allowed];
  const since = (i: number) => {
    const { area, case: name } = check;
    return { area, case: name, check: check.check, since: labelOf(earlier[i].run), from: errors[i], to: now };
  };

  const climb = climbOf(
    errors.map((error) => Math.sign(now) * error),
    noise,
  );
  if (climb && climb.commitsLeft <= HORIZON)
    return { kind: 'heading', ...since(climb.start), commitsLeft: climb.commitsLeft };
  const start = errors.findLastIndex((error) => Math.abs(now - error) >= Math.max(NOTABLE_MOVE, noise));
  return start < 0 ? undefined : { kind: 'moved', ...since(start) };
}

/** The last stretch in which the error never fell, if it rose at least twice there. */
function climbOf(errors: readonly number[], noise: number) {
  const steps = errors.slice(1).map((error, i) => error - errors[i]);
  const lastFall = steps.findLastIndex((step) => step < -noise);
  const rises = steps.flatMap((step, i) => (i > lastFall && step >= Math.max(NOTABLE_STEP, noise) ? i : []));
  if (rises.length < 2) return undefined;
  const [start, now] = [rises[0], errors[steps.length]];
  const pace = (now - errors[start]) / (steps.length - start);
  return { start, commitsLeft: Math.max(1, Math.ceil((1 - now) / pace)) };
}

export function describeDrift({ since, from, to, commitsLeft }: Drift): string {
  const percent = (share: number) => `${share > 0.005 ? '+' : ''}${Math.round(100 * share)}%`;
  const move = `the error went from ${percent(from)} to ${percent(to)} of the tolerance since ${since}`;
  if (commitsLeft === undefined) return move;
  return `${move}; at this pace it reaches the limit within ${commitsLeft} commit${commitsLeft > 1 ? 's' : ''}`;
}
