import { distance, dot, minus, moved } from '@asterion/kernel/geometry';
import type { Concrete } from './concrete.ts';
import type { Extremum } from './extrema.ts';
import { addApart, between, type Point } from './geometry.ts';
import { nodePoint } from './meshing.ts';
import type { PrincipalStresses } from './principal.ts';

const MOST_SEEDS = 40;

/**
 * Points along the flow of compression. The extrema seed Voronoi cells, each with its mean direction; a path leaves
 * each valley both ways, and gives a point wherever it enters another cell.
 */
export function stressPaths(
  { mesh, direction }: PrincipalStresses,
  concrete: Concrete,
  extrema: readonly Extremum[],
  radius: number,
): Point[] {
  const seeds = addApart(
    [],
    extrema.map(({ at }) => at),
    radius,
    MOST_SEEDS,
  );
  if (seeds.length === 0) return [];
  const sums: Point[] = seeds.map(() => [0, 0]);
  for (const [node, cosine] of direction[0].entries()) {
    const at = nodePoint(mesh, node);
    const distances = seeds.map((seed) => distance(seed, at));
    const cell = distances.indexOf(Math.min(...distances));
    sums[cell] = moved(sums[cell], [cosine, direction[1][node]], 1);
  }
  const axes = sums
    .map(([cosine, sine]) => Math.atan2(sine, cosine) / 2)
    .map((angle): Point => [Math.cos(angle), Math.sin(angle)]);

  function follow(at: Point, heading: Point, visited: readonly number[]): Point[] {
    const cell = visited[visited.length - 1];
    const along = moved<Point>([0, 0], axes[cell], dot(axes[cell], heading) < 0 ? -1 : 1);
    const exits = seeds.map((seed) => {
      const apart = minus(seed, seeds[cell]);
      return dot(along, apart) > 0
        ? dot(minus(between(seed, seeds[cell], 0.5), at), apart) / dot(along, apart)
        : Infinity;
    });
    const length = Math.min(...exits);
    const end = moved(at, along, length);
    const next = exits.indexOf(length);
    if (length > 2 * concrete.size || visited.includes(next) || !concrete.containsSegment([at, end])) return [];
    return [end, ...follow(end, along, [...visited, next])];
  }

  return seeds.flatMap((seed, cell) =>
    extrema.some(({ kind, at }) => kind === 'valley' && at === seed)
      ? [1, -1].flatMap((sense) => follow(seed, moved([0, 0], axes[cell], sense), [cell]))
      : [],
  );
}
