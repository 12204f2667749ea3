import { distance, dot, minus, moved, unit } from '@asterion/kernel/geometry';
import type { Concrete } from './concrete.ts';
import { between, crossing, distanceTo, type Point, projection, type Segment } from './geometry.ts';

/** The widest strut that fits on a segment: in its middle half, and past any corner. Its ends belong to the nodes. */
export function strutRoom(concrete: Concrete, segment: Segment): number {
  const [a, b] = segment;
  const passed = concrete.edges
    .map(([corner]) => corner)
    .filter((corner) => Math.abs(projection(corner, segment) - 0.5) < 0.5 - 1e-9);
  return (
    2 *
    Math.min(
      concrete.clearance([between(a, b, 0.25), between(a, b, 0.75)]),
      ...passed.map((corner) => distanceTo(corner, segment)),
    )
  );
}

/** The least distance from a tie to a face. Where it is anchored to a plate, it has two covers of length to get clear. */
export function tieCover(concrete: Concrete, [a, b]: Segment, cover: number, plates: readonly Point[]): number {
  const share = Math.min(1, (2 * cover) / distance(a, b));
  const trimmed = (end: Point, other: Point) =>
    plates.includes(end) && concrete.depth(end) < cover - concrete.tolerance ? between(end, other, share) : end;
  return concrete.clearance([trimmed(a, b), trimmed(b, a)]);
}

export interface Strut {
  readonly segment: Segment;
  readonly width: number;
}

/** Struts this nearly parallel, as a cosine, compress the same concrete where they overlap. */
const PARALLEL = 0.9;

/** The width that a strut needs, with those that overlap it, and the width that there is, where it is tightest. */
export function strutFit(
  concrete: Concrete,
  strut: Strut,
  all: readonly Strut[],
): { demand: number; capacity: number } {
  const [a, b] = strut.segment;
  const along = unit(minus(b, a));
  const across: Point = [-along[1], along[0]];
  const parallel = all.filter(({ segment }) => Math.abs(dot(unit(minus(...segment)), along)) > PARALLEL);
  const stations = [0.25, 0.5, 0.75, ...concrete.edges.map(([corner]) => projection(corner, strut.segment))];
  let worst = { demand: strut.width, capacity: strutRoom(concrete, strut.segment) };
  for (const at of stations.filter((share) => share > 0.1 && share < 0.9).map((share) => between(a, b, share))) {
    const cut: Segment = [moved(at, across, -concrete.size), moved(at, across, concrete.size)];
    const bundle = parallel
      .map(({ segment, width }) => ({ width, offset: (2 * (crossing(cut, segment) ?? Infinity) - 1) * concrete.size }))
      .filter(({ width, offset }) => Math.abs(offset) < (width + strut.width) / 2);
    if (bundle.length < 2) continue;
    const demand = bundle.reduce((sum, { width }) => sum + width, 0);
    const centre = bundle.reduce((sum, { width, offset }) => sum + (width * offset) / demand, 0);
    const capacity = 2 * concrete.depth(moved(at, across, centre));
    if (demand * worst.capacity > worst.demand * capacity) worst = { demand, capacity };
  }
  return worst;
}
