import type { Formulation } from '@asterion/fem/element';
import { checkedNumber, InputError } from '@asterion/kernel';
import { RegularisedElements } from './elements.ts';

/** The length that `gradEpsi` gives to the material. */
export interface RegularisationOptions {
  /** L of ε̄ − L² Δε̄ = ε (LONG_CARA). A damaged band is several L wide. */
  readonly characteristicLength: number;
}

/** Displacement elements whose law is driven by a smoothed strain, so that softening dissipates the same on any fine mesh. */
export function gradEpsi({ characteristicLength: length }: RegularisationOptions): Formulation {
  checkedNumber(length, 'characteristicLength', { atLeast: 0 });
  return {
    name: 'grad-epsi',
    createElements(region) {
      const { law, cellType } = region;
      if (!law.regularised) {
        throw new InputError(
          `The law ${law.definition.name} lacks the capability "regularised". Choose a law that has it, in small strain, ` +
            'such as mazars, brittle-damage, concrete-damage, drucker-prager or drucker-prager-non-associated; or give ' +
            'this material "formulation: displacement".',
        );
      }
      if (length === 0 && (cellType === 'TRIA3' || cellType === 'TETRA4')) {
        throw new InputError(`On ${cellType}, which has one Gauss point, characteristicLength must be > 0.`, {
          path: ['characteristicLength'],
        });
      }
      return new RegularisedElements(region, law.regularised, length);
    },
  };
}
