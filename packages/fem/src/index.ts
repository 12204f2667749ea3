export type * from './problem.ts';
export type * from './result.ts';
export { solveStatic } from './solve-static.ts';
