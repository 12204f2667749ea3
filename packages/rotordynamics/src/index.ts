export type { BearingForce, Force, Journal, JournalMotion } from './bearings/film.ts';
export { type JournalEquilibrium, journalEquilibrium } from './bearings/journal.ts';
export { type BladeLoss, type BladeLossOptions, bladeLoss } from './blade-loss.ts';
export {
  type Bearing,
  COEFFICIENTS,
  type Crack,
  type Disk,
  FREEDOMS,
  type Freedom,
  type Material,
  MOTIONS,
  type Motion,
  type Restraint,
  type RotorDescription,
  type Seal,
  type Segment,
  type Unbalance,
} from './description.ts';
export { type HarmonicOptions, type HarmonicResponse, harmonicResponse } from './harmonic/harmonic.ts';
export type { HarmonicPoint } from './harmonic/harmonic-solver.ts';
export { type RotorMatrices, rotorMatrices } from './matrices.ts';
export type { Foundation } from './model/foundation.ts';
export type { Frame } from './model/frame.ts';
export type { Probe } from './model/probes.ts';
export type { Basis } from './modes/basis.ts';
export { type Campbell, type CampbellOptions, type CriticalSpeed, campbellDiagram } from './modes/campbell.ts';
export { criticalSpeedMap, type MapOptions, type MapPoint } from './modes/critical-speed-map.ts';
export type { ModalOptions, Mode, Whirl } from './modes/mode-solver.ts';
export {
  type ComplexMode,
  complexModes,
  type ModeShape,
  type ModesAtSpeed,
  type RealMode,
  realModes,
  unbalanceSensitivity,
} from './modes/modes.ts';
export { type Orbit, orbitOf, type Phasor } from './orbit.ts';
export { createRotor, type FilmState, oilFilms, type Rotor } from './rotor.ts';
export { type StaticOptions, type StaticResponse, staticResponse } from './statics.ts';
export type { Sweep } from './sweep.ts';
export { type TransientOptions, type TransientState, transientResponse } from './time/transient.ts';
export type { Sample } from './time/watch.ts';
