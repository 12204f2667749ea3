/** The shaft's centre as seen from that of its bearing. */
export interface JournalMotion {
  x: number;
  y: number;
  vx: number;
  vy: number;
  radiansPerSecond: number;
  /** Of the shaft, in radians. */
  angle: number;
  time: number;
}

/** A force across the shaft. */
export interface Force {
  fx: number;
  fy: number;
}

/** Writes the force on the shaft. It is called at trial positions too, so it must keep no history. */
export type BearingForce = (motion: Readonly<JournalMotion>, force: Force) => void;

/** The bore of a journal bearing, and its oil. */
export interface FilmGeometry {
  readonly diameter: number;
  readonly length: number;
  /** Radial. */
  readonly clearance: number;
  /** Dynamic, in Pa·s. */
  readonly viscosity: number;
}

/** A bearing of finite length, with its pads and its grid. */
export interface FiniteGeometry extends FilmGeometry {
  /** The arcs of the pads, from x towards y; a plain bore if omitted. */
  readonly padsDeg?: readonly (readonly [from: number, to: number])[];
  /** Of the grid: around the bore, and (an even number) along half its length. */
  readonly cells?: readonly [around: number, along: number];
}

/** An oil film: Ocvirk's short bearing, the whole Reynolds equation, or a model of the user's. */
export type Journal = (
  | (FilmGeometry & { readonly model: 'short' })
  | (FiniteGeometry & { readonly model: 'finite' })
  | { readonly model: BearingForce; readonly clearance: number }
) & {
  /** The weight that it carries, for linear analyses; its reaction on rigid bearings if omitted. */
  readonly load?: number;
};

/** Where a film carries its load, and its eight coefficients there. */
export interface OperatingPoint {
  readonly x: number;
  readonly y: number;
  readonly coefficients: Float64Array;
}

export const stillJournal = (radiansPerSecond = 0): JournalMotion => ({
  x: 0,
  y: 0,
  vx: 0,
  vy: 0,
  radiansPerSecond,
  angle: 0,
  time: 0,
});
