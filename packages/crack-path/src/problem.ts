import type { Mesh } from '@asterion/mesh';
import type { PlaneMesh } from './plane-field.ts';

/** How one crack is searched for. Omitted lengths follow from the size h of the cells at the peak of the field. */
export interface CrackSearch {
  /** The cells to search; all if omitted. */
  readonly group?: string;
  /** The group, or crack1, crack2 …, if omitted. */
  readonly name?: string;
  /** PAS: the advance from point to point; h if omitted. */
  readonly step?: number;
  /** LONG_ORTH: the whole length of a profile across the crack, at least the width of the band; 15 h if omitted. */
  readonly profileLength?: number;
  /** LONG_REG: the standard deviation of the smoothing; h if omitted. */
  readonly smoothingLength?: number;
  /** BORNE_MIN: the path ends where the field falls below this; 0.5 if omitted. */
  readonly threshold?: number;
  /** BORNE_MAX: the opening is measured across the band where the field reaches this; the threshold if omitted. */
  readonly bandThreshold?: number;
  /** ANGL_MAX: the whole angle, in degrees, of the cone within which the path may turn; 120 if omitted. */
  readonly maxAngle?: number;
  /** NB_POINT: on half a profile; 500 if omitted. */
  readonly samples?: number;
}

/** A nodal field on a plane mesh, and where to look for its ridges. */
export interface CrackPathProblem {
  /** A `PlaneMesh` keeps its spatial index from call to call. */
  readonly mesh: Mesh | PlaneMesh;
  /** One value per node, such as a damage. */
  readonly field: ArrayLike<number>;
  /** x, y and z of each node in turn. Without it there are no openings. */
  readonly displacement?: ArrayLike<number>;
  /** Interpolate between the corner nodes alone, for a field that the others do not carry. */
  readonly cornersOnly?: boolean;
  /** One crack each; one search of the whole mesh if omitted. */
  readonly searches?: readonly CrackSearch[];
}

/** A point on the path of a crack. */
export interface CrackPoint {
  readonly position: readonly [number, number, number];
  /** From the first point, along the path. */
  readonly distance: number;
  readonly value: number;
  /** Undefined without displacements, or where the field stays below the band's threshold. */
  readonly opening?: number;
}

/** The line that one search has found. */
export interface CrackPath {
  readonly name: string;
  /** From end to end; none if the field nowhere reaches the threshold. */
  readonly points: readonly CrackPoint[];
  readonly length: number;
}

/** What `traceCracks` has found. */
export interface CrackPathResult {
  /** One for each search, in their order. */
  readonly cracks: readonly CrackPath[];
  readonly warnings: readonly string[];
}
