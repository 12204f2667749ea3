import { historyFunction, InputError } from '@asterion/kernel';
import type { Distribution, Position } from '../problem.ts';
import { describePosition } from './positions.ts';

export type ValueAt = (position: Position, time: number) => number;

/** A distribution as a function that never returns NaN. */
export function valueFunction(distribution: Distribution): ValueAt {
  if (typeof distribution !== 'function') {
    const history = historyFunction(distribution);
    return (_, time) => history.at(time);
  }
  return (position, time) => {
    const value = distribution(position, time);
    if (Number.isFinite(value)) return value;
    throw new InputError(
      `A function gives ${value} at ${describePosition(position)} and time ${time}: it must be finite.`,
    );
  };
}
