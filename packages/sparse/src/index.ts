export { GradientForm } from './dense/gradient-form.ts';
export { DenseProduct } from './dense/product.ts';
export { DirectSolver, type DirectSolverOptions, type SolverStatistics } from './direct-solver.ts';
export type { Complex, ComplexVector, Inverse, LinearMap } from './eigen/operators.ts';
export {
  type ComplexEigenpair,
  type QuadraticProblem,
  type QuadraticSearch,
  type QuadraticSpectrum,
  quadraticEigenpairs,
} from './eigen/quadratic.ts';
export {
  type RealEigenpair,
  type SymmetricProblem,
  type SymmetricSearch,
  symmetricEigenpairs,
} from './eigen/symmetric.ts';
export { SingularMatrixError } from './errors.ts';
export { type MatrixOptions, SparseMatrix } from './matrix.ts';
export type { Solid } from './multigrid/solid.ts';
export { type PatternDescription, SparsePattern } from './pattern.ts';
export type { Pool } from './pool.ts';
export { SolidSolver, type SolidSolverOptions } from './solid-solver.ts';
