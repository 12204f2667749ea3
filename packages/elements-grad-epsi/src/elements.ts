import {
  CellGeometry,
  createKinematics,
  DISPLACEMENTS,
  type ElementState,
  type Elements,
  type Kinematics,
  lawOutputs,
  layoutOf,
  MaterialPoints,
  type PointOutput,
  type Region,
  type ShapeTable,
  shapeTable,
  solidSampling,
  type Unknown,
  worseStatus,
  writeLocalStrains,
} from '@asterion/fem/element';
import {
  type Capabilities,
  COMPONENTS,
  contract,
  mandelFactor,
  type RegularisedStep,
  type StepStatus,
  type Tensor,
} from '@asterion/kernel';
import { quadrature, referenceCell } from '@asterion/mesh';
import { coarseMeshWarnings } from './mesh-size.ts';

type Regularised = NonNullable<Capabilities['regularised']>;

/** The components of ε̄ that each model smooths, as places of a Mandel vector. */
const placesOf = ({ model }: Region) =>
  model === '3d' ? [0, 1, 2, 3, 4, 5] : model === 'axisymmetric' ? [0, 1, 2, 3] : [0, 1, 3];

const unknownOf = (place: number): Unknown => ({
  name: `epsr_${COMPONENTS[place]}`,
  field: 'regularised_strain',
  component: COMPONENTS[place],
});

/**
 * Displacements on every node, then the plain components of ε̄ on each corner:
 * ∫ ρ e (ε̄ − ε) + L² ∇e · ∇ε̄ = 0, with ρ = 0 at points that were broken when the step began, and 1 elsewhere.
 */
export class RegularisedElements implements Elements {
  readonly layout: Elements['layout'];
  readonly symmetric = false;
  readonly points: MaterialPoints;
  readonly outputs: readonly PointOutput[];
  private readonly length: number;
  private readonly law: Regularised;
  private readonly geometry: CellGeometry;
  private readonly kinematics: Kinematics;
  private readonly corners: ShapeTable;
  private readonly places: readonly number[];
  private readonly gradient: Float64Array;
  private readonly smooth: RegularisedStep = {
    strain: new Float64Array(6),
    strainIncrement: new Float64Array(6),
    tangent: new Float64Array(36),
  };
  /** ε̄ at the end of the step. */
  private readonly end: Tensor = new Float64Array(6);
  private readonly tensor: Tensor = new Float64Array(6);
  private readonly column: Float64Array;
  private readonly row: Float64Array;

  constructor(region: Region, law: Regularised, length: number) {
    const { nodeCount, cornerCount, linear, dimension } = referenceCell(region.cellType);
    const rule = quadrature(region.cellType, region.quadrature);
    this.length = length;
    this.law = law;
    this.places = placesOf(region);
    this.layout = [
      ...layoutOf(nodeCount, DISPLACEMENTS.slice(0, dimension)),
      ...layoutOf(cornerCount, this.places.map(unknownOf)),
    ];
    this.geometry = new CellGeometry(region, rule);
    this.kinematics = createKinematics(this.geometry, region.law);
    this.corners = shapeTable(linear, rule);
    this.gradient = new Float64Array(3 * cornerCount);
    this.column = new Float64Array(this.kinematics.size);
    this.row = new Float64Array(this.kinematics.size);
    const driven: Region['law'] = {
      ...region.law,
      integrate: (step, response) => law.integrate(step, response, this.smooth),
    };
    this.points = new MaterialPoints({ ...region, law: driven }, solidSampling(region, rule), 6);
    this.outputs = lawOutputs(this.points);
  }

  get warnings(): string[] {
    return coarseMeshWarnings(this.points, this.length);
  }

  evaluate(element: number, state: ElementState): StepStatus {
    const { geometry, kinematics, points, smooth, end } = this;
    const { values, wanted, force, matrix } = state;
    const { stress, tangent } = points.response;
    let status: StepStatus = 'converged';
    if (wanted !== 'none') matrix.fill(0);
    geometry.setCell(element);
    for (let q = 0, point = element * geometry.rule.count; q < geometry.rule.count; q++, point++) {
      geometry.setPoint(q);
      kinematics.strain(values, points.strain);
      this.interpolate(q, values, end);
      for (let i = 0; i < 6; i++) {
        smooth.strain[i] = points.converged.kept[6 * point + i];
        smooth.strainIncrement[i] = end[i] - smooth.strain[i];
      }
      status = worseStatus(status, points.integrate(point, wanted));
      if (status === 'failed') return status;
      points.keep(point, end);

      const rho = this.law.isBroken(points.step.state) ? 0 : 1;
      kinematics.addForce(stress, force);
      this.addSmoothing(q, rho, state);
      if (wanted === 'none') continue;
      kinematics.addStiffness(q, tangent, stress);
      if (wanted === 'elastic') smooth.tangent.fill(0);
      this.addCouplings(q, rho, matrix);
    }
    if (wanted !== 'none') kinematics.writeStiffness(matrix, values.length);
    return status;
  }

  strains(element: number, values: Float64Array, which: 'local' | 'driving', out: Float64Array): void {
    if (which === 'local') writeLocalStrains(this.geometry, this.kinematics, element, values, out);
    else for (let q = 0; q < this.geometry.rule.count; q++) this.interpolate(q, values, out.subarray(6 * q, 6 * q + 6));
  }

  private interpolate(q: number, values: Float64Array, out: Tensor): void {
    const { places } = this;
    const N = this.corners.values[q];
    out.fill(0);
    for (let a = 0, i = this.kinematics.size; a < N.length; a++) {
      for (let c = 0; c < places.length; c++, i++) out[places[c]] += mandelFactor(places[c]) * N[a] * values[i];
    }
  }

  /** The equation of ε̄, and its derivative with respect to ε̄. */
  private addSmoothing(q: number, rho: number, { values, wanted, force, scale, matrix }: ElementState): void {
    const { geometry, gradient: g, places, length } = this;
    const { weight, dimension } = geometry;
    const { strain } = this.points;
    const N = this.corners.values[q];
    const first = this.kinematics.size;
    const size = Math.sqrt(contract(this.end, this.end));
    geometry.gradientOf(this.corners, g);
    for (let a = 0; a < N.length; a++) {
      const own = first + a * places.length;
      for (let c = 0; c < places.length; c++) {
        force[own + c] -= (rho * weight * N[a] * strain[places[c]]) / mandelFactor(places[c]);
        scale[own + c] += weight * N[a] * size;
      }
      for (let b = 0; b < N.length; b++) {
        let product = 0;
        for (let k = 0; k < dimension; k++) product += g[3 * a + k] * g[3 * b + k];
        const entry = weight * (rho * N[a] * N[b] + length * length * product);
        for (let c = 0, other = first + b * places.length; c < places.length; c++, other++) {
          force[own + c] += entry * values[other];
          if (wanted !== 'none') matrix[(own + c) * values.length + other] += entry;
        }
      }
    }
  }

  /** ∫ Bᵀ ∂σ/∂ε̄ N, and −∫ ρ N B. */
  private addCouplings(q: number, rho: number, matrix: Float64Array): void {
    const { kinematics, places, tensor, column, row } = this;
    const N = this.corners.values[q];
    const size = this.layout.length;
    for (let c = 0; c < places.length; c++) {
      const factor = mandelFactor(places[c]);
      for (let i = 0; i < 6; i++) tensor[i] = factor * this.smooth.tangent[6 * i + places[c]];
      kinematics.addForce(tensor, column.fill(0));
      tensor.fill(0);
      tensor[places[c]] = -rho / factor;
      kinematics.addForce(tensor, row.fill(0));
      for (let a = 0, own = kinematics.size + c; a < N.length; a++, own += places.length) {
        for (let i = 0; i < kinematics.size; i++) {
          matrix[i * size + own] += column[i] * N[a];
          matrix[own * size + i] += N[a] * row[i];
        }
      }
    }
  }
}
