import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { loadUserLaws } from '../laws/modules.ts';
import type { Outcome } from '../sweep/job.ts';
import { connect, QUEUE } from '../sweep/queue/connection.ts';
import { jobOf } from '../sweep/queue/message.ts';
import { Threads } from '../sweep/threads.ts';
import { printLines, type Terminal } from '../terminal.ts';

/** A job whose worker is silent for `lockDuration` ms goes to another, `maxStalledCount` times at most. */
const STALLING = { lockDuration: 10_000, stalledInterval: 5000, maxStalledCount: 3 };

/** Solves the samples of a queue until it is interrupted. Threads do the solving, so that this one can answer Redis. */
export async function worker(
  options: { queue: string; workers?: number; law?: string[] },
  terminal: Terminal,
): Promise<void> {
  const { workers: concurrency = availableParallelism() } = options;
  const log = (line: string) => printLines(terminal.stderr, [line]);
  await loadUserLaws(options.law);
  const { bullmq, connection } = await connect(options.queue);
  const threads = new Threads(concurrency, options.law);
  const solve = async ({ id, data }: { id?: string; data: unknown }): Promise<Outcome> => {
    log(`Started ${id}`);
    const job = jobOf(data);
    const outcome = job
      ? await threads.outcomeOf(job)
      : { reason: 'The worker does not know this form of job: update it.' };
    log('reason' in outcome ? `Failed ${id}: ${outcome.reason}` : `Solved ${id}`);
    return outcome;
  };
  const consumer = new bullmq.Worker(QUEUE, solve, { connection, concurrency, ...STALLING });
  let lastFault = '';
  consumer.on('error', ({ message }) => {
    if (message !== lastFault) log(`Waiting for the queue: ${message}`);
    lastFault = message;
  });
  log(
    `Ready for ${concurrency} sample(s) at a time. Ctrl-C finishes those under way; a second one leaves them to others.`,
  );

  const listening = new AbortController();
  await Promise.any(['SIGINT', 'SIGTERM'].map((name) => once(process, name, listening)));
  listening.abort();
  await consumer.close();
  connection.disconnect();
  await threads.close();
}
