export { type CoupledSnapshot, CoupledSolver } from './coupling/coupled-solver.ts';
export {
  type CoupledProblem,
  type CoupledStep,
  type CrackState,
  type LipCell,
  type MeshedCrack,
  STEP_CRITERIA,
  type StepControl,
} from './coupling/problem.ts';
