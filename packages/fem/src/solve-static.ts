import { instantsOf, within } from '@asterion/kernel';
import { nodeCount } from '@asterion/mesh';
import { brief } from './model/distribution.ts';
import { withModelLaws } from './model/plane-stress.ts';
import { createStructure } from './model/structure.ts';
import { createOutputs } from './output/outputs.ts';
import type { StaticProblem } from './problem.ts';
import type { Attempt, StaticOptions, StaticProgress, StaticResult } from './result.ts';
import type { Instant } from './solver/equilibrium.ts';
import { EquilibriumPath } from './solver/equilibrium-path.ts';
import { newtonSettings } from './solver/settings.ts';
import { StepCutter } from './solver/step-cutting.ts';

/** Milliseconds of work after which the event loop gets a turn, so that an abort is seen. */
const TURN = 100;

/**
 * Follows a structure through its loading history. Bad input throws an `InputError`; a step that cannot be solved
 * gives the status `failed`, with everything that converged before it.
 */
export async function solveStatic(given: StaticProblem, options: StaticOptions = {}): Promise<StaticResult> {
  const problem = withModelLaws(given);
  const { pool, onStart, onStep, onProgress, signal } = options;
  const instants = within(['times'], () => instantsOf(problem.times));
  const { maxCuts } = newtonSettings(problem);
  const structure = createStructure(problem);
  const path = new EquilibriumPath(structure, problem, { instants, pool });
  const { solution, readRow, warnings } = createOutputs(structure, path, problem);

  const convergence: Attempt[] = [];
  const rows: number[][] = [];
  let lastTurn = performance.now();

  /** Goes to `time`, or applies the loads of time 0; returns why it could not. */
  async function reach(time: number, progress: Pick<StaticProgress, 'step' | 'steps'>): Promise<string | undefined> {
    const from = path.state.time;
    const instantAt = (part: number): Instant =>
      time === 0 ? { time, share: part } : { time: part === 1 ? time : from + part * (time - from), share: 1 };
    for (const cutter = new StepCutter(maxCuts); cutter.reached < 1 && !path.isOnBound; ) {
      if (signal && performance.now() - lastTurn > TURN) {
        await new Promise((resume) => setTimeout(resume));
        lastTurn = performance.now();
      }
      signal?.throwIfAborted();
      const instant = instantAt(cutter.next);
      const residuals: number[] = [];
      const { iterations, failure } = path.attempt(instant, (residual) => {
        residuals.push(residual);
        onProgress?.({ ...progress, time: instant.time, iteration: residuals.length, residual });
      });
      convergence.push({ time: instant.time, converged: !failure, iterations, residuals });
      if (!failure) cutter.accept();
      else if (!cutter.cut()) return describeFailure(path.state, time, failure);
    }
    return undefined;
  }

  async function record(): Promise<void> {
    const row = readRow();
    rows.push(row);
    await onStep?.(solution, row);
  }

  onStart?.(solution);
  const steps = instants.length;
  let failure = path.state.share < 1 ? await reach(0, { step: 0, steps }) : undefined;
  const initialRow = failure ? undefined : readRow();
  for (let step = 1; step <= steps && !failure && !path.isOnBound; step++) {
    const [before, time] = [path.state.time, instants[step - 1]];
    if (time > 0) failure = await reach(time, { step, steps });
    if (!failure || path.state.time > before) await record();
  }

  if (path.isOnBound) {
    warnings.add(
      `The load factor reached its bound, ${solution.loadFactor}, at time ${solution.time}: the run ends there.`,
    );
  }

  const cells = structure.parts.reduce((sum, { region }) => sum + region.cells.length, 0);
  return {
    status: failure ? 'failed' : 'done',
    failure,
    summary: { nodes: nodeCount(structure.mesh), cells, unknowns: structure.numbering.size },
    warnings: [...structure.warnings, ...warnings],
    history: { columns: solution.columns, rows },
    initialRow,
    convergence,
    solution,
  };
}

function describeFailure(reached: Instant, aim: number, cause: string): string {
  const where =
    aim === 0
      ? `beyond ${brief(100 * reached.share)}% of what is imposed at time 0`
      : `beyond time ${Number(reached.time.toPrecision(6))}, on the way to ${aim}`;
  return (
    `No equilibrium was found ${where}: ${cause}. The load may exceed what the structure can carry; ` +
    'impose or control a displacement instead, or raise newton.maxIterations or newton.maxCuts.'
  );
}
