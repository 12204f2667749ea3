import type { PointRecord } from '../elements/material-points.ts';
import type { Structure } from '../model/structure.ts';
import type { ConstrainedSolver } from './constrained-solver.ts';
import type { Equilibrium } from './equilibrium.ts';
import type { Change } from './extrapolation.ts';

export interface LastStep {
  readonly change: Change;
  readonly increment: Float64Array;
  readonly loadFactorIncrement: number;
}

/** Numbers, typed arrays, lists and records. Checkpoint files hold it as it is, so its keys must stay. */
export interface PathSnapshot {
  readonly state: Equilibrium;
  readonly lastStep: LastStep | undefined;
  readonly hasJustFailed: boolean;
  readonly records: readonly PointRecord[];
  readonly solver: ReturnType<ConstrainedSolver['save']>;
  readonly derivatives: readonly Pick<PathSnapshot, 'state' | 'records'>[];
}

export const recordsOf = ({ parts }: Structure): PointRecord[] =>
  parts.map(({ elements }) => elements.points.converged);

export function restoreRecords({ parts }: Structure, records: readonly PointRecord[]): void {
  for (const [i, { elements }] of parts.entries()) elements.points.converged = records[i];
}

/** The arrays whose sizes tell one problem from another. */
export const arraysOf = ({ state, records, derivatives }: PathSnapshot): Float64Array[] => [
  state.values,
  ...records.flatMap((record) => [record.stress, record.state]),
  ...derivatives.map((derivative) => derivative.state.values),
];
