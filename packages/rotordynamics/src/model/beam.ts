import type { RotorMaterial } from '../description.ts';
import { type Section, shearModulus } from './section.ts';

/** A prismatic beam in one plane. Its matrices act on (deflection, slope) at the first end, then at the second. */
export interface PlaneBeam {
  readonly length: number;
  readonly material: RotorMaterial;
  readonly section: Section;
}

/** The matrices of a bar, in tension or twist, are multiples of these. */
export const BAR_STIFFNESS = [1, -1, -1, 1];
export const BAR_MASS = [1 / 3, 1 / 6, 1 / 6, 1 / 3];

/** Φ: the flexibility in shear over that in bending. */
const shearRatio = ({ length, material, section }: PlaneBeam) =>
  (12 * material.youngModulus * section.inertia * section.shearCompliance) /
  (shearModulus(material) * section.area * length ** 2);

/** The form that a beam's symmetry about its middle gives to all its matrices. */
function mirrored(factor: number, L: number, [p1, q2, p3, q4, q5, q6]: readonly number[]): number[] {
  const [p2, p4, p5, p6] = [q2 * L, q4 * L, q5 * L * L, q6 * L * L];
  return [p1, p2, p3, p4, p2, p5, -p4, p6, p3, -p4, p1, -p2, p4, p6, -p2, p5].map((p) => factor * p);
}

export function bendingStiffness(beam: PlaneBeam): number[] {
  const [L, phi] = [beam.length, shearRatio(beam)];
  const factor = (beam.material.youngModulus * beam.section.inertia) / ((1 + phi) * L ** 3);
  return mirrored(factor, L, [12, 6, -12, 6, 4 + phi, 2 - phi]);
}

export function translationalMass(beam: PlaneBeam): number[] {
  const [L, phi] = [beam.length, shearRatio(beam)];
  const p = (a: number, b: number, c: number) => a + b * phi + c * phi * phi;
  const factor = (beam.material.density * beam.section.area * L) / (840 * (1 + phi) ** 2);
  const terms = [p(312, 588, 280), p(44, 77, 35), p(108, 252, 140), -p(26, 63, 35), p(8, 14, 7), -p(6, 14, 7)];
  return mirrored(factor, L, terms);
}

export function rotaryMass(beam: PlaneBeam): number[] {
  const [L, phi] = [beam.length, shearRatio(beam)];
  const factor = (beam.material.density * beam.section.inertia) / (30 * L * (1 + phi) ** 2);
  const terms = [36, 3 - 15 * phi, -36, 3 - 15 * phi, 4 + 5 * phi + 10 * phi ** 2, -1 - 5 * phi + 5 * phi ** 2];
  return mirrored(factor, L, terms);
}

/** The weights of the four freedoms in the deflection and the section's rotation, at the fraction s of the length. */
export function shapeFunctions(beam: PlaneBeam, s: number): { deflection: number[]; rotation: number[] } {
  const [L, phi] = [beam.length, shearRatio(beam)];
  const rise = (3 * s * s - 2 * s ** 3 + phi * s) / (1 + phi);
  const arch = (s * (1 - s)) / (1 + phi);
  return {
    deflection: [1 - rise, L * arch * (1 - s + phi / 2), rise, -L * arch * (s + phi / 2)],
    rotation: [(-6 * arch) / L, 1 - s - 3 * arch, (6 * arch) / L, s - 3 * arch],
  };
}
