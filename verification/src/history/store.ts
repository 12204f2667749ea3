import { createHash } from 'node:crypto';
import { existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { BENCHMARK } from '../benchmarks.ts';
import { STATUSES } from '../counts.ts';
import { describeScope, type Report, type Run } from '../report.ts';
import { readStored, type Warn } from '../stored.ts';

/** What the history keeps of a report. */
export type Entry = Pick<Report, 'format' | 'run' | 'checks' | 'benchmarks'>;

/** Older files stay, and are not read. */
const MOST_ENTRIES = 100;

const ENTRY: z.ZodType<Entry> = z.object({
  format: z.literal(1),
  run: z.object({
    date: z.iso.datetime(),
    commit: z
      .object({ hash: z.string(), subject: z.string(), date: z.iso.datetime(), depth: z.number(), dirty: z.boolean() })
      .optional(),
    scope: z.object({ areas: z.array(z.string()), cases: z.array(z.string()), data: z.enum(['all', 'some', 'none']) }),
  }),
  checks: z.array(
    z.object({
      area: z.string(),
      case: z.string(),
      check: z.string(),
      computed: z.number().nullable(),
      reference: z.number(),
      tolerance: z.number(),
      mode: z.enum(['rel', 'abs']),
      basis: z.enum(['analytic', 'external', 'code_aster', 'derived']),
      status: z.enum(STATUSES),
      knownGap: z.literal(true).optional(),
    }),
  ),
  benchmarks: z.array(BENCHMARK),
});

const readEntry = (path: string, warn: Warn) => readStored(path, ENTRY, 'a verification report', warn);

/** Begins with the date, so that names sort by age. Only a rerun of one commit, state and scope has the same key. */
function keyOf({ date, commit, scope }: Run): string {
  const parts = [
    (commit?.date ?? date).replace(/[-:]|\.000/g, ''),
    commit?.hash.slice(0, 12),
    commit?.dirty && 'dirty',
    describeScope(scope) && `partial-${createHash('sha256').update(describeScope(scope)).digest('hex').slice(0, 8)}`,
  ];
  return parts.filter(Boolean).join('-');
}

/** In the order of the commits; on one commit, clean runs come first. */
function compareRuns(a: Run, b: Run): number {
  const rank = ({ commit, date }: Run) => [
    Date.parse(commit?.date ?? date),
    commit?.depth ?? 0,
    Number(commit?.dirty ?? false),
    Date.parse(date),
  ];
  const [first, second] = [rank(a), rank(b)];
  return first.map((value, i) => value - second[i]).find((gap) => gap !== 0) ?? 0;
}

/** The entries that come before a run, oldest first. */
export function readHistory(folder: string, present: Run, warn: Warn): Entry[] {
  const entries: Entry[] = [];
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  for (const name of names.sort().reverse()) {
    const entry = readEntry(join(folder, name), warn);
    if (!entry || compareRuns(entry.run, present) >= 0) continue;
    const isRepeated = !present.commit?.dirty && keyOf(entry.run) === keyOf(present);
    if (!isRepeated && entries.push(entry) === MOST_ENTRIES) break;
  }
  entries.sort((a, b) => compareRuns(a.run, b.run));
  // A file that was copied counts once.
  return [...new Map(entries.map((entry) => [keyOf(entry.run), entry])).values()];
}

/** Replaces only an earlier run with the same key, and never leaves half a file. */
export function addToHistory(folder: string, { format, run, checks, benchmarks }: Entry): void {
  const key = keyOf(run);
  const isTaken = (path: string) => {
    const there = existsSync(path) && readEntry(path, () => {});
    return there !== false && (there === undefined || keyOf(there.run) !== key);
  };
  let path = join(folder, `${key}.json`);
  for (let n = 2; isTaken(path); n++) path = join(folder, `${key}-${n}.json`);
  const draft = join(folder, `.${key}.${process.pid}`);
  writeFileSync(draft, `${JSON.stringify({ format, run, checks, benchmarks })}\n`);
  renameSync(draft, path);
}
