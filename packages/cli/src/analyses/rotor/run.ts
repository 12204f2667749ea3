import { InputError, within } from '@asterion/kernel';
import type { Context } from '../../analysis.ts';
import { checkSection } from './check.ts';
import { drawingOf, rotorOf } from './machine.ts';
import type { RotorStudy } from './schema/index.ts';
import { SECTION_KEYS, type Section, type SectionKey } from './section.ts';
import { bladeLossSection } from './sections/blade-loss.ts';
import { campbellSection, mapSection } from './sections/campbell.ts';
import { harmonicSection } from './sections/harmonic.ts';
import { modalSection, realModesSection } from './sections/modes.ts';
import { oilFilmsSection, staticSection } from './sections/statics.ts';
import { transientSection } from './sections/transient.ts';

const SECTIONS: { readonly [K in SectionKey]: Section<K> } = {
  static: staticSection,
  oilFilms: oilFilmsSection,
  campbell: campbellSection,
  criticalSpeedMap: mapSection,
  modal: modalSection,
  realModes: realModesSection,
  harmonic: harmonicSection,
  transient: transientSection,
  bladeLoss: bladeLossSection,
};

export async function run(study: RotorStudy, context: Context): Promise<void> {
  const rotor = await rotorOf(study, context);
  const keys = SECTION_KEYS.filter((key) => study[key]);
  if (keys.length === 0) throw new InputError(`Ask for at least one analysis: ${SECTION_KEYS.join(', ')}.`);
  if (keys.length > 1) for (const key of keys) checkSection(rotor, study, key);
  context.summarise({ elements: rotor.elements.length, unknowns: rotor.unknowns, mass_kg: rotor.mass });
  context.figures(() => [drawingOf(rotor)]);
  if (study.cracks?.length && (study.modal || study.campbell || study.realModes || study.harmonic)) {
    context.warn('Modes and harmonic responses take the crack as closed; it breathes in static and transient.', [
      'cracks',
    ]);
  }
  const runSection = <K extends SectionKey>(key: K) => {
    const options = study[key];
    if (options) within([key], () => SECTIONS[key](rotor, options, context));
  };
  for (const key of keys) runSection(key);
}
