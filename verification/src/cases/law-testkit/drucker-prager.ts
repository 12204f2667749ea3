import { druckerPrager, druckerPragerNonAssociated } from '@asterion/laws-drucker-prager';
import { testKitCase } from '../../test-kit.ts';

const draw = ['frictionCoefficient', 'yieldStress', 'ultimateStress', 'ultimatePlasticStrain'];

export const cases = [
  testKitCase('laws-drucker-prager', druckerPrager, { draw, strainScale: 0.002 }),
  testKitCase('laws-drucker-prager', druckerPragerNonAssociated, { draw: [...draw, 'dilatancy'], strainScale: 0.001 }),
];
