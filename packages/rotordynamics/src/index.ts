export type { BearingForce, FilmGeometry, FiniteGeometry, Force, Journal, JournalMotion } from './bearings/film.ts';
export { type JournalEquilibrium, journalEquilibrium } from './bearings/journal.ts';
export { type BladeLoss, type BladeLossOptions, type BladeLossRun, bladeLoss } from './blade-loss.ts';
export {
  type Bearing,
  COEFFICIENTS,
  type Coefficient,
  type Coefficients,
  type Crack,
  type Damping,
  type Diameter,
  type Disk,
  type DiskGeometry,
  type DiskInertia,
  FREEDOMS,
  type Freedom,
  MOTIONS,
  type Motion,
  type Offset,
  type PointLoad,
  type Restraint,
  type RotorDescription,
  type RotorMaterial,
  type Seal,
  type Segment,
  type ShearFactor,
  type SteadyLoad,
  type Unbalance,
} from './description.ts';
export { type HarmonicOptions, type HarmonicResponse, harmonicResponse } from './harmonic/harmonic.ts';
export type { HarmonicForce, HarmonicLoads, HarmonicPoint } from './harmonic/harmonic-solver.ts';
export type { Resonance } from './harmonic/resonances.ts';
export { type RotorMatrices, rotorMatrices, type Triplets } from './matrices.ts';
export type { Foundation, FoundationMode } from './model/foundation.ts';
export type { Frame, Member } from './model/frame.ts';
export type { Probe } from './model/probes.ts';
export type { ShaftElement } from './model/shaft.ts';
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
  type RealModeOptions,
  realModes,
  unbalanceSensitivity,
} from './modes/modes.ts';
export { type Orbit, orbitOf, type Phasor } from './orbit.ts';
export { createRotor, type FilmState, oilFilms, type Rotor } from './rotor.ts';
export { type StaticResponse, type StaticResponseOptions, staticResponse } from './statics.ts';
export type { Monitor, Sweep } from './sweep.ts';
export type { Excitation } from './time/dynamics.ts';
export type { SpeedProgram } from './time/speed-law.ts';
export type { Reaction } from './time/steady-state.ts';
export type { SchemeOptions } from './time/stepper.ts';
export { type TransientOptions, type TransientState, transientResponse } from './time/transient.ts';
export type { BearingPeak, Sample, Stop, WatchOptions } from './time/watch.ts';
