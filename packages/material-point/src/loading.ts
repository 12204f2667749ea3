import {
  type ConditionRanges,
  checkConditions,
  checkElementSize,
  checkedCount,
  checkedNumber,
  contract,
  historyFunction,
  InputError,
  type InputPath,
  instantsOf,
  rounded,
  type Step,
  startingTemperature,
  type TabulatedFunction,
  within,
} from '@asterion/kernel';
import type { Equation } from './equations.ts';
import type { PointProblem } from './problem.ts';

const EXTERNAL = ['temperature', 'waterContent', 'hydration'] as const;
const MOST_STEPS = 1e7;

/** The way to one row of the history. */
export interface Interval {
  readonly start: number;
  readonly end: number;
  /** Its ends in the time of the histories, which goes back with each cycle. */
  readonly from: number;
  readonly to: number;
}

/** What is imposed on the point, and when. */
export class Loading {
  /** The first has no duration: it leads from the initial state to the values of time 0. */
  readonly intervals: Interval[];
  /** The right-hand sides of the equations, as last imposed. */
  readonly values = new Float64Array(6);
  private readonly equations: readonly Equation[];
  private readonly external: { name: (typeof EXTERNAL)[number]; value: TabulatedFunction; path: InputPath }[];
  private readonly initialValues: number[];
  private readonly initialTemperature: number;

  /** Checks the histories, and gives `step`, which holds the initial state, its starting conditions. */
  constructor(problem: PointProblem, equations: readonly Equation[], step: Step) {
    this.equations = equations;
    this.external = EXTERNAL.flatMap((name) => {
      const history = problem[name];
      return history === undefined ? [] : { name, value: within([name], () => historyFunction(history)), path: [name] };
    });
    const instants = within(['times'], () => instantsOf(problem.times)).filter((time) => time > 0);
    this.intervals = [0, ...instants].map((to, i, all) => {
      const from = all[i - 1] ?? 0;
      return { start: from, end: to, from, to };
    });
    this.checkConditions(problem, instants.at(-1) ?? 0);
    this.repeat(problem.cycles);

    for (const { name, value } of this.external) step.start[name] = value.at(0);
    step.start.temperature = this.initialTemperature = startingTemperature(problem.law, step.start.temperature);
    step.start.elementSize = step.end.elementSize = problem.elementSize ?? step.end.elementSize;
    this.initialValues = equations.map(
      ({ strain, stress }) => contract(strain, step.strain) + contract(stress, step.stress),
    );
  }

  /** Sets `values`, and the conditions at the end of `step`, for a share of an interval. */
  impose({ from, to }: Interval, share: number, step: Step): void {
    const { values, equations, initialValues } = this;
    const time = share === 1 ? to : from + share * (to - from);
    for (let i = 0; i < 6; i++) values[i] = equations[i].value.at(time);
    for (const { name, value } of this.external) step.end[name] = value.at(time);
    if (to > 0 || share === 1) return;
    for (let i = 0; i < 6; i++) values[i] = initialValues[i] + share * (values[i] - initialValues[i]);
    step.end.temperature = this.initialTemperature + share * (step.end.temperature - this.initialTemperature);
  }

  private checkConditions({ law, elementSize }: PointProblem, last: number): void {
    const ranges: ConditionRanges = {};
    for (const { name, value } of this.external) {
      const reached = [0, last, ...value.abscissas.filter((time) => time > 0 && time < last)].map((time) =>
        value.at(time),
      );
      reached.sort((a, b) => a - b);
      ranges[name] = [reached[0], reached[reached.length - 1]];
    }
    if (elementSize !== undefined) {
      checkedNumber(elementSize, 'elementSize', { above: 0 });
      within(['elementSize'], () => checkElementSize(law.traits, elementSize));
      ranges.elementSize = [elementSize, elementSize];
    }
    checkConditions(law, ranges);
  }

  private repeat(cycles: PointProblem['cycles']): void {
    if (cycles === undefined) return;
    const { intervals } = this;
    const { count, from = 0 } = typeof cycles === 'number' ? { count: cycles } : cycles;
    const cycle = intervals.filter((interval) => interval.from >= from && interval.to > from);
    if (cycle[0]?.from !== from) {
      throw new InputError(`A cycle must start at an instant before the last; ${from} is not one.`, {
        path: ['cycles', 'from'],
      });
    }
    checkedCount(count, 'cycles', Math.ceil(MOST_STEPS / cycle.length));
    const last = cycle[cycle.length - 1].to;
    for (const { value, path } of [...this.equations, ...this.external]) {
      const size = value.values.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
      if (Math.abs(value.at(last) - value.at(from)) <= 1e-12 * size) continue;
      throw new InputError(
        `To be repeated, this history must end as its cycle starts, but it is ${value.at(from)} at time ${from} and ` +
          `${value.at(last)} at time ${last}. Close it, or start the cycle later with cycles: { count, from }.`,
        { path },
      );
    }
    for (let k = 1; k < count; k++) {
      const shifted = (time: number) => rounded(time + k * (last - from), 15);
      for (const { from, to } of cycle) intervals.push({ start: shifted(from), end: shifted(to), from, to });
    }
  }
}
