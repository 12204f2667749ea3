import { defineLaw } from '@asterion/kernel';
import { DruckerPrager } from './drucker-prager.ts';
import { PARAMETERS } from './parameters.ts';

const ROCK = {
  youngModulus: 6000,
  poissonRatio: 0.25,
  frictionCoefficient: 0.2,
  yieldStress: 6,
  hardeningModulus: 200,
  ultimatePlasticStrain: 0.04,
};

/** The cone with associated flow, and so a symmetric tangent. */
export const druckerPrager = defineLaw(
  {
    name: 'drucker-prager',
    keyword: 'DRUCK_PRAGER',
    summary: 'Drucker-Prager plasticity with associated flow',
    parameters: PARAMETERS,
    example: ROCK,
  },
  (parameters) => new DruckerPrager(parameters, true),
);

/** The cone with a dilatancy of its own, which fades as the material flows. */
export const druckerPragerNonAssociated = defineLaw(
  {
    name: 'drucker-prager-non-associated',
    keyword: 'DRUCK_PRAG_N_A',
    summary: 'Drucker-Prager plasticity with a dilatancy that fades as the material flows',
    parameters: PARAMETERS,
    example: { ...ROCK, dilatancy: 0.08 },
  },
  (parameters) => new DruckerPrager(parameters, false),
);
