import { InputError, rounded } from '@asterion/kernel';
import type { Mesh } from '@asterion/mesh';
import type { Position } from '../problem.ts';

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

/** The unit vector along a direction that a user gives, which in a plane model must lie in the plane. */
export function checkDirection(given: readonly number[], dimension: number): number[] {
  const vector = checkPosition(given);
  const length = Math.hypot(...vector);
  if (length > 0 && (dimension === 3 || vector[2] === 0)) return vector.map((value) => value / length);
  throw new InputError('The direction must be a non-zero vector in the space of the model.');
}
