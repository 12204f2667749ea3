/** Rotors meshed with solid cells. This entry loads `@asterion/fem`; the main one does not. */
export type { SolidRotor } from './solid/body.ts';
export { type SolidMode, type SolidModeOptions, type SolidModes, solidRotorModes } from './solid/modes.ts';
