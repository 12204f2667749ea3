export { drivePoint } from './drive-point.ts';
export type { Cycles, PointOptions, PointProblem, PointSensitivity, PointSettings, Relation } from './problem.ts';
export type { PointResult } from './result.ts';
