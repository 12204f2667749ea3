export { barFormulation } from './elements/bar.ts';
export type * from './problem.ts';
export type * from './result.ts';
export { solveStatic } from './solve-static.ts';
export { type StaticSnapshot, StaticSolver } from './static-solver.ts';
export type * from './thermal/problem.ts';
export { solveThermal, type ThermalOptions } from './thermal/solve-thermal.ts';
export { type ThermalSnapshot, ThermalSolver } from './thermal/thermal-solver.ts';
