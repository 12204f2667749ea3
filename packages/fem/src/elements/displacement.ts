import { InputError, type StepStatus } from '@asterion/kernel';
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
import { createKinematics, type Kinematics, RECORD_SIZE, recordedOutputs, writeLocalStrains } from './kinematics.ts';
import { MaterialPoints } from './material-points.ts';
import { lawOutputs } from './point-outputs.ts';
import { solidSampling } from './sampling.ts';
import { SolidCell } from './solid-cell.ts';

const LOCKING_POISSON_RATIO = 0.45;

class DisplacementElements implements Elements {
  readonly layout: Elements['layout'];
  readonly symmetric: boolean;
  readonly points: MaterialPoints;
  readonly outputs: readonly PointOutput[];
  readonly warnings: readonly string[];
  private readonly geometry: CellGeometry;
  private readonly kinematics: Kinematics;
  /** Small strain needs none: its results are the law's own. */
  private readonly record: Float64Array | undefined;
  private readonly solid: SolidCell | undefined;

  constructor(region: Region) {
    const { traits, definition } = region.law;
    if (traits.volume === 'constant') {
      throw new InputError(`The law ${definition.name} is incompressible: use the formulation upg.`);
    }
    const rule = quadrature(region.cellType, region.quadrature);
    this.geometry = new CellGeometry(region, rule);
    this.kinematics = createKinematics(this.geometry, region.law);
    this.record = traits.finiteStrain && new Float64Array(RECORD_SIZE);
    this.layout = layoutOf(this.geometry.nodeCount, DISPLACEMENTS.slice(0, this.geometry.dimension));
    this.symmetric = traits.symmetric;
    this.points = new MaterialPoints(region, solidSampling(region, rule), this.record?.length);
    this.outputs = this.record ? recordedOutputs(this.points, this.kinematics) : lawOutputs(this.points);
    this.solid = region.model === '3d' && !traits.finiteStrain ? new SolidCell(region, this.points) : undefined;
    this.warnings = lockingWarnings(region);
  }

  evaluate(element: number, state: ElementState): StepStatus {
    if (this.solid) return this.solid.evaluate(element, state);
    const { values, wanted, force, matrix } = state;
    const { geometry, kinematics, points, record } = this;
    const { stress, tangent } = points.response;
    const { count } = geometry.rule;
    let status: StepStatus = 'converged';
    geometry.setCell(element);
    for (let point = 0; point < count; point++) {
      geometry.setPoint(point);
      if (!kinematics.strain(values, points.strain)) return 'failed';
      status = worseStatus(status, points.integrate(element * count + point, wanted));
      if (status === 'failed') return status;
      kinematics.addForce(stress, force);
      if (wanted !== 'none') kinematics.addStiffness(point, tangent, stress);
      if (record) {
        kinematics.record(points.strain, stress, record);
        points.keep(element * count + point, record);
      }
    }
    if (wanted !== 'none') kinematics.writeStiffness(matrix, kinematics.size);
    return status;
  }

  strains(element: number, values: Float64Array, _: unknown, out: Float64Array): void {
    writeLocalStrains(this.geometry, this.kinematics, element, values, out);
  }
}

function lockingWarnings({ law, model }: Region): string[] {
  const { poissonRatio: given = 0 } = law.parameters;
  const nu =
    typeof given === 'object' && 'temperature' in given
      ? Math.max(...given.temperature.map(([, value]) => value))
      : Number(given);
  if (nu <= LOCKING_POISSON_RATIO || model === 'plane-stress') return [];
  return [
    `With a Poisson's ratio of ${nu}, above ${LOCKING_POISSON_RATIO}, displacement elements lock and their stresses ` +
      'oscillate. Use the formulation up, or upg for any law; on linear cells, upo.',
  ];
}

/** Isoparametric elements with the displacement as their only unknown. A finite-strain law makes them total Lagrangian. */
export function displacement(): Formulation {
  return { name: 'displacement', linear: true, createElements: (region) => new DisplacementElements(region) };
}
