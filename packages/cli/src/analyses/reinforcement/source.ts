import type { Mesh } from '@asterion/mesh';
import type { Forces } from '@asterion/reinforcement';

/** One element under one load case or combination. */
export interface ForceRow {
  readonly element: string;
  readonly loading: string | undefined;
  readonly forces: Forces;
  readonly groups: readonly string[];
  readonly thickness: number | undefined;
}

/** Where to draw the elements: the cell of each, by its name. */
export interface Plan {
  readonly mesh: Mesh;
  readonly cells: ReadonlyMap<string, number>;
}

/** Visits every row once, and keeps none. */
export type ForceSource = (visit: (row: ForceRow) => void) => Promise<Plan | undefined>;
