import type { Solution } from '@asterion/fem';
import { cellCentroid } from '@asterion/mesh';
import { RESULTANTS } from './outputs.ts';

/** The mean forces and moments of one shell cell. */
export interface CellForces {
  readonly cell: number;
  readonly centre: readonly [number, number, number];
  /** Per unit length, in the cell's axes. N > 0 is tension; M > 0 stretches the face that the normal points out of. */
  readonly forces: Readonly<Record<'nxx' | 'nyy' | 'nxy' | 'mxx' | 'myy' | 'mxy' | 'qx' | 'qy', number>>;
}

/** The mean resultants of every shell cell, in the order of the mesh. */
export function cellForces(solution: Solution): CellForces[] {
  const fields = RESULTANTS.map(({ name }) => solution.pointField(name));
  const { cells, weights } = fields[0];
  const sums = new Map<number, Float64Array>();
  for (const [point, cell] of cells.entries()) {
    const sum = sums.get(cell) ?? new Float64Array(9);
    sums.set(cell, sum);
    for (const [f, { components, first }] of RESULTANTS.entries()) {
      for (let k = 0; k < components.length; k++)
        sum[first + k] += weights[point] * fields[f].values[components.length * point + k];
    }
    sum[8] += weights[point];
  }
  return Array.from(sums, ([cell, sum]) => {
    const [nxx, nyy, nxy, mxx, myy, mxy, qx, qy] = sum.map((value) => value / sum[8]);
    return { cell, centre: cellCentroid(solution.mesh, cell), forces: { nxx, nyy, nxy, mxx, myy, mxy, qx, qy } };
  }).sort((a, b) => a.cell - b.cell);
}
