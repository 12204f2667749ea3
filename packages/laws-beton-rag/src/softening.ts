import { checkElementSize, InputError, type Parameters, readParameters } from '@asterion/kernel';
import { type DamageCurve, damageCurves } from './damage-curves.ts';
import { PARAMETERS } from './parameters.ts';

/** The damage at a threshold s is 1 − exp(−(s/scaleStress)^exponent / exponent). */
export interface Softening {
  readonly exponent: number;
  readonly scaleStress: number;
  /** Code_Aster's LC_TRAC or LC_COMP. */
  readonly ductility: number;
}

/** What the law derives from its strengths and, for an element of the given size, from its fracture energies. */
export function softeningOf(
  parameters: Parameters,
  elementSize = Number.NaN,
): Record<'tension' | 'compression', Softening> {
  const describe = (curve: DamageCurve): Softening => {
    if (curve.largestElementSize < Infinity && !(elementSize > 0))
      throw new InputError('A fracture energy needs an element size > 0: give one.');
    checkElementSize(curve, elementSize);
    curve.setElement({ elementSize });
    return { exponent: curve.exponent, scaleStress: curve.scaleStress, ductility: curve.ductility };
  };
  const { tension, compression } = readParameters(PARAMETERS, parameters, damageCurves);
  return { tension: describe(tension), compression: describe(compression) };
}
