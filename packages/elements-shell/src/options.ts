import type { PlaneStressOptions } from '@asterion/plane-stress-deborst';

/** The section of a shell, and the axes of its results. */
export interface ShellOptions {
  readonly thickness: number;
  /** Of three material points each, shared at their faces. If omitted, 1 for a law without state and 4 for any other. */
  readonly layers?: number;
  /** Its projection on each cell is the x of the results. If omitted, x; or y in a cell that is normal to x. */
  readonly barDirection?: readonly number[];
  readonly planeStress?: PlaneStressOptions;
}
