import { Piscina } from 'piscina';
import type { Job, Outcome, Runner } from './job.ts';

// A thread runs compiled code, even when this file is run from its source.
const THREAD = new URL('../../dist/sweep/thread.js', import.meta.url).href;

/** Worker threads of this process, one sample each at a time. */
export class Threads implements Runner {
  readonly width: number;
  private readonly laws: readonly string[];
  private readonly pool: Piscina;

  constructor(count: number, laws: readonly string[] = []) {
    this.width = count;
    this.laws = laws;
    this.pool = new Piscina({ filename: THREAD, minThreads: count, maxThreads: count, execArgv: [] });
    // The loss of a thread also rejects its sample, which reports it.
    this.pool.on('error', () => undefined);
  }

  outcomeOf(job: Job): Promise<Outcome> {
    return this.pool.run({ job, laws: this.laws }).catch((error) => ({ reason: `Its thread ended: ${error.message}` }));
  }

  async solve(_sample: number, job: Job, keep: (outcome: Outcome) => void): Promise<void> {
    keep(await this.outcomeOf(job));
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
