import { type Solution, solveStatic } from '@asterion/fem';
import { AnalysisError, InputError, type InputPath } from '@asterion/kernel';
import { distance } from '@asterion/kernel/geometry';
import { elastic } from '@asterion/laws-von-mises';
import { type Mesh, nodeCount } from '@asterion/mesh';
import { describe, type Point } from './geometry.ts';
import { checkLoading } from './input.ts';
import { nodePoint } from './meshing.ts';
import type { PointLoad, PointSupport } from './truss.ts';

/** An uncracked plane member on a given mesh. */
export interface ElasticProblem {
  readonly mesh: Mesh;
  readonly model?: 'plane-stress' | 'plane-strain';
  readonly thickness?: number;
  readonly youngModulus: number;
  readonly poissonRatio: number;
  readonly supports: readonly PointSupport[];
  readonly loads: readonly PointLoad[];
}

/** The uncracked member under point loads, which must lie on nodes. */
export async function solveElastic(problem: ElasticProblem): Promise<Solution> {
  const { mesh, model = 'plane-stress', thickness, youngModulus, poissonRatio, supports, loads } = problem;
  checkLoading(problem);
  const points = Array.from({ length: nodeCount(mesh) }, (_, node) => nodePoint(mesh, node));
  const reach = points.reduce((most, point) => Math.max(most, distance(point, points[0])), 0);
  const nodeGroups = new Map<string, Int32Array>();
  const groupAt = (at: Point, path: InputPath) => {
    const node = points.reduce((best, point, i) => (distance(point, at) < distance(points[best], at) ? i : best), 0);
    if (!(distance(points[node], at) <= 1e-6 * reach))
      throw new InputError(`The mesh has no node at ${describe(at)}; the nearest is at ${describe(points[node])}.`, {
        path,
      });
    nodeGroups.set(path.join(), Int32Array.of(node));
    return path.join();
  };
  const { solution, failure } = await solveStatic({
    mesh: { ...mesh, nodeGroups },
    model,
    thickness,
    materials: [{ law: elastic.create({ youngModulus, poissonRatio }) }],
    supports: supports.map(({ at, fix }, i) => ({
      group: groupAt(at, ['supports', i, 'at']),
      ux: fix === 'y' ? undefined : 0,
      uy: fix === 'x' ? undefined : 0,
    })),
    loads: loads.map(({ at, force: [x, y] }, i) => ({ group: groupAt(at, ['loads', i, 'at']), nodalForce: { x, y } })),
    times: [1],
  });
  if (failure) throw new AnalysisError(failure);
  return solution;
}
