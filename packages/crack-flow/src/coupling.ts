export { type CoupledSnapshot, CoupledSolver } from './coupling/coupled-solver.ts';
export * from './coupling/problem.ts';
