import { Elasticity, InputError, rounded, TabulatedFunction } from '@asterion/kernel';
import { dilatancy, Material, radius } from './coefficients.ts';
import { type ConeParameters, hardeningShape } from './parameters.ts';

/** Refuses softening so steep that a strain increment has several stresses, at any tabulated temperature. */
export function checkSoftening(parameters: ConeParameters, associated: boolean): void {
  const tables = Object.values(parameters).filter((value) => value instanceof TabulatedFunction);
  const temperatures = tables.flatMap((table) => [...table.abscissas]);
  const elasticity = new Elasticity(parameters);
  const material = new Material(parameters, associated);
  const parabolic = hardeningShape(parameters) === 'parabolic';
  const path = [parabolic ? 'ultimateStress' : 'hardeningModulus'];

  for (const temperature of temperatures.filter((value) => tables.every((table) => table.covers(value)))) {
    elasticity.setTemperature(temperature);
    material.setTemperature(temperature);
    const { value: c } = material;
    for (const p of c.ultimate > 0 ? [0, c.ultimate] : []) {
      const bound = -(3 * elasticity.shearModulus + 9 * elasticity.bulkModulus * c.A * dilatancy(c, p));
      const slope = c.R1 + 2 * c.R2 * p;
      if (slope > bound) continue;
      const mend = parabolic ? 'ultimateStress (SY_ULTM) or ultimatePlasticStrain (P_ULTM)' : 'hardeningModulus (H)';
      throw new InputError(
        `The softening is too steep for a unique return: dR/dp reaches ${rounded(slope, 5)}, and must stay above ` +
          `−(3G + 9KAβ) = ${rounded(bound, 5)}. Raise ${mend}.`,
        { path },
      );
    }
    if (radius(c, c.ultimate) < -1e-12 * c.R0) {
      throw new InputError(
        `The criterion shrinks below zero: hardeningModulus (H) must be ≥ −σy/p_u = ${rounded(-c.R0 / c.ultimate, 5)}.`,
        { path },
      );
    }
  }
}
