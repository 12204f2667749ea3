import { InputError } from '@asterion/kernel';
import { cross } from '@asterion/kernel/geometry';
import {
  type CellType,
  cellLabel,
  cellNodes,
  cellTypeOf,
  groupCells,
  meshDimension,
  type Quadrature,
  quadrature,
  referenceCell,
  sideOwners,
} from '@asterion/mesh';
import { positionAt, type ShapeTable, shapeTable } from '../elements/shape-table.ts';
import { cellDimension } from '../model/regions.ts';
import type { Domain } from '../model/structure.ts';
import type { Position } from '../problem.ts';

/** A face in 3D or an edge in 2D, with its nodes in the order that makes the normal point out of the body. */
export interface Facet {
  readonly type: CellType;
  readonly nodes: Int32Array;
}

/** A quadrature point of a load. */
export interface LoadPoint {
  readonly nodes: Int32Array;
  readonly shape: Float64Array;
  readonly position: Position;
  /** The area or volume that it stands for. */
  readonly weight: number;
}

export interface SurfacePoint extends LoadPoint {
  /** Outward, of unit length. */
  readonly normal: Position;
}

/** The boundary cells of a group, as sides of the cells that they adjoin: those in a file may point either way. */
export function facetsOf({ mesh, dimension }: Omit<Domain, 'numbering'>, group: string): Facet[] {
  const cells = groupCells(mesh, group).filter((cell) => cellDimension(mesh, cell) === dimension - 1);
  if (cells.length === 0) {
    throw new InputError(
      `The group "${group}" has no ${dimension === 3 ? 'face' : 'edge'}: name a part of the boundary.`,
    );
  }
  if (meshDimension(mesh) < dimension) {
    return Array.from(cells, (cell) => ({ type: cellTypeOf(mesh, cell), nodes: cellNodes(mesh, cell) }));
  }
  const owners = sideOwners(mesh, cells);
  return Array.from(owners.cell, (owner, i) => {
    if (owner < 0) {
      throw new InputError(`Cell ${cellLabel(mesh, cells[i])} of the group "${group}" is not a side of the body.`);
    }
    const side = referenceCell(cellTypeOf(mesh, owner)).sides[owners.side[i]];
    const nodes = cellNodes(mesh, owner);
    return { type: side.type, nodes: Int32Array.from(side.nodes, (local) => nodes[local]) };
  });
}

/** The outward normal, whose length is the area or length per reference measure. */
export function areaVector(coordinates: Float64Array, { nodes }: Facet, table: ShapeTable, point: number): Position {
  const derivatives = table.derivatives[point];
  const tangent = (direction: number) =>
    [0, 1, 2].map((k) =>
      nodes.reduce((sum, node, a) => sum + derivatives[a * table.dimension + direction] * coordinates[3 * node + k], 0),
    );
  const a = tangent(0);
  const b = table.dimension === 2 ? tangent(1) : [0, 0, 1];
  return cross(a, b);
}

/** The shape functions of facets at their quadrature points, made once per type. */
export function facetTables(): (type: CellType) => { rule: Quadrature; table: ShapeTable } {
  const known = new Map<CellType, { rule: Quadrature; table: ShapeTable }>();
  return (type) => {
    const rule = quadrature(type, 'mass');
    const entry = known.get(type) ?? { rule, table: shapeTable(type, rule) };
    known.set(type, entry);
    return entry;
  };
}

export function surfacePoints(domain: Omit<Domain, 'numbering'>, group: string): SurfacePoint[] {
  const { coordinates } = domain.mesh;
  const tableOf = facetTables();
  return facetsOf(domain, group).flatMap((facet) => {
    const { type, nodes } = facet;
    const { rule, table } = tableOf(type);
    return table.values.map((shape, point): SurfacePoint => {
      const position = positionAt(domain.mesh, nodes, shape);
      const [x, y, z] = areaVector(coordinates, facet, table, point);
      const area = Math.hypot(x, y, z);
      const depth = domain.model === 'axisymmetric' ? position[0] : domain.thickness;
      const weight = rule.weights[point] * area * depth;
      return { nodes, shape, position, weight, normal: [x / area, y / area, z / area] };
    });
  });
}
