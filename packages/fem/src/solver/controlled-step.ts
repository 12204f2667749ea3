import { difference } from '@asterion/kernel/vectors';
import type { LoadControl } from '../control/control.ts';
import type { StepStart } from '../control/equation.ts';
import type { ConstrainedSolver } from './constrained-solver.ts';
import { isZero } from './is-zero.ts';
import type { Iterate } from './iterate.ts';
import { StepFailure } from './linearisation.ts';
import type { StepControl, Target } from './newton.ts';

type Guess = Pick<Target, 'values' | 'loadFactor'>;

/** The shares of a step through which a guess for the whole of it is approached. */
const STAGES = [0.25, 0.5, 0.75, 1];

/** One step whose load factor is an unknown. */
export class ControlledStep {
  readonly whole: StepControl;
  private readonly control: LoadControl;
  private readonly solver: ConstrainedSolver;
  private readonly start: StepStart;

  constructor(control: LoadControl, solver: ConstrainedSolver, start: StepStart) {
    this.control = control;
    this.solver = solver;
    this.start = start;
    this.whole = this.upTo(start.time);
  }

  solve(target: Target): Iterate {
    const instant = { time: this.start.time, share: 1 };
    const free = this.solveFreely(target);
    const bounded = this.guessOnBound(free);
    if (!bounded) return free;
    this.solver.reduction.impose(bounded.values, instant, bounded.loadFactor);
    return this.solver.solve({ ...bounded, loading: target.loading, onIterate: target.onIterate }, instant);
  }

  /** Stages only improve the guess: unlike a cut, they leave the step, and so its result, as it was asked for. */
  private solveFreely(target: Target): Iterate {
    const { state, time } = this.start;
    const instant = { time, share: 1 };
    const first = { ...target, values: target.values.slice() };
    try {
      return this.solver.solve(target, instant);
    } catch (error) {
      if (!(error instanceof StepFailure) || this.control.equation.predictable) throw error;
    }
    let next: Target = first;
    for (let stage = 0; ; stage++) {
      const found = this.solver.solve(
        { ...next, control: this.upTo(state.time + STAGES[stage] * (time - state.time)) },
        instant,
      );
      if (stage === STAGES.length - 1 || this.guessOnBound(found)) return found;
      next = { ...target, values: found.values, loadFactor: found.loadFactor, prediction: undefined };
    }
  }

  private upTo(time: number): StepControl {
    const { equation } = this.control;
    const [atZero, atOne] = [0, 1].map((loadFactor) => {
      const values = new Float64Array(this.start.state.values.length);
      this.solver.reduction.impose(values, { time: this.start.time, share: 0 }, loadFactor);
      return values;
    });
    const motion = difference(atOne, atZero);
    return {
      equation: equation.forStep({ ...this.start, time }),
      linear: equation.linear,
      motion: isZero(motion) ? undefined : motion,
    };
  }

  /** If the step has crossed a bound of the load factor, the state between its ends that lies on the bound. */
  private guessOnBound(end: Guess): Guess | undefined {
    const { state } = this.start;
    const { min, max } = this.control;
    // The lower bound applies on the way down: a path may well start below it.
    const loadFactor = Math.min(Math.max(end.loadFactor, state.loadFactor > min ? min : -Infinity), max);
    if (loadFactor === end.loadFactor) return undefined;
    const share = (loadFactor - state.loadFactor) / (end.loadFactor - state.loadFactor);
    return { values: state.values.map((value, i) => value + share * (end.values[i] - value)), loadFactor };
  }
}
