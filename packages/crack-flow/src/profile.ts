import { TabulatedFunction } from '@asterion/kernel';
import type { FlowPoint, FlowResult } from './problem.ts';

/** One quantity of a flow, as a function of the abscissa. */
export function profileOf({ profile }: Pick<FlowResult, 'profile'>, quantity: keyof FlowPoint): TabulatedFunction {
  return new TabulatedFunction(
    profile.map((point) => [point.abscissa, point[quantity]]),
    { variable: 'abscissa', outside: 'refuse' },
  );
}
