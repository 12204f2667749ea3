import { InputError, type InputPath } from '@asterion/kernel';
import { distance, dot, minus, moved, unit } from '@asterion/kernel/geometry';
import {
  between,
  crossing,
  describe,
  distanceTo,
  edgesOf,
  gapBetween,
  isEnclosed,
  nearestOn,
  type Point,
  projection,
  type Segment,
  signedArea,
} from './geometry.ts';

/** Closed polygons: each ends on its first point. */
export interface Outline {
  readonly outline: readonly Point[];
  readonly openings?: readonly (readonly Point[])[];
}

const inwardNormal = ([a, b]: Segment): Point => unit([a[1] - b[1], b[0] - a[0]]);

/** A plane member, faces included. */
export class Concrete {
  /** The outline, then the openings, each with the concrete on its left. */
  readonly rings: readonly (readonly Point[])[];
  readonly edges: readonly Segment[];
  readonly low: Point;
  readonly high: Point;
  /** The larger side of the bounding box. */
  readonly size: number;
  readonly area: number;
  /** Points closer than this are one. */
  readonly tolerance: number;

  constructor({ outline, openings = [] }: Outline) {
    const extreme = (pick: typeof Math.min): Point => [
      pick(...outline.map(([x]) => x)),
      pick(...outline.map(([, y]) => y)),
    ];
    this.low = extreme(Math.min);
    this.high = extreme(Math.max);
    this.size = Math.max(...minus(this.high, this.low));
    this.tolerance = 1e-8 * this.size;
    const rings = [this.ringOf(outline, ['outline'], 1)];
    for (const [i, opening] of openings.entries()) {
      const path = ['openings', i];
      const ring = this.ringOf(opening, path, -1);
      const others = rings.flatMap(edgesOf);
      const touches = edgesOf(ring).some((edge) => others.some((other) => gapBetween(edge, other) <= this.tolerance));
      if (touches || !isEnclosed(ring[0], others) || rings.some(([point]) => isEnclosed(point, edgesOf(ring))))
        throw new InputError(
          'An opening must lie inside the outline, clear of it and of the others. Draw a notch in the outline.',
          { path },
        );
      rings.push(ring);
    }
    this.rings = rings;
    this.edges = rings.flatMap(edgesOf);
    this.area = rings.reduce((sum, ring) => sum + signedArea(ring), 0);
  }

  /** The distance to the nearest face. */
  depth(point: Point): number {
    return this.edges.reduce((least, edge) => Math.min(least, distanceTo(point, edge)), Infinity);
  }

  clearance(segment: Segment): number {
    return this.edges.reduce((least, edge) => Math.min(least, gapBetween(segment, edge)), Infinity);
  }

  contains(point: Point): boolean {
    return isEnclosed(point, this.edges) || this.depth(point) <= this.tolerance;
  }

  /** Exact: between two meetings with the boundary, a segment is all inside or all outside. */
  containsSegment(segment: Segment): boolean {
    const cuts = [0, 1];
    for (const edge of this.edges) {
      const share =
        distanceTo(edge[0], segment) <= this.tolerance ? projection(edge[0], segment) : crossing(segment, edge);
      if (share !== undefined) cuts.push(share);
    }
    cuts.sort((a, b) => a - b);
    return cuts.slice(1).every((cut, i) => this.contains(between(segment[0], segment[1], (cut + cuts[i]) / 2)));
  }

  /** Of the nearest face, towards the concrete. */
  normalNear(point: Point): Point {
    return inwardNormal(this.nearestEdge(point));
  }

  /** The point moved inwards until it has `depth`; undefined if the member is too thin there. */
  pushedIn(point: Point, depth: number): Point | undefined {
    let at = point;
    for (let tries = 0; tries < 6 && this.contains(at); tries++) {
      const edge = this.nearestEdge(at);
      const foot = nearestOn(at, edge);
      const gap = distance(at, foot);
      if (gap >= depth - this.tolerance) return at;
      at = moved(foot, gap > this.tolerance ? unit(minus(at, foot)) : inwardNormal(edge), depth);
    }
    return undefined;
  }

  /** The vertices of the faces, each moved inwards by `depth`. */
  corners(depth: number): Point[] {
    const mitred = this.rings.flatMap((ring) =>
      edgesOf(ring).map((edge, i, edges) => {
        const [a, b] = [inwardNormal(edge), inwardNormal(edges[(i + edges.length - 1) % edges.length])];
        return moved(edge[0], moved(a, b, 1), depth / (1 + dot(a, b)));
      }),
    );
    return mitred.filter((point) => this.contains(point) && this.depth(point) >= depth - this.tolerance);
  }

  private nearestEdge(point: Point): Segment {
    return this.edges.reduce((best, edge) =>
      distanceTo(point, edge) < distanceTo(point, best) - this.tolerance ? edge : best,
    );
  }

  private ringOf(points: readonly Point[], path: InputPath, sense: 1 | -1): Point[] {
    const refuse = (message: string) => new InputError(message, { path });
    if (points.length < 3 || !points.flat().every(Number.isFinite))
      throw refuse('A contour needs three finite corners at least.');
    const [first, last] = [points[0], points[points.length - 1]];
    if (distance(first, last) > this.tolerance)
      throw refuse(
        `This contour is open: it starts at ${describe(first)} and ends at ${describe(last)}. End it on its first point.`,
      );
    const ring = points.slice(0, -1).filter((point, i) => distance(point, points[i + 1]) > this.tolerance);
    const edges = edgesOf(ring);
    for (const [i, edge] of edges.entries()) {
      if (edges.slice(i + 2, i === 0 ? -1 : undefined).some((other) => gapBetween(edge, other) <= this.tolerance))
        throw refuse(`This contour crosses itself on the side from ${describe(edge[0])}: list its corners in order.`);
    }
    const area = signedArea(ring);
    if (!(Math.abs(area) > this.tolerance * this.size))
      throw refuse('This contour encloses no area: check its corners.');
    return area * sense > 0 ? ring : ring.reverse();
  }
}
