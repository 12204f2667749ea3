import { cohesiveDamage } from './cohesive-damage.ts';
import { glrcConcrete } from './concrete.ts';
import type { CivilMaterial } from './material.ts';
import { mazarsConcrete } from './mazars.ts';
import { steel } from './steel.ts';

export { CONCRETE_CLASSES, type ConcreteValues, eurocodeConcrete } from './codes.ts';
export { keywordOf } from './keywords.ts';
export type { CivilMaterial, ParameterSet } from './material.ts';
export { uniformResponse } from './uniform-response.ts';
export { cohesiveDamage, glrcConcrete, mazarsConcrete, steel };

/** Every material of this package. */
export const materials: readonly CivilMaterial[] = [mazarsConcrete, glrcConcrete, steel, cohesiveDamage];
