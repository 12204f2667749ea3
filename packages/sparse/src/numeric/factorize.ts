import { AnalysisError } from '@asterion/kernel';
import { allocate } from '../arrays.ts';
import type { BlockRows } from '../block-rows.ts';
import type { Pool } from '../pool.ts';
import type { Analysis } from '../symbolic/analysis.ts';
import type { Factor } from './factor.ts';
import { PanelFactorizer } from './panel-factorizer.ts';

/** One factorisation, as every thread sees it. */
export interface Job {
  readonly matrix: BlockRows;
  readonly analysis: Analysis;
  readonly factor: Factor;
  /** One number: the next task to take. */
  readonly nextTask: Int32Array;
  /** By panel. */
  readonly states: Int32Array;
}

const PENDING = 0;
const DONE = 1;
const FAILED = 2;

/** The calling thread works too, so a worker that is slow to start, or never does, holds nothing up. */
export function factorize(matrix: BlockRows, analysis: Analysis, factor: Factor, pool: Pool | undefined): void {
  const counters = (length: number) => new Int32Array(allocate(4 * length, pool !== undefined));
  const job = { matrix, analysis, factor, nextTask: counters(1), states: counters(analysis.parent.length) };
  pool?.broadcast(job);
  takeTasks(job);
  for (let panel = 0; panel < job.states.length; panel++) waitFor(job.states, panel);
}

/** Works on a job until all its tasks are taken. */
export function takeTasks({ matrix, analysis, factor, nextTask, states }: Job): void {
  const { taskStart, taskEnd, firstUpdate, source } = analysis;
  const factorizer = new PanelFactorizer(matrix, analysis, factor);
  try {
    for (let task = Atomics.add(nextTask, 0, 1); task < taskStart.length; task = Atomics.add(nextTask, 0, 1)) {
      for (let panel = taskStart[task]; panel < taskEnd[task]; panel++) {
        factorizer.load(panel);
        for (let update = firstUpdate[panel]; update < firstUpdate[panel + 1]; update++) {
          waitFor(states, source[update]);
          factorizer.update(panel, update);
        }
        factorizer.finish(panel);
        settle(states, panel, DONE);
      }
    }
  } catch (error) {
    for (let panel = 0; panel < states.length; panel++) settle(states, panel, FAILED);
    throw error;
  }
}

function settle(states: Int32Array, panel: number, state: number): void {
  Atomics.store(states, panel, state);
  Atomics.notify(states, panel);
}

function waitFor(states: Int32Array, panel: number): void {
  while (Atomics.load(states, panel) === PENDING) Atomics.wait(states, panel, PENDING);
  if (states[panel] === FAILED) throw new AnalysisError('A thread of the factorisation failed. Try with one thread.');
}
