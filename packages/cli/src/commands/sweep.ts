import { existsSync } from 'node:fs';
import { availableParallelism, hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { digestOf } from '../checkpoint/encoding.ts';
import { resultsFolderOf } from '../files.ts';
import { codeOfLaws, loadUserLaws } from '../laws/modules.ts';
import { OutputFolder } from '../output/folder.ts';
import { ProgressLine } from '../output/progress.ts';
import { type OutputOptions, printFaults, publish, REPORT, RESULTS } from '../output/publish.ts';
import { gather } from '../sweep/gather.ts';
import type { Runner } from '../sweep/job.ts';
import { JOURNAL, type Outcomes, openJournal, readJournal } from '../sweep/journal.ts';
import { type Plan, planOf } from '../sweep/plan.ts';
import { folderOf, mergeShards, type Shard, shardOf } from '../sweep/shards.ts';
import { Threads } from '../sweep/threads.ts';
import { printLines, type Terminal } from '../terminal.ts';

export interface SweepOptions extends OutputOptions {
  readonly workers?: number;
  readonly queue?: string;
  readonly shard?: Shard;
  readonly merge?: boolean;
  readonly resume?: boolean;
  readonly law?: string[];
}

export async function sweep(file: string, options: SweepOptions, terminal: Terminal): Promise<number> {
  const start = performance.now();
  const { shard, out = resultsFolderOf(file), law = [] } = options;
  const plan = await planOf(file);
  await loadUserLaws(law);
  const digest = digestOf(plan.digest, ...codeOfLaws(law));
  const samples = plan.design
    .map((_, i) => i + 1)
    .filter((sample) => !shard || shardOf(sample, shard.count) === shard.index);
  const folder = new OutputFolder(shard ? join(out, folderOf(shard)) : out);
  const progress = new ProgressLine(terminal.stderr);
  let runner: Runner | undefined;
  try {
    folder.checkFree([JOURNAL, RESULTS, 'samples.csv', ...(options.report ? [REPORT] : [])]);
    const outcomes = options.merge ? mergeShards(out, digest, samples) : earlierOutcomes(folder, digest, options);
    const left = samples.filter((sample) => !outcomes.has(sample));
    if (outcomes.size > 0 && !options.merge)
      printLines(terminal.stderr, [`Resuming after ${outcomes.size} of ${samples.length} samples.`]);
    // The same sweep in another folder has jobs of its own.
    const name = digestOf(digest, hostname(), resolve(folder.path)).slice(0, 16);
    if (left.length > 0) runner = await runnerOf(plan, { ...options, name, samples: left.length }, terminal);
    const keep = openJournal(folder, digest, outcomes);
    const waiting = left.values();
    const lane = async () => {
      for (const sample of waiting) {
        progress.show(`${outcomes.size}/${samples.length} samples`, outcomes.size / samples.length);
        await runner?.solve(sample, plan.jobOf(sample), (outcome) => runner && keep(sample, outcome));
      }
    };
    await Promise.all(Array.from({ length: runner?.width ?? 0 }, lane));
    progress.clear();

    const execution = gather(plan, outcomes);
    printFaults(execution.results, terminal);
    const subject = { title: plan.title, source: plan.source, analysis: { title: 'Parameter sweep' } };
    await publish(subject, execution, { ...options, folder, terminal }, start);
    return execution.exitStatus;
  } finally {
    // After a failure, samples still under way must write nothing in a folder that is no longer ours.
    const closing = runner?.close();
    runner = undefined;
    progress.clear();
    folder.close();
    await closing;
  }
}

/** An unfinished sweep goes on by itself. With --resume a finished one is kept too, and a different one refused. */
function earlierOutcomes(folder: OutputFolder, digest: string, { resume }: SweepOptions): Outcomes {
  const journal = readJournal(folder.pathOf(JOURNAL), digest);
  if (resume && !(journal instanceof Map)) throw journal;
  return journal instanceof Map && (resume || !existsSync(folder.pathOf(RESULTS))) ? journal : new Map();
}

async function runnerOf(
  plan: Plan,
  options: SweepOptions & { name: string; samples: number },
  terminal: Terminal,
): Promise<Runner> {
  const { queue, workers = availableParallelism() } = options;
  if (queue === undefined) return new Threads(Math.min(workers, options.samples), options.law);
  const { queueRunner } = await import('../sweep/queue/runner.ts');
  return queueRunner(queue, options.name, plan.jobOf(1), () =>
    printLines(terminal.stderr, ['No worker is on this queue yet. Start some with "asterion worker --queue …".']),
  );
}
