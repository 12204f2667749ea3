import { type History, historyFunction, InputError, within } from '@asterion/kernel';
import type { FlowProblem, Inlet } from './problem.ts';
import { prepare } from './solve.ts';

/** The two ends of a crack, as they vary in time. */
export interface FlowConditions {
  readonly inlet: Inlet<History>;
  readonly outletPressure: History;
}

/** The inlet and the outlet pressure at one time, for `solveCrackFlow`. */
export function conditionsAt(
  { inlet, outletPressure }: FlowConditions,
  time: number,
): Pick<FlowProblem, 'inlet' | 'outletPressure'> {
  const at = (history: History, ...path: string[]) => within(path, () => historyFunction(history).at(time));
  const [temperature, quality, airPressure] = (['temperature', 'quality', 'airPressure'] as const).map((key) =>
    inlet[key] === undefined ? undefined : at(inlet[key], 'inlet', key),
  );
  return {
    inlet: { fluid: inlet.fluid, pressure: at(inlet.pressure, 'inlet', 'pressure'), temperature, quality, airPressure },
    outletPressure: at(outletPressure, 'outletPressure'),
  };
}

/** Throws the `InputError` that a run over these instants would meet, before it starts. */
export function checkFlowHistory(
  problem: Omit<FlowProblem, keyof FlowConditions> & FlowConditions,
  instants: readonly number[],
): void {
  for (const [i, time] of instants.entries()) {
    try {
      prepare({ ...problem, ...conditionsAt(problem, time) });
    } catch (error) {
      const varies = [problem.outletPressure, ...Object.values(problem.inlet)].some(Array.isArray);
      if (
        error instanceof InputError &&
        varies &&
        (i > 0 || ['inlet', 'outletPressure'].includes(`${error.path[0]}`))
      ) {
        error.message = `At time ${time}: ${error.message}`;
      }
      throw error;
    }
  }
}
