export { calibrate, misfit } from './calibrate.ts';
export type { Bounds, CalibrationData, CalibrationOptions, CalibrationProblem, Fit, TestCurve } from './problem.ts';
export type { CalibrationResult, CurveFit, FittedParameter } from './result.ts';
