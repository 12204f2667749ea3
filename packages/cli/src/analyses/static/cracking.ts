import type { DerivedField, Material } from '@asterion/fem';
import { Spectrum, stateColumns } from '@asterion/kernel';

/** The field `cracking`, the largest principal value of `tensile_damage`, if a law has that tensor. */
export function crackingFields(materials: readonly Material[]): DerivedField[] {
  const places = new Map(
    materials.map(({ law }) => [
      law.definition,
      stateColumns(law.stateVariables).findIndex(({ name }) => name === 'tensile_damage_xx'),
    ]),
  );
  if ([...places.values()].every((place) => place < 0)) return [];
  const spectrum = new Spectrum();
  const compute: DerivedField['compute'] = (law, { state }, out) => {
    const place = places.get(law.definition) ?? -1;
    if (place >= 0) spectrum.decompose(state.subarray(place, place + 6));
    out[0] = place < 0 ? 0 : Math.max(...spectrum.values);
  };
  return [{ name: 'cracking', components: ['cracking'], columns: ['cracking'], compute }];
}
