import { defineLaw, type LawDefinition } from '@asterion/kernel';
import { DruckerPrager } from './drucker-prager.ts';
import { PARAMETERS } from './parameters.ts';

export const druckerPrager = defineLaw(
  {
    name: 'drucker-prager',
    keyword: 'DRUCK_PRAGER',
    summary: 'Drucker-Prager plasticity with associated flow',
    parameters: PARAMETERS,
  },
  (parameters) => new DruckerPrager(parameters, true),
);

export const druckerPragerNonAssociated = defineLaw(
  {
    name: 'drucker-prager-non-associated',
    keyword: 'DRUCK_PRAG_N_A',
    summary: 'Drucker-Prager plasticity with a dilatancy that fades as the material flows',
    parameters: PARAMETERS,
  },
  (parameters) => new DruckerPrager(parameters, false),
);

export const laws: readonly LawDefinition[] = [druckerPrager, druckerPragerNonAssociated];
