import type { LawDefinition } from '@asterion/kernel';
import { brittleDamage } from './brittle.ts';
import { concreteDamage } from './concrete.ts';
import { mazars } from './mazars/index.ts';

export { brittleDamage, concreteDamage, mazars };

/** Every law of this package. */
export const laws: readonly LawDefinition[] = [mazars, brittleDamage, concreteDamage];
