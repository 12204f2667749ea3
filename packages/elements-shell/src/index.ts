export { type CellForces, cellForces } from './cell-forces.ts';
export { type ShellOptions, shell } from './shell.ts';
