import { checkedNumber, instantsOf, rounded, within } from '@asterion/kernel';
import { nodeCount } from '@asterion/mesh';
import { checkMemory } from './model/check-memory.ts';
import { withModelLaws } from './model/plane-stress.ts';
import { createStructure, type Structure } from './model/structure.ts';
import { createOutputs, type Outputs } from './output/outputs.ts';
import type { StaticProblem } from './problem.ts';
import type {
  Advance,
  Attempt,
  IterationProgress,
  Solution,
  StaticOptions,
  StaticResult,
  StaticSnapshot,
} from './result.ts';
import type { Instant } from './solver/equilibrium.ts';
import { EquilibriumPath } from './solver/equilibrium-path.ts';
import { newtonSettings } from './solver/settings.ts';
import { StepCutter } from './solver/step-cutting.ts';

/**
 * A static problem, advanced one instant at a time by its caller: for couplings, whose loads and temperatures are
 * functions that the caller updates between steps. `solveStatic` is the plain loop over it.
 */
export class StaticSolver {
  readonly solution: Solution;
  /** The problem's `times`; `advance` takes any others too. */
  readonly instants: readonly number[];
  readonly summary: StaticResult['summary'];
  private readonly structure: Structure;
  private readonly outputs: Outputs;
  private readonly path: EquilibriumPath;
  private readonly maxCuts: number;

  /** Checks every input, and solves nothing. */
  constructor(given: StaticProblem, { pool }: Pick<StaticOptions, 'pool'> = {}) {
    const problem = withModelLaws(given);
    const instants = within(['times'], () => instantsOf(problem.times));
    this.maxCuts = newtonSettings(problem).maxCuts;
    checkMemory(problem, pool);
    const structure = createStructure(problem);
    this.path = new EquilibriumPath(structure, problem, { instants, pool });
    this.structure = structure;
    this.outputs = createOutputs(structure, this.path, problem);
    const cells = structure.parts.reduce((sum, { region }) => sum + region.cells.length, 0);
    this.instants = instants;
    this.solution = this.outputs.solution;
    this.summary = { nodes: nodeCount(structure.mesh), cells, unknowns: structure.numbering.size };
  }

  /** Some depend on the state reached. */
  get warnings(): string[] {
    const { structure, outputs } = this;
    const ofElements = structure.parts.flatMap(({ elements }) => elements.warnings ?? []);
    return [...new Set([...structure.warnings, ...ofElements, ...outputs.warnings])];
  }

  /** Whether the load factor has stopped on one of its bounds. */
  get isOnBound(): boolean {
    return this.path.isOnBound;
  }

  /**
   * Goes to `time`, cutting the step if need be; what is imposed at time 0 is applied first. After a failure the
   * solution is the last state that converged. A time that has been passed changes nothing: `restore` goes back.
   */
  advance(time: number, onProgress?: (progress: IterationProgress) => void): Advance {
    checkedNumber(time, 'time');
    const { path } = this;
    const attempts: Attempt[] = [];
    const cover = (instantAt: (part: number) => Instant) => {
      for (const cutter = new StepCutter(this.maxCuts); cutter.reached < 1 && !path.isOnBound; ) {
        const instant = instantAt(cutter.next);
        const residuals: number[] = [];
        const { iterations, failure } = path.attempt(instant, (residual) => {
          onProgress?.({ time: instant.time, iteration: residuals.push(residual), residual });
        });
        attempts.push({ time: instant.time, converged: !failure, iterations, residuals });
        if (!failure) cutter.accept();
        else if (!cutter.cut()) return describeFailure(path.state, instantAt(1).time, failure);
      }
      return undefined;
    };
    const from = path.state.time;
    let failure = path.state.share < 1 ? cover((share) => ({ time: 0, share })) : undefined;
    if (time > from) failure ??= cover((part) => ({ time: part === 1 ? time : from + part * (time - from), share: 1 }));
    return { attempts, failure };
  }

  /** The values of `solution.columns` now. */
  readRow(): number[] {
    return this.outputs.readRow();
  }

  /** A copy of the state reached. */
  save(): StaticSnapshot {
    return this.path.save();
  }

  /** Returns to a state saved by a solver of the same problem. */
  restore(snapshot: StaticSnapshot): void {
    this.path.restore(snapshot);
  }
}

function describeFailure(reached: Instant, aim: number, cause: string): string {
  const where =
    aim === 0
      ? `beyond ${rounded(100 * reached.share, 4)}% of what is imposed at time 0`
      : `beyond time ${rounded(reached.time)}, on the way to ${aim}`;
  return (
    `No equilibrium was found ${where}: ${cause}. The load may exceed what the structure can carry; ` +
    'impose or control a displacement instead, or raise newton.maxIterations or newton.maxCuts.'
  );
}
