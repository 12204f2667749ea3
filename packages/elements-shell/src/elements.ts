import {
  DISPLACEMENTS,
  type ElementState,
  type Elements,
  layoutOf,
  MaterialPoints,
  type Region,
  worseStatus,
} from '@asterion/fem/element';
import type { StepStatus } from '@asterion/kernel';
import { type Quadrature, quadrature } from '@asterion/mesh';
import { planeStress } from '@asterion/plane-stress-deborst';
import { frameOf, orientationWarnings } from './frame.ts';
import { fibresOf, LayeredSection } from './layered-section.ts';
import type { ShellOptions } from './options.ts';
import { shellOutputs } from './outputs.ts';
import { STRAINS, strainOperator } from './strain-operator.ts';

const ROTATIONS = ['x', 'y', 'z'].map((axis) => ({ name: `r${axis}`, field: 'rotation', component: axis }));

/** Each place of the rule, once for every fibre. */
function repeated({ count, points, weights }: Quadrature, fibres: number): Quadrature {
  return {
    count: count * fibres,
    points: Float64Array.from(
      { length: 3 * count * fibres },
      (_, i) => points[3 * Math.floor(i / (3 * fibres)) + (i % 3)],
    ),
    weights: Float64Array.from({ length: count * fibres }, (_, i) => weights[Math.floor(i / fibres)] / fibres),
  };
}

/** Displacements and rotations on every node; the law runs on the fibres of each Gauss place. */
export class ShellElements implements Elements {
  readonly layout: Elements['layout'];
  readonly symmetric: boolean;
  readonly points: MaterialPoints;
  readonly outputs: Elements['outputs'];
  readonly warnings: readonly string[];
  private readonly section: LayeredSection;
  /** Per Gauss place: its area, and B by rows. */
  private readonly areas: Float64Array;
  private readonly operators: Float64Array;
  private readonly places: number;
  private readonly fibres: number;
  private readonly product: Float64Array;

  constructor(region: Region, options: ShellOptions) {
    const { thickness, barDirection, layers = region.law.stateVariables.length === 0 ? 1 : 4 } = options;
    const { cellType, cells, nodes } = region;
    const law = planeStress(region.law, options.planeStress);
    const rule = quadrature(cellType, nodes.length / cells.length);
    const fibres = fibresOf(thickness, layers);
    this.layout = layoutOf(nodes.length / cells.length, [...DISPLACEMENTS, ...ROTATIONS]);
    this.places = rule.count;
    this.fibres = fibres.length;
    this.product = new Float64Array(STRAINS * this.layout.length);
    this.areas = new Float64Array(cells.length * rule.count);
    this.operators = new Float64Array(this.areas.length * this.product.length);

    // Where it varies with temperature, ignoring Poisson's effect in the added modes only stiffens them by 1/(1 − ν²).
    const { poissonRatio } = region.law.parameters;
    const operatorOf = strainOperator(cellType, rule, typeof poissonRatio === 'number' ? poissonRatio : 0);
    const sizes = Float64Array.from(cells, (_, element) => {
      const frame = frameOf(region, element, barDirection);
      const { areas, matrices } = operatorOf(frame);
      this.areas.set(areas, element * rule.count);
      for (const [i, b] of matrices.entries())
        this.operators.set(b.to1DArray(), (element * rule.count + i) * this.product.length);
      return Math.sqrt(frame.area);
    });
    const weights = Float64Array.from(
      { length: this.areas.length * fibres.length },
      (_, point) => this.areas[Math.floor(point / fibres.length)] * fibres[point % fibres.length].weight,
    );
    this.points = new MaterialPoints(
      { ...region, law },
      { rule: repeated(rule, fibres.length), weights, sizes },
      STRAINS,
    );
    this.section = new LayeredSection(this.points, thickness, layers);
    this.symmetric = law.traits.symmetric;
    this.outputs = shellOutputs(this.points, fibres.length);
    this.warnings = orientationWarnings(region);
  }

  evaluate(element: number, { values, wanted, force, scale, matrix }: ElementState): StepStatus {
    const { section, operators: b } = this;
    const size = values.length;
    const length = this.points.sampling.sizes[element];
    let status: StepStatus = 'converged';
    if (wanted !== 'none') matrix.fill(0);
    for (let place = element * this.places; place < (element + 1) * this.places; place++) {
      const first = place * STRAINS * size;
      for (let r = 0; r < STRAINS; r++) {
        let sum = 0;
        for (let i = 0; i < size; i++) sum += b[first + r * size + i] * values[i];
        section.strain[r] = sum;
      }
      status = worseStatus(status, section.integrate(place * this.fibres, length * length, wanted));
      if (status === 'failed') return status;
      for (let r = 0; r < STRAINS; r++) {
        const resultant = this.areas[place] * section.force[r];
        for (let i = 0; i < size; i++) force[i] += b[first + r * size + i] * resultant;
      }
      if (wanted !== 'none') this.addStiffness(first, this.areas[place], size, matrix);
    }
    // A membrane has no moments, and pure bending no forces: each is judged against the other too.
    for (let i = 0; i < size; i += 6) {
      for (let k = i; k < i + 3; k++) {
        scale[k] = Math.abs(force[k + 3]) / length;
        scale[k + 3] = Math.max(Math.abs(force[k + 3]), Math.abs(force[k]) * length);
      }
    }
    return status;
  }

  /** K += area Bᵀ C B */
  private addStiffness(first: number, area: number, size: number, matrix: Float64Array): void {
    const { product, operators: b } = this;
    product.fill(0);
    for (let r = 0; r < STRAINS; r++) {
      for (let s = 0; s < STRAINS; s++) {
        const stiffness = area * this.section.tangent[STRAINS * r + s];
        for (let j = 0; stiffness !== 0 && j < size; j++) product[r * size + j] += stiffness * b[first + s * size + j];
      }
      for (let i = 0; i < size; i++) {
        const entry = b[first + r * size + i];
        for (let j = 0; entry !== 0 && j < size; j++) matrix[i * size + j] += entry * product[r * size + j];
      }
    }
  }
}
