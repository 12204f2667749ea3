export { checkFlowHistory, conditionsAt, type FlowConditions } from './conditions.ts';
export {
  FLUIDS,
  type FlowPoint,
  type FlowProblem,
  type FlowResult,
  FRICTION_LAWS,
  type GivenCrack,
  HEAT_TRANSFER_LAWS,
  type Inlet,
  MIXTURE_VISCOSITIES,
  type Passage,
  type Physics,
  type Profile,
  type Wall,
} from './problem.ts';
export { profileOf } from './profile.ts';
export { solveCrackFlow } from './solve.ts';
