import type { LawDefinition } from '@asterion/kernel';
import { law } from './law.ts';

export { law as myLaw };

/** The command, the manual and the playground offer the laws of this list. */
export const laws: readonly LawDefinition[] = [law];
