import type { BearingForce, Journal } from './bearings/film.ts';
import type { Foundation } from './model/foundation.ts';

/** In SI units. The shaft runs along z from 0, y is up, and a positive speed turns x towards y. */
export interface RotorDescription {
  readonly material: RotorMaterial;
  /** `timoshenko` if omitted. */
  readonly theory?: 'timoshenko' | 'euler';
  /** The shear coefficient κ, or the rule that gives it; `cowper` if omitted. */
  readonly shearFactor?: ShearFactor;
  /** Lets stiffness spread from each shoulder within a cone of this half-angle, usually 17. */
  readonly shoulderAngleDeg?: number;
  /** All three if omitted. */
  readonly motions?: readonly Motion[];
  readonly shaft: readonly Segment[];
  readonly disks?: readonly Disk[];
  readonly bearings?: readonly Bearing[];
  /** As bearings, but they carry no weight: a study on rigid bearings leaves them out. */
  readonly seals?: readonly Seal[];
  readonly restraints?: readonly Restraint[];
  readonly foundation?: Foundation;
  readonly cracks?: readonly Crack[];
  readonly damping?: Damping;
  /** Towards −y; weightless if omitted. */
  readonly gravity?: number;
  /** Steady, and fixed in direction. */
  readonly loads?: readonly SteadyLoad[];
  readonly unbalances?: readonly Unbalance[];
}

/** The three motions of a shaft, which never couple. */
export const MOTIONS = ['bending', 'torsion', 'axial'] as const;
/** Bending, torsion or axial motion. */
export type Motion = (typeof MOTIONS)[number];

/** The displacements and rotations of a node. */
export const FREEDOMS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;
/** A displacement or rotation of a node. */
export type Freedom = (typeof FREEDOMS)[number];

/** In the order of `FREEDOMS`. */
export const FORCES = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'] as const;
/** Forces and moments on one section of the shaft. */
export type PointLoad<Value> = { readonly z: number } & { readonly [Name in (typeof FORCES)[number]]?: Value };
/** A constant load that bends the shaft. */
export type SteadyLoad = Omit<PointLoad<number>, 'fz' | 'mz'>;

/** The shear coefficient κ, or the rule that gives it. */
export type ShearFactor = 'cowper' | 'code-aster' | number;

/** Isotropic and linear elastic. */
export interface RotorMaterial {
  readonly youngModulus: number;
  readonly poissonRatio: number;
  readonly density: number;
}

/** Constant, or linear between its values at the two ends of the segment. */
export type Diameter = number | readonly [start: number, end: number];

/** A length of shaft, of one material. */
export interface Segment {
  readonly length: number;
  readonly outerDiameter: Diameter;
  readonly innerDiameter?: Diameter;
  /** The outer diameter that gives the stiffness, where it is not that of the mass. */
  readonly stiffnessDiameter?: Diameter;
  /** If omitted, enough to keep each under a thirtieth of the shaft. */
  readonly elements?: number;
  readonly material?: RotorMaterial;
}

/** A disk, by its mass and moments of inertia. */
export interface DiskInertia {
  readonly z: number;
  readonly mass: number;
  readonly polarInertia: number;
  readonly diametralInertia: number;
}

/** A disk, as a ring of even width. */
export interface DiskGeometry {
  readonly z: number;
  readonly outerDiameter: number;
  /** That of the shaft's surface if omitted. */
  readonly innerDiameter?: number;
  readonly width: number;
  /** That of the shaft if omitted. */
  readonly density?: number;
}

/** A rigid disk, by its inertia or by its geometry. */
export type Disk = DiskInertia | DiskGeometry;

/** kxy is the force along −x for a unit displacement along y. */
export const COEFFICIENTS = ['kxx', 'kxy', 'kyx', 'kyy', 'cxx', 'cxy', 'cyx', 'cyy'] as const;
/** The name of a stiffness or damping coefficient. */
export type Coefficient = (typeof COEFFICIENTS)[number];

/** Each is a constant, or a list with one value for each speed of `rpm`; 0 if omitted. */
export type Coefficients = { readonly rpm?: readonly number[] } & {
  readonly [Name in Coefficient]?: number | readonly number[];
};

/** A displacement across the shaft; 0 along an omitted axis. */
export interface Offset {
  readonly x?: number;
  readonly y?: number;
}

/** Stiffness and damping between the shaft and its housing. */
export interface Seal extends Coefficients {
  readonly z: number;
  readonly name?: string;
  /** Where its centre stands: the imposed alignment. */
  readonly offset?: Offset;
  /** A seat of the foundation, on which it or its support stands; the ground if omitted. */
  readonly seat?: string;
  /** Adds to the coefficients' force in statics and transients. Modes and harmonic responses do not see it. */
  readonly force?: BearingForce;
}

/** A seal that carries weight, and may have an oil film, a pedestal and an axial stiffness. */
export interface Bearing extends Seal {
  readonly journal?: Journal;
  /** A pedestal: a mass on a spring and a damper. */
  readonly support?: Coefficients & { readonly mass: number };
  /** Axial stiffness and damping, to the ground. */
  readonly kzz?: number;
  readonly czz?: number;
}

/** Holds freedoms of one section of the shaft. */
export interface Restraint {
  readonly z: number;
  readonly hold: readonly Freedom[];
  /** The imposed values of a held ux and uy. */
  readonly offset?: Offset;
}

/** A breathing hinge in the shaft. */
export interface Crack {
  readonly z: number;
  /** Rows of angle (rad), stiffness and its derivative, without dimension, over one turn; or the built-in fit. */
  readonly law: 'fitted' | readonly (readonly number[])[];
  /** At shaft angle 0 the crack lies on the +y side, turned by this angle. */
  readonly angleDeg?: number;
}

/** Of the shaft and disks, in the fixed frame. */
export interface Damping {
  /** Viscous: C = massFactor·M + stiffnessFactor·K. */
  readonly massFactor?: number;
  readonly stiffnessFactor?: number;
  /** Hysteretic: K·(1 + i·lossFactor). */
  readonly lossFactor?: number;
}

/** An eccentric mass that turns with the shaft. */
export interface Unbalance {
  readonly z: number;
  /** Mass times eccentricity, in kg·m. */
  readonly amount: number;
  /** From x towards y, at shaft angle 0. */
  readonly phaseDeg?: number;
}
