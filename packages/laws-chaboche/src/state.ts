import type { StateVariable } from '@asterion/kernel';
import type { Material } from './parameters.ts';

export const P = 0;
export const PLASTIC = 1;
export const PLASTIC_STRAIN = 2;
/** α_i starts at ALPHA + 6i; r, q and ξ follow the last of them. */
export const ALPHA = 8;

export function stateVariablesOf({ backStresses, memory }: Material): StateVariable[] {
  const strain = (name: string, kind: StateVariable['kind'], meaning: string, asterNumber?: number): StateVariable => ({
    name,
    kind,
    meaning,
    dimension: {},
    asterNumber,
  });
  const inAster = (number: number) =>
    backStresses.length === 2 || (backStresses.length === 1 && !memory) ? number : undefined;
  const remembered: StateVariable[] = [
    {
      name: 'r',
      kind: 'scalar',
      meaning: 'isotropic hardening, added to R₀',
      dimension: { stress: 1 },
      asterNumber: inAster(15),
    },
    strain('q', 'scalar', 'radius of the memory surface', inAster(16)),
    strain('xi', 'tensor', 'centre of the memory surface', inAster(17)),
  ];
  return [
    strain('p', 'scalar', 'cumulated plastic strain', 1),
    strain('plastic', 'flag', '1 if the step was plastic, else 0', 2),
    strain('epsp', 'tensor', 'plastic strain', memory && inAster(23)),
    ...backStresses.map((_, i) =>
      strain(`alpha${i + 1}`, 'tensor', `kinematic variable: back stress ${i + 1} is ⅔ C α`, inAster(3 + 6 * i)),
    ),
    ...(memory ? remembered : []),
  ];
}
