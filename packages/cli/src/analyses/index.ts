import type { Analysis } from '../analysis.ts';

/** One line for each analysis, in alphabetical order. Its folder is loaded only when a study asks for it. */
export const ANALYSES: Readonly<Record<string, () => Promise<{ analysis: Analysis }>>> = {
  calibration: () => import('./calibration/index.ts'),
  'crack-flow': () => import('./crack-flow/index.ts'),
  'crack-path': () => import('./crack-path/index.ts'),
  material: () => import('./material/index.ts'),
  'material-point': () => import('./material-point/index.ts'),
  reinforcement: () => import('./reinforcement/index.ts'),
  rotor: () => import('./rotor/index.ts'),
  'solid-rotor': () => import('./solid-rotor/index.ts'),
  static: () => import('./static/index.ts'),
  'strut-and-tie': () => import('./strut-and-tie/index.ts'),
  thermal: () => import('./thermal/index.ts'),
};

export const ANALYSIS_NAMES = Object.keys(ANALYSES);
