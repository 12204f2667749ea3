import { checkedNumber, InputError, type StepStatus } from '@asterion/kernel';
import { cellLabel, quadrature } from '@asterion/mesh';
import {
  DISPLACEMENTS,
  dimensionOf,
  type ElementState,
  type Elements,
  type Formulation,
  layoutOf,
  type PointOutput,
  type Region,
  worseStatus,
} from './contract.ts';
import { MaterialPoints } from './material-points.ts';
import { lawOutputs, scalarOutput } from './point-outputs.ts';
import { type ShapeTable, shapeTable } from './shape-table.ts';

const MOST_ITERATIONS = 30;
const LATERAL_TOLERANCE = 1e-11;

/** Bars in small strain. The law works along x, and its lateral strain is solved for so that the sides are free. */
class Bars implements Elements {
  readonly layout: Elements['layout'];
  readonly symmetric = true;
  readonly points: MaterialPoints;
  readonly outputs: readonly PointOutput[];
  private readonly region: Region;
  private readonly table: ShapeTable;
  private readonly dimension: number;
  /** ∂ε/∂u at the current point. */
  private readonly B: Float64Array;

  constructor(region: Region, area: number) {
    const rule = quadrature(region.cellType, region.cellType === 'SEG2' ? 1 : 2);
    this.region = region;
    this.table = shapeTable(region.cellType, rule);
    this.dimension = dimensionOf(region.model);
    this.layout = layoutOf(this.table.nodeCount, DISPLACEMENTS.slice(0, this.dimension));
    this.B = new Float64Array(this.layout.length);
    const weights = new Float64Array(region.cells.length * rule.count);
    const sizes = new Float64Array(region.cells.length);
    for (let point = 0; point < weights.length; point++) {
      const length =
        this.setPoint(Math.floor(point / rule.count), point % rule.count) * rule.weights[point % rule.count];
      weights[point] = area * length;
      sizes[Math.floor(point / rule.count)] += length;
    }
    const points = new MaterialPoints(region, { rule, weights, sizes });
    this.points = points;
    // Under names of their own, lest they be averaged with the results of the cells around.
    const axial = (name: string, record: 'stress' | 'strain', factor = 1) => ({
      ...scalarOutput(name, (point) => factor * points.converged[record][6 * point]),
      linear: true,
    });
    const states = lawOutputs(points).filter(({ name, components }) => components.length === 1 && name !== 'von_mises');
    this.outputs = [
      axial('axial_force', 'stress', area),
      axial('axial_stress', 'stress'),
      axial('axial_strain', 'strain'),
      ...states.map((output) => ({ ...output, name: `bar_${output.name}`, columns: [`bar_${output.name}`] })),
    ];
  }

  evaluate(element: number, { values, wanted, force, matrix }: ElementState): StepStatus {
    const { points, B } = this;
    const { rule, weights } = points.sampling;
    const { stress, tangent: D } = points.response;
    let status: StepStatus = 'converged';
    matrix.fill(0);
    for (let q = 0, point = element * rule.count; q < rule.count; q++, point++) {
      this.setPoint(element, q);
      points.strain[0] = 0;
      for (let i = 0; i < B.length; i++) points.strain[0] += B[i] * values[i];
      status = worseStatus(status, this.integrate(point));
      if (status === 'failed') return status;
      if (wanted === 'elastic') points.law.elasticTangent(points.step.end, D);
      const modulus = D[0] - ((D[1] + D[2]) * D[6]) / (D[7] + D[8]);
      for (let i = 0; i < B.length; i++) {
        force[i] += weights[point] * B[i] * stress[0];
        for (let j = 0; j < B.length; j++) matrix[i * B.length + j] += weights[point] * B[i] * modulus * B[j];
      }
    }
    return status;
  }

  /** Newton's method on σ_yy = σ_zz = 0, from the lateral strain of an elastic step. */
  private integrate(point: number): StepStatus {
    const { points } = this;
    const { strain, converged } = points;
    const { stress, tangent: D } = points.response;
    strain[1] = strain[2] = converged.strain[6 * point + 1];
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const status = points.integrate(point, iteration === 0 ? 'elastic' : 'tangent');
      const stiffness = D[7] + D[8];
      const roundOff = 1e-15 * Math.abs(stiffness) * (Math.abs(strain[0]) + Math.abs(strain[1]));
      const isFree = Math.abs(stress[1]) <= LATERAL_TOLERANCE * Math.abs(stress[0]) + roundOff;
      if (status === 'failed' || (isFree && iteration > 0)) return status;
      strain[1] = strain[2] = strain[1] - stress[1] / stiffness;
    }
    return 'failed';
  }

  /** Sets B = t ⊗ dN/ds, and returns ds/dξ. */
  private setPoint(element: number, point: number): number {
    const { B, dimension } = this;
    const { mesh, nodes } = this.region;
    const dN = this.table.derivatives[point];
    let squareLength = 0;
    for (let k = 0; k < dimension; k++) {
      let tangent = 0;
      for (let a = 0; a < dN.length; a++) tangent += dN[a] * mesh.coordinates[3 * nodes[element * dN.length + a] + k];
      for (let a = 0; a < dN.length; a++) B[a * dimension + k] = dN[a] * tangent;
      squareLength += tangent * tangent;
    }
    for (let i = 0; i < B.length; i++) B[i] /= squareLength;
    return Math.sqrt(squareLength);
  }
}

/** The section of a bar. */
export interface BarOptions {
  /** Of the cross-section. In a plane model it goes with the model's thickness. */
  readonly area: number;
}

/** Bars on SEG2 and SEG3 cells, such as reinforcement, with any isotropic law. */
export function bar({ area }: BarOptions): Formulation {
  checkedNumber(area, 'area', { above: 0 });
  return {
    name: 'bar',
    cellDimension: 1,
    createElements(region) {
      const { finiteStrain, volume } = region.law.traits;
      if (region.model === 'axisymmetric' || finiteStrain || volume === 'constant') {
        throw new InputError('Bars are for small strain and compressible laws, in 3D or in a plane model.');
      }
      const bars = new Bars(region, area);
      const flat = bars.points.sampling.sizes.findIndex((length) => !(length > 0));
      if (flat >= 0)
        throw new InputError(`Bar ${cellLabel(region.mesh, region.cells[flat])} has no length: remove it.`);
      return bars;
    },
  };
}
