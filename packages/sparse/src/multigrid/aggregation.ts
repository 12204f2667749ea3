import { addScaled, dot, norm } from '@asterion/kernel/vectors';
import { identity } from '../arrays.ts';
import { BlockMatrix, type BlockPattern, diagonalPattern, triplePattern } from './block-matrix.ts';
import type { Smoother } from './smoother.ts';
import { type Coarsening, MODES } from './solid.ts';
import type { Team } from './team.ts';
import { Unsuited } from './unsuited.ts';

/** A mode of which orthogonalisation leaves less than this share repeats the others within its aggregate. */
const DEPENDENT = 1e-8;

/** Smoothed aggregation (Vaněk, Mandel and Brezina, 1996): P = (I − ω D⁻¹A)·T, where T moves aggregates rigidly. */
export function coarsenByAggregation(
  team: Team,
  matrix: BlockMatrix,
  smoother: Smoother,
  modes: Float64Array,
): Coarsening {
  const aggregates = aggregate(matrix);
  if (2 * aggregates.length >= matrix.rows) throw new Unsuited('The nodes are too loosely coupled to be aggregated.');
  const { prolongation: tentative, modes: coarseModes } = rigidAggregates(team, aggregates, modes);
  const prolongation = new BlockMatrix(team, triplePattern(diagonalPattern(matrix.rows), matrix, tentative));
  const { values } = prolongation;
  team.together(() =>
    team.run(
      'tripleProduct',
      prolongation,
      smoother.inverseDiagonal.address,
      matrix.address,
      tentative.address,
      team.capacity,
    ),
  );
  for (let i = 0, omega = 1.5 / smoother.radius; i < values.length; i++) values[i] *= -omega;
  for (let row = 0; row < matrix.rows; row++) {
    const at = prolongation.placeOf(row, tentative.columns[2 * row]);
    for (let i = 0; i < 3 * MODES; i++) values[at + i] += tentative.values[3 * MODES * row + i];
  }
  return { prolongation, modes: coarseModes };
}

/** Rows whose neighbours are all untaken found aggregates with them; each other row joins the one it touches most. */
function aggregate({ start, columns }: BlockPattern): number[][] {
  const rows = start.length - 1;
  const founded = new Int32Array(rows).fill(-1);
  const aggregates: number[][] = [];
  for (let row = 0; row < rows; row++) {
    const neighbours = columns.subarray(start[row], start[row + 1]);
    if (neighbours.some((other) => founded[other] >= 0)) continue;
    for (const other of neighbours) founded[other] = aggregates.length;
    aggregates.push([...neighbours]);
  }
  for (let row = 0; row < rows; row++) {
    if (founded[row] >= 0) continue;
    const links = new Map<number, number>();
    for (let k = start[row]; k < start[row + 1]; k++) {
      const other = founded[columns[k]];
      if (other >= 0) links.set(other, (links.get(other) ?? 0) + 1);
    }
    const [nearest] = [...links].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
    aggregates[nearest].push(row);
  }
  return aggregates;
}

/** Each aggregate gets two block columns: Q of its modes' factors Q·R. R holds the modes of the coarse level. */
function rigidAggregates(team: Team, aggregates: readonly number[][], modes: Float64Array): Coarsening {
  const rows = modes.length / (3 * MODES);
  const start = identity(rows + 1).map((row) => 2 * row);
  const prolongation = new BlockMatrix(team, { start, columns: new Int32Array(2 * rows) });
  const coarseModes = new Float64Array(MODES * MODES * aggregates.length);
  aggregates.forEach((members, index) => {
    const basis: Float64Array[] = [];
    for (let mode = 0; mode < MODES; mode++) {
      const vector = new Float64Array(3 * members.length);
      for (let i = 0; i < vector.length; i++) vector[i] = modes[MODES * (3 * members[(i / 3) | 0] + (i % 3)) + mode];
      const length = norm(vector);
      basis.forEach((earlier, k) => {
        const share = dot(earlier, vector);
        coarseModes[MODES * (MODES * index + k) + mode] = share;
        addScaled(vector, -share, earlier);
      });
      const rest = norm(vector);
      const scale = rest > DEPENDENT * length ? 1 / rest : 0;
      coarseModes[MODES * (MODES * index + mode) + mode] = scale && rest;
      for (let i = 0; i < vector.length; i++) {
        vector[i] *= scale;
        prolongation.values[3 * (MODES * members[(i / 3) | 0] + mode) + (i % 3)] = vector[i];
      }
      basis.push(vector);
    }
    for (const row of members) prolongation.columns.set([2 * index, 2 * index + 1], 2 * row);
  });
  return { prolongation, modes: coarseModes };
}
