import { IntegerList } from '../arrays.ts';
import type { NodeGraph } from '../pattern.ts';
import { BlockMatrix } from './block-matrix.ts';
import type { Team } from './team.ts';

/** What multigrid must know of a solid beyond its matrix. Nodes are those of the pattern. */
export interface Solid {
  /** By unknown: 0, 1 or 2 for a displacement along x, y or z. */
  readonly axes: Uint8Array;
  /** Three coordinates for each node. */
  readonly positions: Float64Array;
  /**
   * For a node that is no corner of its cells, the corners between which it lies, with −1 for one that is held fixed.
   * Nothing for a corner.
   */
  cornersAround(node: number): readonly number[] | undefined;
}

export const MODES = 6;

/** A coarser level: its displacements as those of the finer one, and its rigid-body modes. */
export interface Coarsening {
  readonly prolongation: BlockMatrix;
  /** `MODES` numbers for each of the three unknowns of each block row. */
  readonly modes: Float64Array;
}

/** Three translations and three rotations, which leave fixed unknowns at rest. */
export function rigidModes({ nodeOf }: NodeGraph, { axes, positions }: Solid): Float64Array {
  const modes = new Float64Array(MODES * positions.length);
  for (let unknown = 0; unknown < nodeOf.length; unknown++) {
    const [first, axis] = [3 * nodeOf[unknown], axes[unknown]];
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    const at = MODES * (first + axis);
    modes[at + axis] = 1;
    modes[at + 3 + next] = positions[first + last] - positions[last];
    modes[at + 3 + last] = positions[next] - positions[first + next];
  }
  return modes;
}

/** From quadratic cells to linear ones. Nothing if the corners are most of the nodes already. */
export function coarsenToCorners(team: Team, solid: Solid, modes: Float64Array): Coarsening | undefined {
  const nodes = solid.positions.length / 3;
  const coarseOf = new Int32Array(nodes).fill(-1);
  let corners = 0;
  for (let node = 0; node < nodes; node++) if (!solid.cornersAround(node)) coarseOf[node] = corners++;
  if (corners === 0 || corners > nodes / 2) return undefined;

  const parentsOf = (node: number) => solid.cornersAround(node) ?? [node];
  const freeParentsOf = (node: number) =>
    parentsOf(node)
      .filter((parent) => parent >= 0 && coarseOf[parent] >= 0)
      .sort((a, b) => a - b);
  const start = new Int32Array(nodes + 1);
  const parents = new IntegerList();
  for (let node = 0; node < nodes; node++) {
    for (const parent of freeParentsOf(node)) parents.push(parent);
    start[node + 1] = parents.length;
  }
  const prolongation = new BlockMatrix(team, { start, columns: parents.toArray().map((node) => coarseOf[node]) });
  const isFree = (node: number, axis: number) => modes[MODES * (3 * node + axis) + axis];
  const coarseModes = new Float64Array(3 * MODES * corners);
  for (let node = 0; node < nodes; node++) {
    const weight = 1 / parentsOf(node).length;
    for (let k = start[node]; k < start[node + 1]; k++) {
      for (let axis = 0; axis < 3; axis++) {
        prolongation.values[9 * k + 4 * axis] = weight * isFree(node, axis) * isFree(parents.items[k], axis);
      }
    }
    if (coarseOf[node] < 0) continue;
    coarseModes.set(modes.subarray(3 * MODES * node, 3 * MODES * (node + 1)), 3 * MODES * coarseOf[node]);
  }
  return { prolongation, modes: coarseModes };
}
