import type { LawDefinition } from '@asterion/kernel';
import { chaboche } from './general.ts';
import { variants } from './variants.ts';

export { chabocheVariant } from './variants.ts';
export { chaboche };

/** Every law of this package. */
export const laws: readonly LawDefinition[] = [chaboche, ...variants];
