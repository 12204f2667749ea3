import { InputError, type LawDefinition, unknownName } from '@asterion/kernel';
import { chaboche } from './general.ts';
import { variants } from './variants.ts';

export { chaboche };

export const laws: readonly LawDefinition[] = [chaboche, ...variants];

/** One of the ten fixed variants, by its Code_Aster keyword, such as VMIS_CIN2_CHAB, or by its English name. */
export function chabocheVariant(name: string): LawDefinition {
  const namesOf = (law: LawDefinition) => [law.keyword ?? law.name, law.name];
  const found = variants.find((law) => namesOf(law).some((known) => known.toLowerCase() === name.toLowerCase()));
  if (found) return found;
  throw new InputError(unknownName('Chaboche variant', name, variants.flatMap(namesOf)));
}
