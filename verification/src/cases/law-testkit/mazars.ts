import { mazars } from '@asterion/laws-damage';
import { testKitCase } from '../../test-kit.ts';

export const cases = [testKitCase('laws-damage', mazars, { strainScale: 1e-3 })];
