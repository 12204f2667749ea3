import { InputError } from '@asterion/kernel';
import {
  type CellType,
  cellNodes,
  cellTypeOf,
  type Mesh,
  meshDimension,
  nodeCount,
  PointLocator,
  referenceCell,
} from '@asterion/mesh';

/** Coordinates in the plane of the mesh. */
export type Point = readonly [number, number];

/** A mesh that lies in a coordinate plane, with its spatial index. Make it once for any number of searches. */
export class PlaneMesh {
  readonly mesh: Mesh;
  /** @internal The two axes of the plane. */
  readonly axes: readonly [number, number];
  private readonly level: number;
  private readonly locator: PointLocator;

  constructor(mesh: Mesh) {
    const spans = [0, 1, 2].map((k) => {
      const values = mesh.coordinates.filter((_, i) => i % 3 === k);
      return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
    });
    const normal = spans.findLastIndex((span) => span <= 1e-9 * Math.hypot(...spans));
    if (meshDimension(mesh) !== 2 || normal < 0) {
      throw new InputError('A crack path needs a 2D mesh in the xy, xz or yz plane: take a section of a 3D one.', {
        path: ['mesh'],
      });
    }
    this.mesh = mesh;
    this.axes = [normal === 0 ? 1 : 0, normal === 2 ? 1 : 2];
    this.level = mesh.coordinates[normal];
    const flat = mesh.coordinates.map((_, i) => (i % 3 === 2 ? 0 : mesh.coordinates[i - (i % 3) + this.axes[i % 3]]));
    this.locator = new PointLocator({ ...mesh, coordinates: flat });
  }

  /** @internal */
  nodePoint(node: number): Point {
    return [this.mesh.coordinates[3 * node + this.axes[0]], this.mesh.coordinates[3 * node + this.axes[1]]];
  }

  /** @internal */
  toSpace(point: Point): [number, number, number] {
    const position: [number, number, number] = [this.level, this.level, this.level];
    [position[this.axes[0]], position[this.axes[1]]] = point;
    return position;
  }

  /** @internal */
  locate(point: Point, hint: number | undefined) {
    return this.locator.locateInside(point, hint);
  }
}

/** A nodal field, interpolated within some cells. */
export class PlaneField {
  private readonly plane: PlaneMesh;
  private readonly values: ArrayLike<number>;
  private readonly cells: ReadonlySet<number> | undefined;
  private readonly cornersOnly: boolean;
  private readonly shapes = new Map<CellType, Float64Array>();
  private lastCell: number | undefined;

  constructor(
    plane: PlaneMesh,
    values: ArrayLike<number>,
    { cells, cornersOnly }: { cells?: ReadonlySet<number>; cornersOnly: boolean },
  ) {
    this.plane = plane;
    this.values = values;
    this.cells = cells;
    this.cornersOnly = cornersOnly;
  }

  /** Undefined outside the cells: there is no extrapolation. `values` holds the same number of components for each node. */
  at(point: Point, component = 0): number | undefined {
    const { mesh } = this.plane;
    const found = this.plane.locate(point, this.lastCell);
    if (!found || (this.cells && !this.cells.has(found.cell))) return undefined;
    this.lastCell = found.cell;
    const own = referenceCell(cellTypeOf(mesh, found.cell));
    const cell = this.cornersOnly ? referenceCell(own.linear) : own;
    const N = this.shapes.get(cell.type) ?? new Float64Array(cell.nodeCount);
    this.shapes.set(cell.type, N);
    cell.shape(found.xi, N);
    const nodes = cellNodes(mesh, found.cell);
    const width = this.values.length / nodeCount(mesh);
    let value = 0;
    for (let a = 0; a < N.length; a++) value += N[a] * this.values[width * nodes[a] + component];
    return value;
  }
}
