export { type CellForces, cellForces } from './cell-forces.ts';
export { shell } from './formulation.ts';
export type { ShellOptions } from './options.ts';
