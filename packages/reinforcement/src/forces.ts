export const FORCE_NAMES = ['nxx', 'nyy', 'nxy', 'mxx', 'myy', 'mxy', 'qx', 'qy'] as const;

/** Per unit length, along the bars, in N/m and N·m/m. N > 0 is tension; M > 0 stretches the top face. */
export type Forces = Readonly<Record<(typeof FORCE_NAMES)[number], number>>;

export const LAYERS = ['xBottom', 'xTop', 'yBottom', 'yTop'] as const;
export type Layer = (typeof LAYERS)[number];

export const QUANTITIES = [...LAYERS, 'shear', 'concreteStress', 'concreteStrain'] as const;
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
