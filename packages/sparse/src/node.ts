import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { InputError } from '@asterion/kernel';
import type { Pool } from './pool.ts';

// Workers run the built code, also when this module is loaded from src/.
const WORKER = new URL('../dist/node/worker.js', import.meta.url);

/** A pool of `threads` threads, the calling one included. Workers start with the first job and never keep the process alive. */
export function createPool(threads: number): Pool {
  if (!Number.isInteger(threads) || threads < 1) {
    throw new InputError(`The number of threads must be a whole number from 1, not ${threads}.`);
  }
  let workers: Worker[] | undefined;
  return {
    threads,
    memory: Math.min(totalmem(), process.constrainedMemory() || Infinity),
    broadcast(job) {
      workers ??= Array.from({ length: threads - 1 }, startWorker);
      for (const worker of workers) worker.postMessage(job);
    },
    close() {
      for (const worker of workers ?? []) void worker.terminate();
      workers = [];
    },
  };
}

function startWorker(): Worker {
  const worker = new Worker(WORKER, { execArgv: [] });
  worker.on('error', (error) => process.emitWarning(`A solver thread has stopped: ${error.message}`));
  worker.unref();
  return worker;
}
