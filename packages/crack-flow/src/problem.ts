import type { Points } from '@asterion/kernel';

/** A constant, or [abscissa, value] points that cover the crack, from 0 at its inlet. */
export type Profile = number | Points;

/** In the order of Code_Aster's FLUIDE_ENTREE, 1 to 6. */
export const FLUIDS = ['water', 'wet-steam', 'steam', 'air-steam', 'air-wet-steam', 'air'] as const;
/** The laws of Darcy's friction factor. */
export const FRICTION_LAWS = ['none', 'rough', 'churchill', 'greiner-ramm', 'fixed', 'fixed-continuous'] as const;
/** In the order of the last digit of FROTTEMENT, 1 to 4. */
export const MIXTURE_VISCOSITIES = ['liquid', 'cicchitti', 'dukler', 'mcadams'] as const;
/** In the order of the last digit of TRANSFERT_CHAL, 0 to 2. */
export const HEAT_TRANSFER_LAWS = ['none', 'sieder-tate', 'developed'] as const;

/** What describes a crack beside its length, slope and opening. */
export interface Passage {
  /** The extent across the flow, along the lips. */
  readonly breadth: Profile;
  /** `rectangle` if omitted. The opening and the breadth are the full axes of an ellipse. */
  readonly section?: 'rectangle' | 'ellipse';
  /** For `greiner-ramm`, the size of the largest aggregate. Only the laws that use it need it. */
  readonly roughness?: number;
  /** ζ, in dynamic pressures; 0 if omitted. */
  readonly entryLoss?: number;
  /** The length of the crack over that of the fluid's path; 1 if omitted. */
  readonly tortuosity?: number;
  /** The least opening that the fluid sees; 0 if omitted. */
  readonly residualOpening?: number;
}

/** A crack whose opening is known. */
export interface GivenCrack extends Passage {
  readonly length: number;
  readonly opening: Profile;
  /** Of the flow to the upward vertical, in degrees; 90 if omitted. */
  readonly angle?: number;
}

/** The fluid at rest upstream. */
export interface Inlet<Value = number> {
  readonly fluid: (typeof FLUIDS)[number] | number;
  readonly pressure: Value;
  /** For `water`, `steam`, `air-steam` and `air`. */
  readonly temperature?: Value;
  /** The vapour's share of the mass of water, air apart: for `wet-steam` and `air-wet-steam`. */
  readonly quality?: Value;
  /** The partial pressure of air: for `air-steam` and `air-wet-steam`. */
  readonly airPressure?: Value;
}

/** A given temperature, one that varies linearly, or steady conduction through the wall that the crack crosses. */
export interface Wall {
  readonly temperature?: Profile;
  /** Per metre, from a `temperature` that is then the one at the inlet. */
  readonly gradient?: number;
  readonly conduction?: {
    readonly thickness: number;
    readonly conductivity: number;
    readonly upstreamCoefficient: number;
    readonly downstreamCoefficient: number;
    readonly downstreamTemperature: number;
  };
}

/** The correlations to use. */
export interface Physics {
  /** A name, or a value of FROTTEMENT. */
  readonly friction: (typeof FRICTION_LAWS)[number] | number;
  /** Of two phases; `mcadams` if omitted. A numbered friction law has its own. */
  readonly viscosity?: (typeof MIXTURE_VISCOSITIES)[number];
  /** Where `fixed` friction stops being laminar. */
  readonly limitReynolds?: number;
  /** Darcy's factor, for `fixed` and `fixed-continuous`. */
  readonly frictionFactor?: number;
  /** A name, or a value of TRANSFERT_CHAL. */
  readonly heatTransfer: (typeof HEAT_TRANSFER_LAWS)[number] | number;
  /** The gas fractions between which the film coefficient passes from that of two phases to that of the gas. */
  readonly dryingZone?: readonly [number, number];
  /** `equilibrium` if omitted. */
  readonly flashing?: 'equilibrium' | 'frozen';
  /** A `frozen` liquid boils at this share of its saturation pressure. */
  readonly boilingRatio?: number;
  /** Adds the entry loss of a sharp slot. */
  readonly venaContracta?: boolean;
  /** On the mass flow, relative; 1e-6 if omitted. */
  readonly tolerance?: number;
}

/** SI units, absolute pressures, and temperatures in °C. */
export interface FlowProblem {
  readonly crack: GivenCrack;
  readonly inlet: Inlet;
  readonly outletPressure: number;
  /** Needed unless `heatTransfer` is `none`. */
  readonly wall?: Wall;
  readonly physics: Physics;
}

/** The flow at one abscissa. */
export interface FlowPoint {
  readonly abscissa: number;
  readonly opening: number;
  /** Static, as is the temperature. */
  readonly pressure: number;
  readonly temperature: number;
  readonly velocity: number;
  readonly density: number;
  readonly enthalpy: number;
  /** Of the whole mass. */
  readonly liquidFraction: number;
  readonly reynolds: number;
  readonly filmCoefficient: number;
  /** Into the wall. */
  readonly heatFlux: number;
}

/** A steady flow, in kg/s, and its profile along the crack. */
export interface FlowResult {
  readonly massFlow: number;
  /** The parts of the mass flow at the outlet. */
  readonly airFlow: number;
  readonly vapourFlow: number;
  readonly liquidFlow: number;
  /** The power that the fluid gives to the walls. */
  readonly heatToWall: number;
  /** Whether a lower outlet pressure would draw no more. */
  readonly choked: boolean;
  /** From the inlet to the outlet, closer together where the flow changes fast. */
  readonly profile: readonly FlowPoint[];
  readonly warnings: readonly string[];
}
