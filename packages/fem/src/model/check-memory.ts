import { InputError, rounded } from '@asterion/kernel';
import { bodyBlocks, nodeCount, referenceCell } from '@asterion/mesh';
import type { Pool } from '@asterion/sparse';
import { dimensionOf } from '../elements/contract.ts';
import type { StaticProblem } from '../problem.ts';

/** Stress and strain, converged and on trial. */
const POINT_BYTES = 24 * 8;
/** The indices of one block of the matrix. */
const LINK_BYTES = 12;

const gigabytes = (bytes: number) => `${rounded(bytes / 1e9, 2)} GB`;

/** Refuses a model whose Gauss points and matrix alone cannot fit. The solver checks its factor once it knows it. */
export function checkMemory({ mesh, model }: StaticProblem, pool: Pool | undefined): void {
  if (pool?.memory === undefined) return;
  let cells = 0;
  let corners = 0;
  let cellNodes = 0;
  for (const { type, count } of bodyBlocks(mesh)) {
    cells += count;
    corners += count * referenceCell(type).cornerCount;
    cellNodes += count * referenceCell(type).nodeCount;
  }
  // A node is coupled with about twice the nodes of a cell. Half of the matrix is held, and the solver copies it.
  const links = (2 * nodeCount(mesh) * cellNodes) / cells;
  const bytes = links * (8 * dimensionOf(model) ** 2 + LINK_BYTES) + (cellNodes - corners + cells) * POINT_BYTES;
  if (!(bytes > pool.memory)) return;
  throw new InputError(
    `This model of ${nodeCount(mesh)} nodes needs more than ${gigabytes(bytes)} of memory, and there are ` +
      `${gigabytes(pool.memory)}. Coarsen the mesh, or use a larger machine.`,
    { path: ['mesh'] },
  );
}
