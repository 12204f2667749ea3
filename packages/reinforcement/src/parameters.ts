/** The checks of Eurocode 2 that may be added to the bare Capra-Maury areas. */
export const CHECKS = [
  'membrane-crushing',
  'compression-steel',
  'minimum-steel',
  'maximum-steel',
  'shear-without-links',
  'shear-tension',
  'crack-width',
] as const;
/** One of `CHECKS`. */
export type CheckName = (typeof CHECKS)[number];

/** The values that EN 1992-1-1:2004 recommends, and leaves to each country. */
export const RECOMMENDED = {
  /** ν = strutFactor (1 − fck/250), 6.2.2(6) */
  strutFactor: 0.6,
  /** The flattest shear strut, 6.2.3(2) */
  maxCotTheta: 2.5,
  /** C_Rd,c γc, 6.2.2(1) */
  shearFactor: 0.18,
  /** v_min / (k^1.5 √fck), 6.2.2(1) */
  minShearFactor: 0.035,
  /** k1, 6.2.2(1) */
  shearAxialFactor: 0.15,
  /** ρ_w,min fyk / √fck, 9.2.2(5) */
  minLinkFactor: 0.08,
  /** A_s,min = max(minSteelFactor fctm/fyk, minSteelRatio) d, 9.2.1.1(1) */
  minSteelFactor: 0.26,
  minSteelRatio: 0.0013,
  /** A_s,max / h, 9.2.1.1(3) */
  maxSteelRatio: 0.04,
  /** Both faces of a wall together, over h; 9.6.2 and 9.6.3 */
  wallVerticalRatio: 0.002,
  wallHorizontalRatio: 0.001,
  /** k3 and k4, 7.3.4(3) */
  crackCoverFactor: 3.4,
  crackBarFactor: 0.425,
};
/** The values that EN 1992-1-1:2004 leaves to each country. */
export type NationalAnnex = typeof RECOMMENDED;

/** What the concrete and the steel may both be given. */
export interface MaterialParameters {
  /** γc or γs; the code's value for the `situation` if omitted. */
  readonly partialFactor?: number;
  /** Of the code `custom`, at the ultimate limit state. */
  readonly designStress?: number;
  /** At the service limit state. */
  readonly stressLimit?: number;
  /** Of the code `custom`: pivot B for concrete, pivot A for steel. */
  readonly ultimateStrain?: number;
}

/** In metres and pascals. */
export interface DesignParameters {
  readonly code: 'ec2' | 'bael91' | 'custom';
  readonly limitState: 'uls' | 'sls';
  readonly thickness: number;
  /** From each face to the axis of its inner layer of bars. */
  readonly cover: { readonly top: number; readonly bottom: number };
  readonly concrete: MaterialParameters & { readonly fck?: number; readonly alphaCc?: number };
  readonly steel: MaterialParameters & {
    readonly fyk?: number;
    readonly youngModulus?: number;
    readonly ductility?: 'A' | 'B' | 'C';
  };
  readonly situation?: 'persistent' | 'accidental';
  /** Es/Ec at the service limit state; 15 if omitted, except with the code `custom`. */
  readonly modularRatio?: number;
  /** Where several splits between x and y weigh the same: their middle, or Code_Aster's. */
  readonly split?: 'centred' | 'least-x';
  /** All that apply if omitted; none gives the bare Capra-Maury areas. */
  readonly checks?: readonly CheckName[];
  /** For the minimum steel. The y bars of a `wall` are its vertical ones. */
  readonly member?: 'slab' | 'wall';
  /** Lets the axial force act on the shear struts, as Eurocode 2 does in prestressed members. */
  readonly axialForceInShear?: boolean;
  /** 0.3 mm, bars of 16 mm at most, and long-term loads if omitted. */
  readonly crack?: { readonly width?: number; readonly barDiameter?: number; readonly duration?: 'long' | 'short' };
  readonly annex?: Partial<NationalAnnex>;
}
