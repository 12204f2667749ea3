import { type Points, TabulatedFunction, type Times, tensor, vonMises } from '@asterion/kernel';
import { drivePoint, type PointOptions, type PointProblem, type PointResult } from '@asterion/material-point';
import type { CaseContext, Expected, Values, VerificationCase } from './case.ts';

/** Drives a point along a path that it must be able to follow. */
export function driven(problem: PointProblem, options?: PointOptions): PointResult {
  const result = drivePoint(problem, options);
  if (result.failure) throw new Error(result.failure);
  return result;
}

/** A history through values at the times 0, 1, 2… */
export const through = (...values: number[]): Points => values.map((value, time) => [time, value]);

/** Equal steps up to each time, as [to, steps] pairs. */
export const stepsTo = (...intervals: [number, number][]): Times => intervals.map(([to, steps]) => ({ to, steps }));

/** Every column at a time, linear between the rows, and `vmis`. */
export function rowAt({ history: { columns }, column }: PointResult, time: number): Record<string, number> {
  const times = column('time');
  const at = (name: string) =>
    new TabulatedFunction(
      column(name).map((value, i) => [times[i], value]),
      { variable: 'time', outside: 'refuse' },
    ).at(time);
  const row = Object.fromEntries(columns.map((name) => [name, at(name)]));
  return { ...row, vmis: vonMises(tensor(componentsIn(row, 'sig'))) };
}

export const componentsIn = (row: Values, prefix: string): Values =>
  Object.fromEntries(
    Object.entries(row).flatMap(([name, value]) =>
      name.startsWith(`${prefix}_`) ? [[name.slice(prefix.length + 1), value]] : [],
    ),
  );

/** What a later run needs to go on from a row. */
export function resumedFrom(row: Values, { history }: PointResult) {
  const state = history.columns.slice(history.columns.indexOf('sig_yz') + 1);
  return {
    initialStrain: componentsIn(row, 'eps'),
    initialStress: componentsIn(row, 'sig'),
    initialState: Object.fromEntries(state.map((name) => [name, row[name]])),
  };
}

/** The checks named `[run.]quantity.tTIME[.nr]`, from a function of the run's name and the time. */
export function readChecks(expected: readonly Expected[], read: (run: string, time: number) => Values): Values {
  return Object.fromEntries(
    expected.flatMap(([check]) => {
      const [, run = '', quantity, time] = /^(?:(\w+)\.)?(\w+)\.t([\d.]*\d)(?:\.nr)?$/.exec(check) ?? [];
      return quantity ? [[check, read(run, Number(time))[quantity]]] : [];
    }),
  );
}

export function plotLoop({ plot }: CaseContext, { column }: PointResult, component: string): void {
  const [xLabel, yLabel] = [`eps_${component}`, `sig_${component}`];
  plot({
    title: 'Stress and strain',
    xLabel,
    yLabel,
    series: [{ name: 'computed', x: column(xLabel), y: column(yLabel) }],
  });
}

/** A case whose checks are all read from runs, each made when a check first names it. */
export function caseOfRuns(
  description: Omit<VerificationCase, 'compute'>,
  start: (run: string, context: CaseContext) => (time: number) => Values,
): VerificationCase {
  return {
    ...description,
    compute(context) {
      const runs: Record<string, (time: number) => Values> = {};
      return readChecks(description.expected, (run, time) => {
        runs[run] ??= start(run, context);
        return runs[run](time);
      });
    },
  };
}
