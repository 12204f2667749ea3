import { InputError, unknownName } from '@asterion/kernel';
import { CELL_TYPES, CELLS, type CellType, cornerLists, POLYTOPES } from './cell-types.ts';
import { type ShapeFunctions, shapeFunctions } from './shape-functions.ts';

/** A face, edge or end of a reference cell. */
export interface ReferenceSide {
  readonly type: CellType;
  /** Positions among the cell's nodes, in the node order of the side's own type. */
  readonly nodes: readonly number[];
}

/** A cell type in its own coordinates ξ, η, ζ, with its shape functions. */
export interface ReferenceCell extends ShapeFunctions {
  readonly type: CellType;
  readonly dimension: number;
  readonly nodeCount: number;
  /** The corners are the first nodes. */
  readonly cornerCount: number;
  /** The type made of the corners alone. */
  readonly linear: CellType;
  /** Reference coordinates, three per node. */
  readonly nodes: Float64Array;
  /** Faces of a solid, with ∂x/∂ξ × ∂x/∂η outward; edges of a plane cell, anticlockwise; ends of a segment. */
  readonly sides: readonly ReferenceSide[];
}

const built = new Map<CellType, ReferenceCell>();

/** The reference cell of a type. It is shared between callers: do not write to it. */
export function referenceCell(type: CellType): ReferenceCell {
  let cell = built.get(type);
  if (!cell) {
    cell = build(type);
    built.set(type, cell);
  }
  return cell;
}

function build(type: CellType): ReferenceCell {
  if (!CELL_TYPES.includes(type)) throw new InputError(unknownName('cell type', String(type), CELL_TYPES));
  const { family, nodeCount } = CELLS[type];
  const { dimension, linear, corners, middles, sides } = POLYTOPES[family];
  const parents = [...corners.map((_, corner) => [corner]), ...cornerLists(middles)].slice(0, nodeCount);
  const nodes = parents.map((list) =>
    [0, 1, 2].map((k) => list.reduce((sum, corner) => sum + (corners[corner][k] ?? 0), 0) / list.length),
  );
  return {
    type,
    dimension,
    nodeCount,
    cornerCount: corners.length,
    linear,
    nodes: Float64Array.from(nodes.flat()),
    sides: cornerLists(sides).map((side) => completeSide(side, parents)),
    ...shapeFunctions(type, nodes),
  };
}

/** Adds to a side's corners the middle nodes that the cell has; `parents` lists the corners around each node. */
function completeSide(corners: number[], parents: number[][]): ReferenceSide {
  const family = (['point', 'segment', 'triangle', 'quadrangle'] as const)[corners.length - 1];
  const middles = cornerLists(POLYTOPES[family].middles).map((local) =>
    parents.findIndex((list) => list.length === local.length && local.every((i) => list.includes(corners[i]))),
  );
  const nodes = [...corners, ...middles.filter((node) => node >= 0)];
  const [type] = CELL_TYPES.filter((side) => CELLS[side].family === family && CELLS[side].nodeCount === nodes.length);
  return { type, nodes };
}

/** The node order of the mirror image of a plane or solid cell, in which ξ and η change places. */
export function mirrorOrder(type: CellType): number[] {
  const { nodes, nodeCount } = referenceCell(type);
  const all = Array.from({ length: nodeCount }, (_, a) => a);
  return all.map((a) =>
    all.findIndex((b) => [1, 0, 2].every((swapped, k) => nodes[3 * b + k] === nodes[3 * a + swapped])),
  );
}
