import type { LawDefinition } from '@asterion/kernel';
import { mazars } from './mazars/index.ts';

export { mazars };

export const laws: readonly LawDefinition[] = [mazars];
