import { type CellType, type Mesh, type Quadrature, referenceCell } from '@asterion/mesh';
import type { Position } from '../problem.ts';

/** The shape functions of a cell type at the points of a rule. */
export interface ShapeTable {
  readonly nodeCount: number;
  readonly dimension: number;
  /** values[point][node] */
  readonly values: readonly Float64Array[];
  /** derivatives[point][node · dimension + k] = ∂N/∂ξ_k */
  readonly derivatives: readonly Float64Array[];
}

/** Evaluates the shape functions of a cell type, and their derivatives, at each point of a rule. */
export function shapeTable(type: CellType, rule: Pick<Quadrature, 'count' | 'points'>): ShapeTable {
  const cell = referenceCell(type);
  const { nodeCount, dimension } = cell;
  const values = Array.from({ length: rule.count }, () => new Float64Array(nodeCount));
  const derivatives = Array.from({ length: rule.count }, () => new Float64Array(nodeCount * dimension));
  for (let point = 0; point < rule.count; point++) {
    const xi = rule.points.subarray(3 * point, 3 * point + 3);
    cell.shape(xi, values[point]);
    cell.gradient(xi, derivatives[point]);
  }
  return { nodeCount, dimension, values, derivatives };
}

/** Σ N_a v[nodes[a]], for a nodal array with `stride` values per node. */
export function interpolate(
  shape: Float64Array,
  nodes: Int32Array,
  first: number,
  values: Float64Array,
  stride = 1,
  component = 0,
): number {
  let sum = 0;
  for (let a = 0; a < shape.length; a++) sum += shape[a] * values[stride * nodes[first + a] + component];
  return sum;
}

/** Σ N_a x_a over the nodes of one cell. */
export function positionAt({ coordinates }: Mesh, nodes: Int32Array, shape: Float64Array): Position {
  const at = (k: number) => interpolate(shape, nodes, 0, coordinates, 3, k);
  return [at(0), at(1), at(2)];
}
