import { setTimeout } from 'node:timers/promises';
import { type Job, type Outcome, outcomeSchema, type Runner } from '../job.ts';
import { connect, QUEUE } from './connection.ts';
import { messageOf } from './message.ts';

const POLL_MS = 250;
/** A queue that is silent for this long is given up; the sweep can be resumed. */
const PATIENCE_MS = 10_000;
/** Bounds on what waits in Redis at a time. */
const MOST = { jobs: 500, bytes: 2 ** 28 };

/**
 * Hands samples to the workers of a queue. A job is named after its sweep and sample, and removed only once its outcome
 * is kept: so whichever side is killed, no sample is lost and none is counted twice.
 */
export async function queueRunner(address: string, sweep: string, typical: Job, onIdle: () => void): Promise<Runner> {
  const { bullmq, connection, check } = await connect(address);
  const queue = new bullmq.Queue(QUEUE, { connection });
  queue.on('error', () => undefined); // `check` reports it
  let isOpen = true;
  const watch = async () => {
    while (isOpen) {
      await check(PATIENCE_MS);
      await setTimeout(4 * POLL_MS, undefined, { ref: false });
    }
  };
  const lost = watch();
  lost.catch(() => undefined);

  async function solve(sample: number, job: Job, keep: (outcome: Outcome) => void): Promise<void> {
    const jobId = `${sweep}-${sample}`;
    for (; isOpen; await setTimeout(POLL_MS)) {
      const state = await queue.getJobState(jobId);
      if (state === 'unknown') await queue.add('sample', messageOf(job), { jobId });
      const ended = state === 'completed' || state === 'failed' ? await queue.getJob(jobId) : undefined;
      if (!ended) continue;
      keep(
        outcomeSchema.safeParse(ended.returnvalue).data ?? { reason: `Its workers gave it up: ${ended.failedReason}` },
      );
      return ended.remove();
    }
  }

  // Some hosted servers do not list their clients.
  if ((await queue.getWorkersCount().catch(() => undefined)) === 0) onIdle();
  const bytes = JSON.stringify(messageOf(typical)).length;
  return {
    width: Math.max(Math.min(Math.floor(MOST.bytes / bytes), MOST.jobs), 2),
    solve: (...args) => Promise.race([solve(...args), lost]),
    async close() {
      isOpen = false;
      connection.disconnect();
    },
  };
}
