import type { KitOptions } from '@asterion/law-testkit';
import { betonRag } from '@asterion/laws-beton-rag';
import { testKitCase } from '../../test-kit.ts';

const tangent = {
  reason:
    'The secant freezes the damage and the pressures; where they move, the stress may rise more than twice as fast.',
};
const WITH_CREEP = {
  tangent,
  rotation: { reason: 'Irreversible creep locks and flows on each global component by itself.' },
  refinement: {
    reason:
      'Creep reverses only if one step carries it past its opposite extreme, and a step either swells or does not.',
  },
};

const caseOf = (creep: string, declared: KitOptions['declared']) =>
  testKitCase('laws-beton-rag', betonRag, { strainScale: 1e-3, fixed: { creep, waterVariable: 'content' }, declared });

export const cases = [
  caseOf('on', WITH_CREEP),
  Object.assign(caseOf('off', { tangent }), { name: 'beton-rag-without-creep' }),
];
