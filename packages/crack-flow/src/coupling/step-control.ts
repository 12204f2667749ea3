import { AnalysisError, checkedChoice, checkedCount, checkedNumber, rounded } from '@asterion/kernel';
import { type CoupledStep, type CrackState, STEP_CRITERIA, type StepControl } from './problem.ts';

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
    const criterion = checkedChoice(control.criterion ?? 'both', 'criterion', STEP_CRITERIA);
    const scale = (name: 'temperature' | 'pressure') =>
      criterion === name || criterion === 'both'
        ? checkedNumber(control[`${name}Change`], `${name}Change`, { above: 0 })
        : Infinity;
    this.scales = { temperatureChange: scale('temperature'), pressureChange: scale('pressure') };
    this.tolerance = checkedNumber(control.tolerance ?? 1, 'tolerance', { above: 0 });
    this.maxCuts = checkedCount(control.maxCuts ?? 3, 'maxCuts', 40, 0);
    this.minStep = checkedNumber(control.minStep ?? 0, 'minStep', { atLeast: 0 });
    this.uncheckedSteps = checkedCount(control.uncheckedSteps ?? 1, 'uncheckedSteps', Infinity, 0);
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
      `From time ${rounded(from)} to ${rounded(to)} the fluid changes by ${rounded(temperatureChange)} °C and ${rounded(pressureChange)} Pa, ` +
        `and stepControl.${cuts < this.maxCuts ? 'minStep' : 'maxCuts'} forbids a shorter step. Take shorter steps there, or relax stepControl.`,
    );
  }
}
