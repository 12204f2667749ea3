import type { LawDefinition } from '@asterion/kernel';
import { elastic } from './elastic.ts';
import { isotropicLinear } from './isotropic.ts';
import { kinematicLinear } from './kinematic.ts';
import { nortonHoff } from './norton-hoff.ts';
import { isotropicTabulated } from './tabulated.ts';

export { elastic, isotropicLinear, isotropicTabulated, kinematicLinear, nortonHoff };

/** Every law of this package. */
export const laws: readonly LawDefinition[] = [
  elastic,
  isotropicLinear,
  isotropicTabulated,
  kinematicLinear,
  nortonHoff,
];
