import { InputError, within } from '@asterion/kernel';
import { distance } from '@asterion/kernel/geometry';
import { bodyBlocks, cellNodes, cellTypeOf, groupCells, type Mesh, nodeCount, referenceCell } from '@asterion/mesh';
import { openingsAlong } from './opening.ts';
import { PlaneField, PlaneMesh, type Point } from './plane-field.ts';
import type { CrackPathProblem, CrackPathResult, CrackPoint, CrackSearch } from './problem.ts';
import { followRidge } from './ridge.ts';
import { settingsOf } from './settings.ts';

/** Finds the ridge of a nodal field in each search, and the opening along it. */
export function traceCracks(problem: CrackPathProblem): CrackPathResult {
  const { mesh: given, field, displacement, searches = [{}] } = problem;
  const plane = given instanceof PlaneMesh ? given : new PlaneMesh(given);
  checkNodal(plane.mesh, 'field', field, 1);
  if (displacement) checkNodal(plane.mesh, 'displacement', displacement, 3);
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

function checkNodal(mesh: Mesh, key: string, values: ArrayLike<number>, width: number): void {
  const count = nodeCount(mesh);
  if (values.length === width * count && Array.prototype.every.call(values, Number.isFinite)) return;
  throw new InputError(`The ${key} needs ${width} finite value(s) at each of the ${count} nodes.`, { path: [key] });
}

function trace(
  plane: PlaneMesh,
  { field: values, displacement, cornersOnly = false }: CrackPathProblem,
  search: CrackSearch,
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
