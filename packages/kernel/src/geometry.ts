/** Points and directions in the plane or in space, as plain lists. Each result is a new list. */

export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  const inPlane = a[0] * b[0] + a[1] * b[1];
  return a.length === 2 ? inPlane : inPlane + a[2] * b[2];
}

/** from + factor · along */
export function moved<V extends Vector>(from: V, along: Vector, factor: number): V {
  const x = from[0] + factor * along[0];
  const y = from[1] + factor * along[1];
  return (from.length === 2 ? [x, y] : [x, y, from[2] + factor * along[2]]) as Vector as V;
}

export const minus = <V extends Vector>(a: V, b: Vector): V => moved(a, b, -1);

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export const distance = (a: Vector, b: Vector): number => norm(minus(a, b));

/** Not a number if `a` is zero. */
export function unit<V extends Vector>(a: V): V {
  const length = norm(a);
  return a.map((value) => value / length) as Vector as V;
}

/** a × b, in space. */
export const cross = (a: Vector, b: Vector): [number, number, number] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
