import { InputError } from '@asterion/kernel';
import { defineMaterial, optional, POSITIVE, required, STRESS } from './material.ts';

const INPUTS = {
  youngModulus: required('youngModulus', "Young's modulus", [STRESS, POSITIVE], [195_000, 210_000]),
  yieldStress: required('yieldStress', 'yield stress', [STRESS, POSITIVE], [235, 500]),
  poissonRatio: optional('poissonRatio', "Poisson's ratio", [{}, { atLeast: 0, below: 0.5 }], [0.27, 0.3]),
  tangentModulus: optional('tangentModulus', 'slope of the tensile curve after yield', [STRESS, {}], [20, 2000]),
  stressLimit: optional('stressLimit', 'service stress', [STRESS, {}], [200, 450]),
  strainLimit: optional('strainLimit', 'ultimate strain', [{}, {}], [0.01, 0.05]),
} as const;

/** No steel yields outside these strains. */
const [LEAST_YIELD_STRAIN, MOST_YIELD_STRAIN] = [2e-4, 2e-2];

/** Reinforcing steel, with linear kinematic hardening. */
export const steel = defineMaterial(
  { name: 'steel', keyword: 'ACIER', law: 'von-mises-kinematic-linear', inputs: INPUTS },
  (data) => {
    const { youngModulus, yieldStress, poissonRatio = 0.3, tangentModulus = youngModulus / 1e4 } = data;
    const { stressLimit = yieldStress / 1.1, strainLimit = 0.01 } = data;
    if (tangentModulus >= youngModulus) {
      throw new InputError(
        `The slope after yield must be below Young's modulus, ${youngModulus}; got ${tangentModulus}.`,
        { path: ['tangentModulus'] },
      );
    }
    const yieldStrain = yieldStress / youngModulus;
    const isPlausible = yieldStrain > LEAST_YIELD_STRAIN && yieldStrain < MOST_YIELD_STRAIN;
    return {
      parameters: { youngModulus, poissonRatio, yieldStress, tangentModulus },
      properties: { stressLimit, strainLimit, yieldStrain },
      warnings: isPlausible
        ? []
        : [
            `A yield strain of ${yieldStrain.toPrecision(3)} is implausible for a steel: check that the modulus and the stress share one unit.`,
          ],
    };
  },
);
