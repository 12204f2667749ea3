export { region3Pressure, saturationPressure, saturationTemperature } from './boundaries.ts';
export { type EquilibriumState, stateAtEnthalpy, stateAtEntropy } from './inverse.ts';
export { liquidState, nearCriticalState, saturatedStates, vapourState, waterState } from './phases.ts';
export { CRITICAL_POINT, PhaseState } from './state.ts';
export { conductivity, viscosity } from './transport.ts';
