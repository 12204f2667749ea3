import { rounded } from '@asterion/kernel';
import { distance, dot, minus, moved, norm } from '@asterion/kernel/geometry';

/** A position or a force in the plane. */
export type Point = readonly [x: number, y: number];
export type Segment = readonly [Point, Point];

/** The out-of-plane component of a × b. */
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const between = (a: Point, b: Point, share: number): Point => moved(a, minus(b, a), share);
export const describe = (point: Point): string => `(${point.map((x) => rounded(x, 5)).join(', ')})`;

/** Where a point projects on a line: 0 at its first point, 1 at its second. */
export function projection(point: Point, [a, b]: Segment): number {
  const along = minus(b, a);
  return dot(minus(point, a), along) / (dot(along, along) || 1);
}

export const nearestOn = (point: Point, segment: Segment): Point =>
  between(segment[0], segment[1], Math.min(1, Math.max(0, projection(point, segment))));

export const distanceTo = (point: Point, segment: Segment): number => distance(point, nearestOn(point, segment));

/** Where the second segment crosses the first, as a share of the first; undefined if it does not. */
export function crossing([a, b]: Segment, [c, d]: Segment): number | undefined {
  const [first, second, gap] = [minus(b, a), minus(d, c), minus(c, a)];
  const determinant = cross(first, second);
  if (Math.abs(determinant) <= 1e-12 * norm(first) * norm(second)) return undefined;
  const [t, u] = [cross(gap, second) / determinant, cross(gap, first) / determinant];
  return t >= 0 && t <= 1 && u >= 0 && u <= 1 ? t : undefined;
}

export const gapBetween = (p: Segment, q: Segment): number =>
  crossing(p, q) === undefined
    ? Math.min(distanceTo(p[0], q), distanceTo(p[1], q), distanceTo(q[0], p), distanceTo(q[1], p))
    : 0;

export const edgesOf = (ring: readonly Point[]): Segment[] =>
  ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);

/** Positive if the ring turns anticlockwise. */
export const signedArea = (ring: readonly Point[]): number =>
  edgesOf(ring).reduce((sum, [a, b]) => sum + cross(minus(a, ring[0]), minus(b, ring[0])) / 2, 0);

export function isEnclosed([x, y]: Point, edges: readonly Segment[]): boolean {
  let isInside = false;
  for (const [a, b] of edges) {
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) isInside = !isInside;
  }
  return isInside;
}

/** Adds, in order, up to `limit` points that keep `radius` from all before them. */
export function addApart(kept: Point[], points: readonly Point[], radius: number, limit = Infinity): Point[] {
  const end = kept.length + limit;
  for (const point of points)
    if (kept.length < end && kept.every((other) => distance(point, other) > radius)) kept.push(point);
  return kept;
}
