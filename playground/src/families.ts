import families from 'virtual:families';
import { InputError, type LawDefinition, unknownName } from '@asterion/kernel';

export const LAWS: readonly LawDefinition[] = families.flatMap(({ laws }) => laws);

export function lawNamed(name: string): LawDefinition {
  const law = LAWS.find((known) => known.name === name);
  if (!law)
    throw new InputError(
      unknownName(
        'law',
        name,
        LAWS.map((known) => known.name),
      ),
    );
  return law;
}
