import type { Benchmark } from './benchmarks.ts';
import type { Drift } from './history/drift.ts';
import type { Check } from './judge.ts';
import type { CaseRecord } from './run-case.ts';

export interface Commit {
  readonly hash: string;
  readonly subject: string;
  readonly date: string;
  /** The number of commits up to this one, which orders those of one date. */
  readonly depth: number;
  /** The tree held changes that were not committed. */
  readonly dirty: boolean;
}

/** What a run was asked for. Totals are comparable only within one scope. */
export interface Scope {
  readonly areas: readonly string[];
  readonly cases: readonly string[];
  /** Of the data files that its cases need. */
  readonly data: 'all' | 'some' | 'none';
}

export interface Run {
  readonly date: string;
  /** Missing outside a git checkout. */
  readonly commit?: Commit;
  readonly scope: Scope;
}

/** report.json */
export interface Report {
  readonly format: 1;
  readonly run: Run;
  readonly checks: readonly Check[];
  readonly cases: readonly CaseRecord[];
  readonly drifts: readonly Drift[];
  readonly benchmarks: readonly Benchmark[];
}

/** How a run is partial, in words; empty if it is whole. */
export function describeScope({ areas, cases, data }: Scope): string {
  const parts = [
    areas.length > 0 && `only the area${areas.length > 1 ? 's' : ''} ${areas.join(', ')}`,
    cases.length > 0 && `only the cases that start with ${cases.join(', ')}`,
    data === 'none' && 'without the third-party data files',
    data === 'some' && 'with some third-party data files missing',
  ];
  return parts.filter(Boolean).join('; ');
}

/** Such as `737367a`, `737367a+` with uncommitted changes, or the time where there is no commit. */
export const labelOf = ({ commit, date }: Run): string =>
  commit ? `${commit.hash.slice(0, 7)}${commit.dirty ? '+' : ''}` : formatDate(date);

export const formatDate = (date: string): string =>
  `${new Date(date).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
