import { historyFunction, InputError, rounded } from '@asterion/kernel';
import type { Mesh } from '@asterion/mesh';
import type { Distribution, Position } from '../problem.ts';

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

export const nodePosition = ({ coordinates: x }: Mesh, node: number): Position => [
  x[3 * node],
  x[3 * node + 1],
  x[3 * node + 2],
];

export const describePosition = (position: readonly number[]): string =>
  `(${position.map((x) => rounded(x, 4)).join(', ')})`;

/** Two or three coordinates as a user gives them. */
export function checkPosition(given: readonly number[]): Position {
  if (given.length < 2 || given.length > 3 || !given.every(Number.isFinite)) {
    throw new InputError(`Expected [x, y] or [x, y, z]; got ${JSON.stringify(given)}.`);
  }
  return [given[0], given[1], given[2] ?? 0];
}
