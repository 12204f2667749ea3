import { InputError, within } from '@asterion/kernel';
import { distance } from '@asterion/kernel/geometry';
import {
  bodyBlocks,
  cellNodes,
  cellTypeOf,
  createMesh,
  groupCells,
  type Mesh,
  nodeCount,
  referenceCell,
} from '@asterion/mesh';
import { openingsAlong } from './opening.ts';
import { PlaneField, PlaneMesh, type Point } from './plane-field.ts';
import { followRidge } from './ridge.ts';
import { type Search, settingsOf } from './settings.ts';

export interface CrackProblem {
  /** A `PlaneMesh` keeps its spatial index from call to call. */
  readonly mesh: Mesh | PlaneMesh;
  /** One value per node, such as a damage. */
  readonly field: ArrayLike<number>;
  /** x, y and z of each node in turn. Without it there are no openings. */
  readonly displacement?: ArrayLike<number>;
  /** Interpolate between the corner nodes alone, for a field that the others do not carry. */
  readonly cornersOnly?: boolean;
  /** One crack each; one search of the whole mesh if omitted. */
  readonly searches?: readonly Search[];
}

export interface CrackPoint {
  readonly position: readonly [number, number, number];
  /** From the first point, along the path. */
  readonly distance: number;
  readonly value: number;
  /** Undefined without displacements, or where the field stays below the band's threshold. */
  readonly opening?: number;
}

export interface Crack {
  readonly name: string;
  /** From end to end; none if the field nowhere reaches the threshold. */
  readonly points: readonly CrackPoint[];
  readonly length: number;
}

/** Finds the ridge of a nodal field in each search, and the opening along it. */
export function traceCracks(problem: CrackProblem): { cracks: Crack[]; warnings: string[] } {
  const { mesh: given, field, displacement, searches = [{}] } = problem;
  const plane = given instanceof PlaneMesh ? given : new PlaneMesh(given);
  for (const [key, values, width] of [
    ['field', field, 1],
    ['displacement', displacement, 3],
  ] as const) {
    if (
      !values ||
      (values.length === width * nodeCount(plane.mesh) && Array.prototype.every.call(values, Number.isFinite))
    )
      continue;
    throw new InputError(`The ${key} needs ${width} finite value(s) at each of the ${nodeCount(plane.mesh)} nodes.`, {
      path: [key],
    });
  }
  const warnings: string[] = [];
  const names = searches.map(({ group, name = group }, i) => name ?? `crack${i + 1}`);
  const cracks = searches.map((search, i) =>
    within(['searches', i], () => {
      const name = names[i];
      if (names.indexOf(name) < i) throw new InputError(`Two cracks are called "${name}": give one another name.`);
      const points = trace(plane, problem, search);
      const missing = points.filter(({ opening }) => opening === undefined).length;
      if (displacement && missing > 0) {
        warnings.push(
          `The crack "${name}" has no opening at ${missing} of its points, where the field stays below bandThreshold.`,
        );
      }
      return { name, points, length: points.at(-1)?.distance ?? 0 };
    }),
  );
  return { cracks, warnings };
}

function trace(
  plane: PlaneMesh,
  { field: values, displacement, cornersOnly = false }: CrackProblem,
  search: Search,
): CrackPoint[] {
  const { group } = search;
  const cells = group === undefined ? undefined : new Set(within(['group'], () => groupCells(plane.mesh, group)));
  const seed = peakOf(plane.mesh, values, cells);
  if (seed.node < 0) throw new InputError(`The group "${group}" has no 2D cell to search.`, { path: ['group'] });
  const settings = settingsOf(search, edgeLength(plane, seed.cell));
  if (values[seed.node] < settings.threshold) return [];

  const field = new PlaneField(plane, values, { cells, cornersOnly });
  const ridge = followRidge(field, plane.nodePoint(seed.node), settings);
  const path = ridge.map(({ point }) => point);
  const motion = displacement && new PlaneField(plane, displacement, { cornersOnly });
  const displacementAt = (point: Point): Point => [
    motion?.at(point, plane.axes[0]) ?? 0,
    motion?.at(point, plane.axes[1]) ?? 0,
  ];
  const openings = motion
    ? openingsAlong(path, { field, displacementAt, level: settings.bandThreshold }, settings)
    : [];
  let covered = 0;
  return ridge.map(({ point, value }, i) => {
    covered += distance(path[i - 1] ?? point, point);
    return { position: plane.toSpace(point), distance: covered, value, opening: openings[i] };
  });
}

/** The node with the largest value, and a cell that has it. */
function peakOf(mesh: Mesh, values: ArrayLike<number>, cells: ReadonlySet<number> | undefined) {
  const peak = { node: -1, cell: -1, value: -Infinity };
  for (const { nodes, count, firstCell } of bodyBlocks(mesh)) {
    for (let i = 0; i < nodes.length; i++) {
      if (values[nodes[i]] <= peak.value) continue;
      const cell = firstCell + Math.floor((i * count) / nodes.length);
      if (cells?.has(cell) ?? true) Object.assign(peak, { node: nodes[i], cell, value: values[nodes[i]] });
    }
  }
  return peak;
}

/** The mean length of a cell's edges. */
function edgeLength(plane: PlaneMesh, cell: number): number {
  const { cornerCount } = referenceCell(cellTypeOf(plane.mesh, cell));
  const corners = Array.from(cellNodes(plane.mesh, cell).subarray(0, cornerCount), (node) => plane.nodePoint(node));
  return corners.reduce((sum, corner, i) => sum + distance(corner, corners[(i + 1) % cornerCount]), 0) / cornerCount;
}

/** The cracks as SEG2 cells, with a group each; its nodes are their points, in order. Undefined if none has a length. */
export function crackMesh(cracks: readonly Crack[]): Mesh | undefined {
  const nodes: number[] = [];
  const coordinates: number[] = [];
  const cellGroups = cracks.map(({ name, points }) => {
    const cells = points
      .slice(1)
      .map((_, i) => nodes.push(coordinates.length / 3 + i, coordinates.length / 3 + i + 1) / 2 - 1);
    coordinates.push(...points.flatMap(({ position }) => position));
    return [name, cells];
  });
  return nodes.length > 0
    ? createMesh({ coordinates, blocks: [{ type: 'SEG2', nodes }], cellGroups: Object.fromEntries(cellGroups) })
    : undefined;
}
