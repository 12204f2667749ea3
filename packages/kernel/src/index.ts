export { acceptStep, createResponse, createStep } from './buffers.ts';
export type { Capabilities, PointState, RegularisedStep, ScalarReturn, StepDerivative } from './capabilities.ts';
export { type ConditionRanges, checkConditions, checkElementSize, startingTemperature } from './check-conditions.ts';
export { parameterLabel, parameterName } from './check-parameters.ts';
export { checkedChoice, checkedCount, checkedNumber } from './checks.ts';
export { differentiateLaw } from './differentiate.ts';
export { ElasticDerivative } from './elastic-derivative.ts';
export { ELASTIC_PARAMETERS, Elasticity, type ElasticParameters } from './elasticity.ts';
export { AnalysisError, InputError, type InputLocation, type InputPath, within } from './errors.ts';
export { type History, historyFunction, instantsOf, type TimeInterval, type Times } from './history.ts';
export { type Behaviour, defineLaw, type Law, type LawDefinition, type LawDescription, type LawTraits } from './law.ts';
export { mapParameters } from './map-parameters.ts';
export type {
  CheckedParameters,
  Dimension,
  ParameterDescription,
  ParameterDescriptions,
  Parameters,
  ParameterValue,
  TemperatureTable,
} from './parameters.ts';
export { describeRange, inRange, type Range } from './range.ts';
export { readParameters } from './read-parameters.ts';
export { findRoot } from './roots.ts';
export { rounded } from './rounded.ts';
export { Spectrum } from './spectrum.ts';
export { unknownName } from './spelling.ts';
export { type StateColumn, type StateVariable, stateColumns, stateSize } from './state.ts';
export {
  type Conditions,
  copyConditions,
  createConditions,
  NOT_GIVEN,
  type Response,
  type Step,
  type StepStatus,
} from './step.ts';
export { type Extrapolation, type Points, TabulatedFunction } from './tabulated.ts';
export { addDyad, applyTangent, setIsotropic, type Tangent } from './tangent.ts';
export {
  COMPONENTS,
  type Component,
  componentsOf,
  contract,
  deviator,
  mandelFactor,
  type Tensor,
  type TensorComponents,
  tensor,
  trace,
  vonMises,
} from './tensor.ts';
export { determinant, invert, MANDEL_INDEX, sandwich } from './tensor-algebra.ts';
export { ThermalStrain } from './thermal-strain.ts';
export { wrapLaw } from './wrap-law.ts';
