export { assertLaw, checkLaw, type PropertyResult, replay } from './check-law.ts';
export type { KitOptions, PropertyName, Trial, TrialSegment } from './options.ts';
export { rotated } from './rotation.ts';
export { convertParameters, type Units } from './units.ts';
