import { InputError } from '@asterion/kernel';

/** The membrane forces, the moments and the transverse shears. */
export const FORCE_NAMES = ['nxx', 'nyy', 'nxy', 'mxx', 'myy', 'mxy', 'qx', 'qy'] as const;

/** Per unit length, along the bars, in N/m and N·m/m. N > 0 is tension; M > 0 stretches the top face. */
export type Forces = Readonly<Record<(typeof FORCE_NAMES)[number], number>>;

/** The four layers of bars. */
export const LAYERS = ['xBottom', 'xTop', 'yBottom', 'yTop'] as const;
/** A direction of bars on one face. */
export type Layer = (typeof LAYERS)[number];

/** What a design gives, and an envelope keeps the largest of. */
export const QUANTITIES = [...LAYERS, 'shear', 'concreteStress', 'concreteStrain'] as const;
/** A value of `Steel`. */
export type Quantity = (typeof QUANTITIES)[number];

/** Bars in m²/m; the concrete's values are positive in compression. */
export interface Steel extends Record<Layer, number> {
  /** Links in m²/m²; undefined where the code has no rule for them. */
  shear: number | undefined;
  concreteStress: number;
  concreteStrain: number;
}

/** A failed design has no numbers, so that none can be built from. */
export type Design =
  | { readonly status: 'ok' | 'warning'; readonly reason?: string; readonly steel: Steel }
  | { readonly status: 'failed'; readonly reason: string; readonly steel?: undefined };

export const failed = (reason: string): Design => ({ status: 'failed', reason });

export const longitudinalSteel = ({ xBottom, xTop, yBottom, yTop }: Steel): number => xBottom + xTop + yBottom + yTop;

/** Larger forces, in N/m, would overflow when squared. */
const LARGEST = 1e99;

const isForce = (value: unknown) => typeof value === 'number' && Math.abs(value) < LARGEST;

export function checkForces(forces: Forces): void {
  const { nxx, nyy, nxy, mxx, myy, mxy, qx, qy } = forces;
  // Spelt out, since it runs for every element and combination.
  if (
    isForce(nxx) &&
    isForce(nyy) &&
    isForce(nxy) &&
    isForce(mxx) &&
    isForce(myy) &&
    isForce(mxy) &&
    isForce(qx) &&
    isForce(qy)
  )
    return;
  const name = FORCE_NAMES.find((key) => !isForce(forces[key])) ?? 'nxx';
  const given = typeof forces[name] === 'string' ? `the text "${forces[name]}"` : forces[name];
  throw new InputError(`The force ${name} is ${given}: give a finite number, in N/m or N·m/m.`);
}
