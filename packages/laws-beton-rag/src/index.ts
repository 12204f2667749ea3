import type { LawDefinition } from '@asterion/kernel';
import { betonRag } from './beton-rag.ts';

export { type Softening, softeningOf } from './softening.ts';
export { betonRag };

/** Every law of this package. */
export const laws: readonly LawDefinition[] = [betonRag];
