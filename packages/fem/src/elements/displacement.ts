import type { StepStatus } from '@asterion/kernel';
import { quadrature } from '@asterion/mesh';
import { CellGeometry } from './cell-geometry.ts';
import {
  DISPLACEMENTS,
  type ElementState,
  type Elements,
  type Formulation,
  layoutOf,
  type PointOutput,
  type Region,
  worseStatus,
} from './contract.ts';
import { MaterialPoints } from './material-points.ts';
import { lawOutputs } from './point-outputs.ts';
import { solidSampling } from './sampling.ts';
import { SmallStrain } from './small-strain.ts';

class DisplacementElements implements Elements {
  readonly layout: Elements['layout'];
  readonly symmetric: boolean;
  readonly points: MaterialPoints;
  readonly outputs: readonly PointOutput[];
  private readonly geometry: CellGeometry;
  private readonly operator: SmallStrain;

  constructor(region: Region) {
    const rule = quadrature(region.cellType, region.quadrature);
    this.geometry = new CellGeometry(region, rule);
    this.operator = new SmallStrain(this.geometry);
    this.layout = layoutOf(this.geometry.nodeCount, DISPLACEMENTS.slice(0, this.geometry.dimension));
    this.symmetric = region.law.traits.symmetric;
    this.points = new MaterialPoints(region, solidSampling(region, rule));
    this.outputs = lawOutputs(this.points);
  }

  evaluate(element: number, { values, wanted, force, matrix }: ElementState): StepStatus {
    const { geometry, operator, points } = this;
    const { count } = geometry.rule;
    let status: StepStatus = 'converged';
    geometry.setCell(element);
    for (let point = 0; point < count; point++) {
      geometry.setPoint(point);
      operator.strain(values, points.strain);
      status = worseStatus(status, points.integrate(element * count + point, wanted));
      if (status === 'failed') return status;
      operator.addForce(points.response.stress, force);
      if (wanted !== 'none') operator.addStiffness(point, points.response.tangent);
    }
    if (wanted !== 'none') operator.writeStiffness(matrix, operator.size);
    return status;
  }
}

/** Isoparametric elements with the displacement as their only unknown, in small strain. */
export const displacementFormulation: Formulation = {
  name: 'displacement',
  linear: true,
  createElements: (region) => new DisplacementElements(region),
};
