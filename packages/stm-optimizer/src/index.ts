export { type Check, checkTruss, type Detailing } from './checks.ts';
export { Concrete, type Outline } from './concrete.ts';
export { designStrutAndTie, type StrutAndTieModel } from './design.ts';
export { solveElastic } from './elastic.ts';
export { burstingForce, type EurocodeLimits, type EurocodeOptions, eurocodeLimits, strutEndWidth } from './eurocode.ts';
export { type Extremum, findExtrema } from './extrema.ts';
export type { Point } from './geometry.ts';
export { groundStructure } from './ground.ts';
export { optimalForces } from './optimum.ts';
export { type PrincipalStresses, principalStresses } from './principal.ts';
export type { StrutAndTieOptions, StrutAndTieProblem } from './problem.ts';
export { type Sizing, type SizingOptions, sizeTruss } from './sizing.ts';
export { trussForces } from './statics.ts';
export {
  type Bar,
  type Load,
  type Member,
  type SizedTruss,
  type Strengths,
  type Support,
  sized,
  type Truss,
} from './truss.ts';
