export { DenseProduct } from './dense/product.ts';
export { DirectSolver, type DirectSolverOptions, type SolverStatistics } from './direct-solver.ts';
export * from './eigen/index.ts';
export { SingularMatrixError } from './errors.ts';
export { type MatrixOptions, SparseMatrix } from './matrix.ts';
export type { Solid } from './multigrid/solid.ts';
export { type PatternDescription, SparsePattern } from './pattern.ts';
export type { Pool } from './pool.ts';
export { SolidSolver, type SolidSolverOptions } from './solid-solver.ts';
