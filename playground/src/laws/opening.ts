import type { LawDefinition } from '@asterion/kernel';
import { lawOf, startingMaterial } from './material.ts';
import type { PathName } from './paths.ts';
import type { PointInput } from './run.ts';
import { openingPath, suggestedSettings } from './suggest.ts';
import { withNeeds } from './surroundings.ts';

/** The first picture of a law: on the path that the user has `chosen`, or else on one that suits it. */
export function opening(definition: LawDefinition, chosen?: PathName): PointInput {
  const material = startingMaterial(definition);
  const law = lawOf(definition, material);
  const path = chosen ?? openingPath(law);
  return { law: definition.name, material, path, settings: suggestedSettings(law, path), surroundings: withNeeds(law) };
}
