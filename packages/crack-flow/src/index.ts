export { type Conditions, checkFlowHistory, conditionsAt } from './conditions.ts';
export * from './problem.ts';
export { profileOf } from './profile.ts';
export { solveCrackFlow } from './solve.ts';
