import { brittleDamage, concreteDamage } from '@asterion/laws-damage';
import { testKitCase } from '../../test-kit.ts';

export const cases = [
  testKitCase('laws-damage', brittleDamage, { strainScale: 2e-4 }),
  testKitCase('laws-damage', concreteDamage, { strainScale: 2e-4, draw: ['compressiveThreshold'] }),
];
