import { AnalysisError } from '@asterion/kernel';
import { brief, oneOf, required } from '../checks.ts';
import { type CoupledStep, CRITERIA, type CrackState, type StepControl } from './problem.ts';

export type Changes = Pick<CoupledStep, 'temperatureChange' | 'pressureChange'>;

export function changesBetween(before: readonly CrackState[], after: readonly CrackState[]): Changes {
  const largest = (key: 'temperature' | 'pressure') =>
    Math.max(
      0,
      ...before.map(({ cells }, i) =>
        Math.max(...cells.map((cell, k) => Math.abs(after[i].cells[k][key] - cell[key]))),
      ),
    );
  return { temperatureChange: largest('temperature'), pressureChange: largest('pressure') };
}

export class StepJudge {
  private readonly scales: Changes;
  private readonly tolerance: number;
  private readonly maxCuts: number;
  private readonly minStep: number;
  private readonly uncheckedSteps: number;

  constructor(control: StepControl = { criterion: 'explicit' }) {
    const criterion = oneOf('criterion', control.criterion ?? 'both', CRITERIA);
    const scale = (name: 'temperature' | 'pressure') =>
      criterion === name || criterion === 'both'
        ? required(`${name}Change`, control[`${name}Change`], { above: 0 })
        : Infinity;
    this.scales = { temperatureChange: scale('temperature'), pressureChange: scale('pressure') };
    this.tolerance = required('tolerance', control.tolerance ?? 1, { above: 0 });
    this.maxCuts = required('maxCuts', control.maxCuts ?? 3, { atLeast: 0, atMost: 40 });
    this.minStep = required('minStep', control.minStep ?? 0, { atLeast: 0 });
    this.uncheckedSteps = required('uncheckedSteps', control.uncheckedSteps ?? 1, { atLeast: 0 });
  }

  /** False if the step, counted from 1, is to be halved. Throws if it may not be. */
  accepts(step: Changes & Record<'number' | 'from' | 'to' | 'cuts', number>): boolean {
    const { temperatureChange, pressureChange, number, from, to, cuts } = step;
    const error = Math.hypot(
      temperatureChange / this.scales.temperatureChange,
      pressureChange / this.scales.pressureChange,
    );
    if (number <= this.uncheckedSteps || error <= this.tolerance) return true;
    if (cuts < this.maxCuts && (to - from) / 2 > this.minStep) return false;
    throw new AnalysisError(
      `From time ${brief(from)} to ${brief(to)} the fluid changes by ${brief(temperatureChange)} °C and ${brief(pressureChange)} Pa, ` +
        `and stepControl.${cuts < this.maxCuts ? 'minStep' : 'maxCuts'} forbids a shorter step. Take shorter steps there, or relax stepControl.`,
    );
  }
}
