import { type ElementState, type MaterialPoints, worseStatus } from '@asterion/fem/element';
import type { StepStatus } from '@asterion/kernel';
import { CURVATURE, DRILLING, SHEAR, STRAINS } from './strain-operator.ts';

/** Where xx, yy and 2xy stand in a Mandel vector, and the factor that takes them there. */
const PLACE = [0, 1, 3];
const FACTOR = [1, 1, Math.SQRT1_2];
const SHEAR_FACTOR = 5 / 6;
/** The drilling stiffness over G h: enough to hold the rotation about the normal, too little to stiffen the membrane. */
const DRILLING_SHARE = 1e-3;

/** Simpson's rule on each layer, from the bottom up. It is exact in elasticity, and for a plastic hinge with even layers. */
export function fibresOf(thickness: number, layers: number): { z: number; weight: number }[] {
  return Array.from({ length: 2 * layers + 1 }, (_, i) => ({
    z: thickness * (i / (2 * layers) - 0.5),
    weight: ((i % 2 ? 4 : i % (2 * layers) ? 2 : 1) * thickness) / (6 * layers),
  }));
}

/** From the generalised strains at one place to N, M and Q, and their tangent. Transverse shear stays elastic. */
export class LayeredSection {
  readonly strain = new Float64Array(STRAINS);
  readonly force = new Float64Array(STRAINS);
  readonly tangent = new Float64Array(STRAINS * STRAINS);
  private readonly elastic = new Float64Array(36);
  private readonly points: MaterialPoints;
  private readonly fibres: ReturnType<typeof fibresOf>;
  private readonly thickness: number;

  constructor(points: MaterialPoints, thickness: number, layers: number) {
    this.points = points;
    this.thickness = thickness;
    this.fibres = fibresOf(thickness, layers);
  }

  integrate(firstPoint: number, cellArea: number, wanted: ElementState['wanted']): StepStatus {
    const { strain, force, tangent, points, fibres } = this;
    const { stress, tangent: law } = points.response;
    let status: StepStatus = 'converged';
    force.fill(0);
    tangent.fill(0);
    for (let fibre = 0; fibre < fibres.length; fibre++) {
      const { z, weight } = fibres[fibre];
      for (let i = 0; i < 3; i++) points.strain[PLACE[i]] = FACTOR[i] * (strain[i] + z * strain[CURVATURE + i]);
      status = worseStatus(status, points.integrate(firstPoint + fibre, wanted));
      if (status === 'failed') return status;
      for (let i = 0; i < 3; i++) {
        const part = weight * FACTOR[i] * stress[PLACE[i]];
        force[i] += part;
        force[CURVATURE + i] += z * part;
        for (let j = 0; wanted !== 'none' && j < 3; j++) {
          const stiffness = weight * FACTOR[i] * FACTOR[j] * law[6 * PLACE[i] + PLACE[j]];
          tangent[STRAINS * i + j] += stiffness;
          tangent[STRAINS * i + CURVATURE + j] += z * stiffness;
          tangent[STRAINS * (CURVATURE + i) + j] += z * stiffness;
          tangent[STRAINS * (CURVATURE + i) + CURVATURE + j] += z * z * stiffness;
        }
      }
    }
    this.addElasticTerms(cellArea);
    points.keep(firstPoint, force);
    return status;
  }

  private addElasticTerms(cellArea: number): void {
    const { points, elastic, thickness: h } = this;
    points.law.elasticTangent(points.step.end, elastic);
    const shear = (elastic[21] / 2) * h;
    // After MacNeal: the bending that linear rotations miss is added to the shear flexibility, so thin cells cannot lock.
    const flexibility = 1 / (SHEAR_FACTOR * shear) + cellArea / (2 * elastic[0] * h ** 3);
    for (let i = SHEAR; i < STRAINS; i++) {
      const stiffness = i === DRILLING ? DRILLING_SHARE * shear : 1 / flexibility;
      this.tangent[(STRAINS + 1) * i] = stiffness;
      this.force[i] = stiffness * this.strain[i];
    }
  }
}
