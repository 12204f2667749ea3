import { InputError } from '@asterion/kernel';
import { distance, minus } from '@asterion/kernel/geometry';
import { cellNodes, cellTypeOf, createMesh, type Mesh, outerSides, referenceCell } from '@asterion/mesh';
import { Delaunay } from 'd3-delaunay';
import type { Concrete, Outline } from './concrete.ts';
import { between, distanceTo, type Point, projection, signedArea } from './geometry.ts';

const MOST_NODES = 5e5;

export const nodePoint = ({ coordinates }: Mesh, node: number): Point => [
  coordinates[3 * node],
  coordinates[3 * node + 1],
];

/** Triangles of side `size`, with a node on each of the `fixed` points. */
export function meshConcrete(concrete: Concrete, fixed: readonly Point[], size: number): Mesh {
  const { low, high, tolerance } = concrete;
  const [width, height] = minus(high, low);
  const path = ['meshSize'];
  if ((width * height) / size ** 2 > MOST_NODES)
    throw new InputError('This makes too many elements: use larger ones.', { path });
  const inner = fixed.filter((point) => concrete.depth(point) > tolerance);
  const lattice: Point[] = [];
  for (let row = 0; 0.866 * size * row < height; row++) {
    for (let x = ((row % 2) * size) / 2; x < width; x += size) {
      const point: Point = [low[0] + x, low[1] + 0.866 * size * row];
      const isClear =
        concrete.depth(point) > 0.55 * size && inner.every((other) => distance(point, other) > 0.55 * size);
      if (isClear && concrete.contains(point)) lattice.push(point);
    }
  }
  // A Delaunay triangulation follows the faces once their nodes are close enough, which its area shows.
  for (let spacing = size; spacing > size / 100; spacing /= 2) {
    const points = [...faceNodes(concrete, fixed, spacing), ...inner, ...lattice];
    const { triangles } = Delaunay.from(points.map((point) => [...minus(point, low)]));
    const nodes: number[] = [];
    let total = 0;
    for (let i = 0; i < triangles.length; i += 3) {
      const cell = [triangles[i], triangles[i + 2], triangles[i + 1]];
      const [a, b, c] = cell.map((node) => points[node]);
      const area = signedArea([a, b, c]);
      if (Math.abs(area) < tolerance * spacing || !concrete.contains(between(between(a, b, 0.5), c, 1 / 3))) continue;
      nodes.push(...(area > 0 ? cell : cell.reverse()));
      total += Math.abs(area);
    }
    if (Math.abs(total - concrete.area) < 1e-6 * concrete.area)
      return createMesh({ coordinates: points.flatMap(([x, y]) => [x, y, 0]), blocks: [{ type: 'TRIA3', nodes }] });
  }
  throw new InputError('The outline has details too fine to mesh: use smaller elements, or give a mesh.', { path });
}

function faceNodes({ edges, tolerance }: Concrete, fixed: readonly Point[], spacing: number): Point[] {
  return edges.flatMap((edge) => {
    const isWithin = (point: Point) =>
      distanceTo(point, edge) <= tolerance && edge.every((end) => distance(end, point) > tolerance);
    const stops = [
      edge[0],
      ...fixed.filter(isWithin).sort((a, b) => projection(a, edge) - projection(b, edge)),
      edge[1],
    ];
    return stops.slice(1).flatMap((end, i) => {
      const count = Math.ceil(distance(stops[i], end) / spacing - 1e-6);
      return Array.from({ length: count }, (_, k) => between(stops[i], end, k / count));
    });
  });
}

/** The contours of a plane mesh whose cells turn anticlockwise, without the nodes along straight faces. */
export function outlineOf(mesh: Mesh): Outline {
  const { cell, side } = outerSides(mesh);
  const next = new Map<number, number>();
  for (const [i, owner] of cell.entries()) {
    const [from, to] = referenceCell(cellTypeOf(mesh, owner)).sides[side[i]].nodes;
    next.set(cellNodes(mesh, owner)[from], cellNodes(mesh, owner)[to]);
  }
  const rings: Point[][] = [];
  for (const start of next.keys()) {
    const ring: Point[] = [];
    for (let node: number | undefined = start; node !== undefined && next.has(node); ) {
      ring.push(nodePoint(mesh, node));
      const previous: number = node;
      node = next.get(previous);
      next.delete(previous);
    }
    const corners = ring.filter((point, i) => {
      const [before, after] = [ring[(i + ring.length - 1) % ring.length], ring[(i + 1) % ring.length]];
      return distanceTo(point, [before, after]) > 1e-7 * distance(before, after);
    });
    rings.push([...corners, ...corners.slice(0, 1)]);
  }
  const [outline, ...openings] = rings.sort((a, b) => signedArea(b) - signedArea(a));
  if (next.size > 0 || cell.length === 0 || openings.some((ring) => signedArea(ring) >= 0))
    throw new InputError('The mesh must be one piece of concrete: join its parts, or design each alone.');
  return { outline, openings };
}
