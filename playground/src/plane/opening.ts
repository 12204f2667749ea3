import type { LawDefinition } from '@asterion/kernel';
import { rounded } from '@asterion/kernel';
import { typicalValue } from '../form/describe.ts';
import { lawOf, startingMaterial } from '../laws/material.ts';
import { onsetOf } from '../laws/suggest.ts';
import type { PlaneInput } from './run.ts';
import { SPECIMENS, type SpecimenName } from './specimens.ts';

const SETTINGS = { model: 'plane-stress', cellSize: 7, loading: 'load' };

/** A study whose load suits the law; it keeps what it can of the one `before`. */
export function opening(specimen: SpecimenName, definition: LawDefinition, before?: PlaneInput): PlaneInput {
  const { feature, displacementFor } = SPECIMENS[specimen];
  const starting = startingMaterial(definition);
  const { strain, softens } = onsetOf(lawOf(definition, starting), 1);
  // A crack that runs through the specimen cannot be followed by its displacement: stop short of that.
  const displacement = rounded(displacementFor((softens ? 0.3 : 1.2) * strain), 2);
  return {
    specimen,
    geometry: before?.specimen === specimen ? before.geometry : { [feature.name]: typicalValue(feature.description) },
    settings: { ...SETTINGS, ...before?.settings, displacement },
    law: definition.name,
    material: before?.law === definition.name ? before.material : starting,
  };
}
