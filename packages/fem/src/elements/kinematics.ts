import type { Law, Tangent, Tensor } from '@asterion/kernel';
import type { CellGeometry } from './cell-geometry.ts';
import type { PointOutput } from './contract.ts';
import { LargeStrain } from './large-strain.ts';
import type { MaterialPoints } from './material-points.ts';
import { lawOutputs } from './point-outputs.ts';
import { SmallStrain } from './small-strain.ts';

/** The Cauchy stress, then what gives the strain. */
export const RECORD_SIZE = 15;

/**
 * The strain that a law takes, and its derivative B with respect to the displacements, at the current point of a
 * geometry. Displacements and forces are the first `size` entries of an element's vectors, node by node.
 */
export interface Kinematics {
  readonly size: number;
  /** Comes first at each point. False if the cell is turned inside out there. */
  strain(displacements: Float64Array, out: Tensor): boolean;
  /** force += w Bᵀ stress */
  addForce(stress: Tensor, force: Float64Array): void;
  /** Records the point's share of Σ w Bᵀ D B, and of the stiffness that the stress gives in large strain. */
  addStiffness(point: number, D: Tangent, stress: Tensor): void;
  /** Writes that sum as the leading block of a matrix with `stride` columns. */
  writeStiffness(matrix: Float64Array, stride: number): void;
  /** Writes the first `RECORD_SIZE` values that `recordedOutputs` needs kept. */
  record(strain: Tensor, stress: Tensor, out: Float64Array): void;
  /** The strain to show. */
  strainOf(record: Float64Array, out: Tensor): void;
}

/** Total Lagrangian kinematics for a finite-strain law; small strain for any other. */
export const createKinematics = (geometry: CellGeometry, law: Law): Kinematics =>
  law.traits.finiteStrain ? new LargeStrain(geometry) : new SmallStrain(geometry);

/** The outputs of elements whose stress and strain are not those of the law. */
export function recordedOutputs(points: MaterialPoints, kinematics: Kinematics): PointOutput[] {
  const recordOf = (point: number) => points.converged.kept.subarray(points.keptSize * point);
  return lawOutputs(points, {
    stress: (point, out) => out.set(recordOf(point).subarray(0, 6)),
    strain: (point, out) => kinematics.strainOf(recordOf(point), out),
  });
}

/** The strain at each point of an element in turn. */
export function writeLocalStrains(
  geometry: CellGeometry,
  kinematics: Kinematics,
  element: number,
  values: Float64Array,
  out: Float64Array,
): void {
  geometry.setCell(element);
  for (let point = 0; point < geometry.rule.count; point++) {
    geometry.setPoint(point);
    kinematics.strain(values, out.subarray(6 * point, 6 * point + 6));
  }
}
