import type { LawDefinition } from '@asterion/kernel';
import { druckerPrager, druckerPragerNonAssociated } from './definitions.ts';

export { druckerPrager, druckerPragerNonAssociated };

/** Every law of this package. */
export const laws: readonly LawDefinition[] = [druckerPrager, druckerPragerNonAssociated];
