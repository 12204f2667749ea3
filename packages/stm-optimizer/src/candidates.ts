import { distance, dot, moved, norm, unit } from '@asterion/kernel/geometry';
import type { BearingPlate } from './checks.ts';
import type { Concrete } from './concrete.ts';
import { addApart, type Point } from './geometry.ts';
import { barsWithin } from './ground.ts';
import { optimalLayout } from './optimum.ts';
import type { StrutAndTieProblem } from './problem.ts';
import { largestLoad, sized, type Truss } from './truss.ts';

/** A force flatter to its face than this sine has no node behind its plate. */
const LEAST_SINE = 0.5;
/** The most nodes of each origin; the bars grow as their square. */
const MOST_ALIGNED = 40;

/** The loaded and supported points, which never move. They are the first nodes of every truss. */
export interface Anchors {
  readonly truss: Truss;
  /** The force on each, in some state of equilibrium. */
  readonly forces: readonly Point[];
}

/** A truss on the corners alone can carry whatever any truss can, and shows which way the supports push. */
export async function anchorsOf(
  { supports, loads, strengths }: StrutAndTieProblem,
  concrete: Concrete,
): Promise<Anchors> {
  const points = addApart(
    [],
    [...supports, ...loads].map(({ at }) => at),
    concrete.tolerance,
  );
  const nodeAt = (at: Point) => points.findIndex((point) => distance(point, at) <= concrete.tolerance);
  const truss: Truss = {
    nodes: points,
    bars: [],
    supports: supports.map(({ at, fix }) => ({ node: nodeAt(at), fix })),
    loads: loads.map(({ at, force }) => ({ node: nodeAt(at), force })),
  };
  const nodes = addApart([...points], concrete.corners(0), concrete.tolerance);
  const layout = await optimalLayout({ ...truss, nodes, bars: barsWithin(concrete, nodes) }, strengths);
  const { reactions } = sized(layout.truss, layout.forces, strengths);
  const all = [...truss.loads, ...truss.supports.map(({ node }, i) => ({ node, force: reactions[i] }))];
  return {
    truss,
    forces: points.map((_, i) =>
      all.reduce<Point>((sum, { node, force }) => moved(sum, force, Number(node === i)), [0, 0]),
    ),
  };
}

export interface Ground {
  readonly truss: Truss;
  readonly plates: readonly BearingPlate[];
}

interface Suggestions {
  /** From the stress field, the most telling first. */
  readonly points: readonly Point[];
  /** How far behind each anchor its node should lie. */
  readonly depths: readonly number[];
  /** How far inside the faces a second row of corners lies, for wide struts. */
  readonly strutDepth: number;
  readonly radius: number;
}

/** The nodes and all their bars. With a cover, each plate passes its force along its own line to a node inside. */
export function groundOf(
  problem: StrutAndTieProblem,
  concrete: Concrete,
  anchors: Anchors,
  { points, depths, strutDepth, radius }: Suggestions,
): Ground {
  const { cover = 0 } = problem.detailing ?? {};
  const nodes = [...anchors.truss.nodes];
  const plates = anchors.truss.nodes.map((at, node): BearingPlate => {
    const here = [...problem.supports, ...problem.loads].filter((item) => distance(item.at, at) <= concrete.tolerance);
    const length = Math.min(...here.map(({ bearing = 0 }) => bearing));
    const force = anchors.forces[node];
    const sine = norm(force) > 1e-9 * largestLoad(anchors.truss) ? dot(unit(force), concrete.normalNear(at)) : 0;
    const missing = depths[node] - concrete.depth(at);
    if (Math.abs(sine) < LEAST_SINE || missing <= concrete.tolerance) return { node, innerNode: node, length };
    const inner = moved(at, unit(force), missing / sine);
    const isFree = nodes.every((other) => distance(other, inner) > concrete.tolerance);
    const fits = concrete.containsSegment([at, inner]) && concrete.depth(inner) >= cover - concrete.tolerance;
    return { node, innerNode: fits && isFree ? nodes.push(inner) - 1 : node, length };
  });
  addApart(nodes, concrete.corners(cover), Math.max(cover / 4, concrete.tolerance));
  if (cover > 0) {
    const sources = [...plates.map(({ innerNode }) => nodes[innerNode]), ...concrete.corners(cover)];
    // Nodes in line with those let ties run along the axes.
    const aligned = sources.flatMap(([x, y], i) =>
      sources.slice(0, i).flatMap((other): Point[] => [
        [x, other[1]],
        [other[0], y],
      ]),
    );
    const isCovered = (point: Point) => concrete.contains(point) && concrete.depth(point) >= cover - concrete.tolerance;
    addApart(nodes, aligned.filter(isCovered), Math.max(radius, cover), MOST_ALIGNED);
    for (const depth of [strutDepth / 2, strutDepth])
      if (depth > cover) addApart(nodes, concrete.corners(depth), radius);
  }
  addApart(
    nodes,
    points.flatMap((point) => [concrete.pushedIn(point, cover)].filter((inside) => inside !== undefined)),
    radius,
  );
  const bars = barsWithin(concrete, nodes, problem.maxLength).filter((bar) =>
    plates.every(({ node, innerNode }) => node === innerNode || !bar.includes(node) || bar.includes(innerNode)),
  );
  return { truss: { ...anchors.truss, nodes, bars }, plates };
}
