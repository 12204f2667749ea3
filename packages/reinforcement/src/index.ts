export { type BarChoice, type BarOptions, chooseBars } from './bars.ts';
export { minimumLinks, minimumTensionSteel, shearResistance } from './clauses.ts';
export { type Combination, LoadCases } from './combinations.ts';
export { type CongestionOptions, congestion } from './congestion.ts';
export { strutRatio } from './crushing.ts';
export { type Calculation, Designer, type FacetCalculation } from './designer.ts';
export { type ElementEnvelope, Envelope } from './envelope.ts';
export type { FacetRegime } from './facet.ts';
export {
  type Design,
  FORCE_NAMES,
  type Forces,
  LAYERS,
  type Layer,
  QUANTITIES,
  type Quantity,
  type Steel,
} from './forces.ts';
export type { DesignValues } from './materials.ts';
export {
  CHECKS,
  type CheckName,
  type DesignParameters,
  type MaterialParameters,
  type NationalAnnex,
} from './parameters.ts';
export type { Section } from './section.ts';
