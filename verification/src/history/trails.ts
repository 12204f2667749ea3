import { groupBy } from '../counts.ts';
import { type Check, checkKey } from '../judge.ts';
import type { Run } from '../report.ts';
import type { Entry } from './store.ts';

/** A check as an earlier run found it. */
export interface Sighting {
  readonly run: Run;
  readonly check: Check;
}

/** By check, oldest first. */
export type Trails = ReadonlyMap<string, readonly Sighting[]>;

/**
 * One sighting for each commit that ran the check: a run that skipped it or left it out says nothing of it.
 * Uncommitted work is an experiment, and serves only where no commit is known.
 */
export function trailsOf(history: readonly Entry[]): Trails {
  const sightings = history.flatMap(({ run, checks }) =>
    checks.filter(({ status }) => status !== 'skipped').map((check) => ({ run, check })),
  );
  const trails = groupBy(sightings, ({ check }) => checkKey(check));
  for (const [key, all] of trails) {
    const clean = all.filter(({ run }) => !run.commit?.dirty);
    const byCommit = groupBy(clean.length > 0 ? clean : all, ({ run }) => run.commit?.hash ?? run.date);
    trails.set(
      key,
      [...byCommit.values()].map((same) => same[same.length - 1]),
    );
  }
  return trails;
}
