import type { CrackPoint } from '@asterion/crack-path';
import type { Mesh } from '@asterion/mesh';

export type Plane<T> = (x: number, y: number) => T;

export const atNodes = ({ coordinates: c }: Mesh, f: Plane<number | number[]>): number[] =>
  Array.from({ length: c.length / 3 }, (_, node) => f(c[3 * node], c[3 * node + 1])).flat();

export const over = (points: readonly CrackPoint[], f: Plane<number>): number[] =>
  points.map(({ position: [x, y] }) => f(x, y));

export const xExtent = (points: readonly CrackPoint[]) => ({
  x_min: Math.min(...over(points, (x) => x)),
  x_max: Math.max(...over(points, (x) => x)),
});

export const openings = (points: readonly CrackPoint[]): number[] => points.flatMap(({ opening }) => opening ?? []);
