import {
  CellGeometry,
  createKinematics,
  DISPLACEMENTS,
  type ElementState,
  type Elements,
  type Kinematics,
  layoutOf,
  MaterialPoints,
  type PointOutput,
  RECORD_SIZE,
  type Region,
  recordedOutputs,
  type ShapeTable,
  scalarOutput,
  shapeTable,
  solidSampling,
  type Unknown,
  worseStatus,
} from '@asterion/fem/element';
import type { StepStatus } from '@asterion/kernel';
import { type Quadrature, referenceCell } from '@asterion/mesh';
import type { AddedTerm, MixedCursor } from './added-term.ts';
import { MixedPoint } from './mixed-point.ts';

/** What tells one mixed formulation from another. */
export interface Recipe {
  readonly rule: Quadrature;
  readonly hasSwelling: boolean;
  readonly volumePenalty?: number;
  readonly term?: AddedTerm;
  /** Corner unknowns that only the term uses. */
  readonly termUnknowns?: readonly Unknown[];
}

const scalar = (name: string): Unknown => ({ name, field: name, component: name });

/** Displacements on every node; the pressure, and perhaps the swelling, on the corners. */
export class MixedElements implements Elements {
  readonly layout: Elements['layout'];
  readonly symmetric: boolean;
  readonly points: MaterialPoints;
  readonly outputs: readonly PointOutput[];
  private readonly cursor: MixedCursor;
  private readonly kinematics: Kinematics;
  private readonly cornerShapes: ShapeTable;
  private readonly term: AddedTerm | undefined;
  private readonly scalarFields: number;
  private readonly record = new Float64Array(RECORD_SIZE + 1);
  private readonly column: Float64Array;
  private readonly row: Float64Array;

  constructor(region: Region, { rule, hasSwelling, volumePenalty, term, termUnknowns = [] }: Recipe) {
    const { nodeCount, cornerCount: corners, linear, dimension } = referenceCell(region.cellType);
    const geometry = new CellGeometry(region, rule);
    const scalars = ['pressure', ...(hasSwelling ? ['swelling'] : [])];
    const points = new MaterialPoints(region, solidSampling(region, rule), this.record.length);
    this.layout = [
      ...layoutOf(nodeCount, DISPLACEMENTS.slice(0, dimension)),
      ...scalars.flatMap((name) => layoutOf(corners, [scalar(name)])),
      ...layoutOf(corners, termUnknowns),
    ];
    this.symmetric = region.law.traits.symmetric;
    this.points = points;
    this.kinematics = createKinematics(geometry, region.law);
    this.cornerShapes = shapeTable(linear, rule);
    this.term = term;
    this.scalarFields = scalars.length;
    this.column = new Float64Array(this.kinematics.size);
    this.row = new Float64Array(this.kinematics.size);
    this.cursor = {
      geometry,
      point: new MixedPoint(points, { hasSwelling, volumePenalty }),
      corners,
      shape: this.cornerShapes.values[0],
      gradient: new Float64Array(3 * corners),
      first: this.kinematics.size,
    };
    const gap = scalarOutput('pressure_gap', (point) => points.converged.kept[points.keptSize * point + RECORD_SIZE]);
    this.outputs = [...recordedOutputs(points, this.kinematics), ...(hasSwelling ? [gap] : [])];
  }

  evaluate(element: number, state: ElementState): StepStatus {
    const { cursor, kinematics, record } = this;
    const { geometry, point } = cursor;
    const { values, wanted, matrix } = state;
    let status: StepStatus = 'converged';
    if (wanted !== 'none') matrix.fill(0);
    geometry.setCell(element);
    for (let q = 0, index = element * geometry.rule.count; q < geometry.rule.count; q++, index++) {
      geometry.setPoint(q);
      cursor.shape = this.cornerShapes.values[q];
      if (!kinematics.strain(values, point.strain)) return 'failed';
      this.interpolateScalars(values);
      status = worseStatus(status, point.integrate(index, wanted));
      if (status === 'failed') return status;

      this.addForces(state);
      if (wanted !== 'none') {
        kinematics.addStiffness(q, point.tangent, point.stress);
        this.addCouplings(matrix);
      }
      if (this.term) {
        geometry.gradientOf(this.cornerShapes, cursor.gradient);
        this.term(cursor, state);
      }
      kinematics.record(point.strain, point.stress, record);
      record[RECORD_SIZE] = point.gap;
      this.points.keep(index, record);
    }
    if (wanted !== 'none') kinematics.writeStiffness(matrix, values.length);
    return status;
  }

  private interpolateScalars(values: Float64Array): void {
    const { point, corners, shape, first } = this.cursor;
    for (let field = 0; field < this.scalarFields; field++) {
      point.values[field] = 0;
      for (let a = 0; a < corners; a++) point.values[field] += shape[a] * values[first + field * corners + a];
    }
  }

  private addForces({ force, scale }: ElementState): void {
    const { geometry, point, corners, shape, first } = this.cursor;
    this.kinematics.addForce(point.stress, force);
    for (let field = 0; field < this.scalarFields; field++) {
      for (let a = 0, i = first + field * corners; a < corners; a++, i++) {
        force[i] += geometry.weight * shape[a] * point.residuals[field];
        scale[i] += geometry.weight * shape[a] * point.scales[field];
      }
    }
  }

  /** Every block but that of the displacements alone. */
  private addCouplings(matrix: Float64Array): void {
    const { kinematics, column, row, scalarFields } = this;
    const { geometry, point, corners, shape: N, first } = this.cursor;
    const size = this.layout.length;
    for (let field = 0; field < scalarFields; field++) {
      kinematics.addForce(point.stressByValue[field], column.fill(0));
      kinematics.addForce(point.residualByStrain[field], row.fill(0));
      for (let a = 0, own = first + field * corners; a < corners; a++, own++) {
        for (let i = 0; i < first; i++) {
          matrix[i * size + own] += column[i] * N[a];
          matrix[own * size + i] += N[a] * row[i];
        }
        for (let other = 0; other < scalarFields; other++) {
          const factor = geometry.weight * N[a] * point.residualByValue[2 * field + other];
          for (let b = 0; b < corners; b++) matrix[own * size + first + other * corners + b] += factor * N[b];
        }
      }
    }
  }
}
