export { type BarOptions, bar } from './elements/bar.ts';
export type { Formulation } from './elements/contract.ts';
export { displacement } from './elements/displacement.ts';
export type {
  Axis,
  Constraint,
  ConstraintTerm,
  Contact,
  Control,
  DerivedField,
  Distribution,
  Load,
  Material,
  Model,
  NewtonOptions,
  NodalHistory,
  NodalSource,
  Position,
  Probe,
  QuadratureChoice,
  Sensitivity,
  StaticProblem,
  Support,
  VectorDistribution,
} from './problem.ts';
export type {
  Advance,
  Attempt,
  FieldDescription,
  FieldView,
  IterationProgress,
  PointField,
  Solution,
  StaticCheckpoint,
  StaticOptions,
  StaticProgress,
  StaticResult,
  StaticSnapshot,
} from './result.ts';
export { solveStatic } from './solve-static.ts';
export { StaticSolver } from './static-solver.ts';
export type {
  ThermalLoad,
  ThermalMaterial,
  ThermalProbe,
  ThermalProblem,
  ThermalResult,
  ThermalSolution,
} from './thermal/problem.ts';
export {
  solveThermal,
  type ThermalCheckpoint,
  type ThermalOptions,
  type ThermalProgress,
} from './thermal/solve-thermal.ts';
export { type ThermalSnapshot, ThermalSolver } from './thermal/thermal-solver.ts';
