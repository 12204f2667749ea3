import type { Formulation } from '@asterion/fem/element';
import { InputError } from '@asterion/kernel';
import { RegularisedElements } from './elements.ts';

export interface RegularisationOptions {
  /** L of ε̄ − L² Δε̄ = ε (LONG_CARA). A damaged band is several L wide. */
  readonly characteristicLength: number;
}

/** Displacement elements whose law is driven by a smoothed strain, so that softening dissipates the same on any fine mesh. */
export function gradEpsi({ characteristicLength: length }: RegularisationOptions): Formulation {
  const refuse = (message: string) => new InputError(message, { path: ['characteristicLength'] });
  if (!(length >= 0 && Number.isFinite(length))) throw refuse(`characteristicLength must be ≥ 0; got ${length}.`);
  return {
    name: 'grad-epsi',
    createElements(region) {
      const { law, cellType } = region;
      if (!law.regularised) {
        throw new InputError(
          `The law ${law.definition.name} takes no regularised strain. Those that do, in small strain, are mazars, ` +
            'brittle-damage, concrete-damage, drucker-prager and drucker-prager-non-associated; any other material may ' +
            'have "formulation: displacement".',
        );
      }
      if (length === 0 && (cellType === 'TRIA3' || cellType === 'TETRA4')) {
        throw refuse(`On ${cellType}, which has one Gauss point, characteristicLength must be > 0.`);
      }
      return new RegularisedElements(region, law.regularised, length);
    },
  };
}
