import { AnalysisError, within } from '@asterion/kernel';
import {
  bladeLoss,
  campbellDiagram,
  complexModes,
  criticalSpeedMap,
  harmonicResponse,
  type Rotor,
  realModes,
  staticResponse,
  transientResponse,
} from '@asterion/rotordynamics';
import type { RotorStudy } from './schema/index.ts';
import type { SectionKey } from './section.ts';
import { filmsOf } from './sections/statics.ts';

type Solve<Key extends SectionKey> = (
  rotor: Rotor,
  options: NonNullable<RotorStudy[Key]> & { signal: AbortSignal },
) => unknown;

const SOLVERS: { readonly [Key in SectionKey]: Solve<Key> } = {
  static: staticResponse,
  oilFilms: filmsOf,
  campbell: campbellDiagram,
  criticalSpeedMap,
  modal: complexModes,
  realModes,
  harmonic: harmonicResponse,
  transient: transientResponse,
  bladeLoss,
};

/** Refuses bad options at little cost: a long analysis checks them all before it heeds its signal, and stops there. */
export function checkSection<Key extends SectionKey>(rotor: Rotor, study: RotorStudy, key: Key): void {
  const options = study[key];
  const signal = AbortSignal.abort();
  try {
    if (options) within([key], () => SOLVERS[key](rotor, { ...options, signal }));
  } catch (error) {
    // A failure waits for its turn, so that the results before it are kept.
    if (error !== signal.reason && !(error instanceof AnalysisError)) throw error;
  }
}
