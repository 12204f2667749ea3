import type { Region } from '@asterion/fem/element';
import { InputError } from '@asterion/kernel';
import { cross, dot, minus, moved, norm, unit, type Vector } from '@asterion/kernel/geometry';
import { cellLabel } from '@asterion/mesh';

/** A direction closer to the normal than this sine has no reliable projection. */
const LEAST_SINE = 0.05;

/** The mean plane of a cell. */
export interface Frame {
  /** x along the bars, y, and the normal. */
  readonly axes: readonly Vector[];
  /** The corners in those axes; z is not zero in a warped quadrilateral. */
  readonly corners: readonly Vector[];
  readonly area: number;
}

export function frameOf({ mesh, nodes, cells }: Region, element: number, direction: Vector | undefined): Frame {
  const count = nodes.length / cells.length;
  const points = Array.from(nodes.subarray(count * element, count * (element + 1)), (node) => [
    ...mesh.coordinates.subarray(3 * node, 3 * node + 3),
  ]);
  const name = () => `cell ${cellLabel(mesh, cells[element])}`;
  const doubleArea = cross(minus(points[2], points[0]), minus(points[count - 1], points[1]));
  const normal = unit(doubleArea);
  const isConvex = points.every(
    (point, a) =>
      dot(cross(minus(points[(a + 1) % count], point), minus(points[(a + count - 1) % count], point)), doubleArea) > 0,
  );
  if (!isConvex) throw new InputError(`The shell's ${name()} is flat or not convex: mesh that place again.`);

  const projected = (along: Vector) => moved(unit(along), normal, -dot(unit(along), normal));
  const inPlane = (
    direction
      ? [direction]
      : [
          [1, 0, 0],
          [0, 1, 0],
        ]
  )
    .map(projected)
    .find((v) => norm(v) > LEAST_SINE);
  if (!inPlane) {
    throw new InputError(`The bar direction is normal to ${name()}: give that group a direction in its plane.`, {
      path: ['barDirection'],
    });
  }
  const axes = [unit(inPlane), cross(normal, unit(inPlane)), normal];
  const centre = [0, 1, 2].map((k) => points.reduce((sum, point) => sum + point[k], 0) / count);
  const corners = points.map((point) => axes.map((axis) => dot(axis, minus(point, centre))));
  return { axes, corners, area: norm(doubleArea) / 2 };
}

/** Neighbours whose normals agree run along their common edge in opposite senses. */
export function orientationWarnings({ mesh, nodes, cells }: Region): string[] {
  const count = nodes.length / cells.length;
  const edges = new Map<number, { cell: number; from: number }[]>();
  for (const [i, from] of nodes.entries()) {
    const to = nodes[i - (i % count) + ((i + 1) % count)];
    const key = Math.min(from, to) * mesh.coordinates.length + Math.max(from, to);
    edges.set(key, [...(edges.get(key) ?? []), { cell: cells[Math.floor(i / count)], from }]);
  }
  const pair = [...edges.values()].find((sides) => sides.length === 2 && sides[0].from === sides[1].from);
  if (!pair) return [];
  const [a, b] = pair.map(({ cell }) => cellLabel(mesh, cell));
  return [
    `The normals of cells ${a} and ${b} are opposed, so pressure, top and bottom change sides between them: orient the mesh.`,
  ];
}
