import type { StepStatus } from '@asterion/kernel';
import { type ElementState, worseStatus } from '../elements/contract.ts';
import { spatialOrder } from '../model/spatial-order.ts';
import type { NumberedPart, Structure } from '../model/structure.ts';
import type { TangentSystem } from './tangent-system.ts';

export interface MatrixRequest {
  readonly wanted: 'elastic' | 'tangent';
  readonly system: TangentSystem;
  /** A change of the unknowns whose linearised effect, K · shift, is added to the forces. */
  readonly shift?: Float64Array;
  /** Another change, whose effect goes to `motionForces` instead. */
  readonly motion?: Float64Array;
}

interface Workspace {
  readonly part: NumberedPart;
  readonly order: Int32Array;
  readonly state: ElementState;
  /** The global unknowns of the current element. */
  readonly unknowns: Int32Array;
}

/** Runs through the elements, summing their internal forces and, on request, their matrices. */
export class Assembly {
  readonly forces: Float64Array;
  readonly motionForces: Float64Array;
  /** Per field, the largest `scale` that an element gave. */
  readonly largestScale: Float64Array;
  /** Per field, the largest term that an element added to a force. */
  readonly largestTerm: Float64Array;
  /** Per field, the largest Σ |K_ij u_j| when a matrix was last assembled: round-off in the forces scales with it. */
  readonly largestProduct: Float64Array;
  /** Where a law last failed. */
  failedCell = -1;
  private readonly fieldOf: Uint8Array;
  private readonly workspaces: readonly Workspace[];

  constructor({ numbering, parts }: Structure) {
    this.forces = new Float64Array(numbering.size);
    this.motionForces = new Float64Array(numbering.size);
    this.largestScale = new Float64Array(numbering.fields.length);
    this.largestTerm = new Float64Array(numbering.fields.length);
    this.largestProduct = new Float64Array(numbering.fields.length);
    this.fieldOf = numbering.fieldOf;
    this.workspaces = parts.map((part) => {
      const size = part.elements.layout.length;
      const vector = () => new Float64Array(size);
      const matrix = new Float64Array(size * size);
      const state: ElementState = { values: vector(), wanted: 'none', force: vector(), scale: vector(), matrix };
      const { mesh, cells, nodes } = part.region;
      const order = spatialOrder(
        mesh.coordinates,
        cells.length,
        (element) => nodes[(element * nodes.length) / cells.length],
      );
      return { part, order, state, unknowns: new Int32Array(size) };
    });
  }

  run(values: Float64Array, request?: MatrixRequest): StepStatus {
    this.forces.fill(0);
    this.largestTerm.fill(0);
    this.largestScale.fill(0);
    if (request?.motion) this.motionForces.fill(0);
    if (request) this.largestProduct.fill(0);
    request?.system.zero();
    let status: StepStatus = 'converged';
    for (const workspace of this.workspaces) {
      const { part, order, state } = workspace;
      state.wanted = request?.wanted ?? 'none';
      for (let next = 0; next < order.length; next++) {
        const element = order[next];
        this.gather(workspace, element, values);
        status = worseStatus(status, part.elements.evaluate(element, state));
        if (status === 'failed') {
          this.failedCell = part.region.cells[element];
          return status;
        }
        this.scatterForces(workspace);
        if (request) this.scatterMatrix(workspace, request);
      }
    }
    return status;
  }

  private gather({ part, state, unknowns }: Workspace, element: number, values: Float64Array): void {
    for (let i = 0; i < unknowns.length; i++) {
      unknowns[i] = part.unknowns[element * unknowns.length + i];
      state.values[i] = values[unknowns[i]];
      state.force[i] = 0;
      state.scale[i] = 0;
    }
  }

  private scatterForces({ state, unknowns }: Workspace): void {
    const { forces, largestTerm, largestScale, fieldOf } = this;
    for (let i = 0; i < unknowns.length; i++) {
      const field = fieldOf[unknowns[i]];
      forces[unknowns[i]] += state.force[i];
      largestTerm[field] = Math.max(largestTerm[field], Math.abs(state.force[i]));
      largestScale[field] = Math.max(largestScale[field], state.scale[i]);
    }
  }

  private scatterMatrix({ state, unknowns }: Workspace, { system, shift, motion }: MatrixRequest): void {
    const { forces, largestProduct, fieldOf } = this;
    const { matrix, values } = state;
    const size = unknowns.length;
    system.add(unknowns, matrix);
    if (motion) addProduct(matrix, unknowns, motion, this.motionForces);
    if (shift) addProduct(matrix, unknowns, shift, forces);
    for (let j = 0; shift && j < size; j++) values[j] += shift[unknowns[j]];
    for (let i = 0; i < size; i++) {
      const field = fieldOf[unknowns[i]];
      largestProduct[field] = Math.max(largestProduct[field], absoluteProduct(matrix, i * size, values));
    }
  }
}

/** out += K · vector, for one element and a vector that is mostly zero. */
function addProduct(matrix: Float64Array, unknowns: Int32Array, vector: Float64Array, out: Float64Array): void {
  const size = unknowns.length;
  for (let j = 0; j < size; j++) {
    const value = vector[unknowns[j]];
    for (let i = 0; value !== 0 && i < size; i++) out[unknowns[i]] += matrix[i * size + j] * value;
  }
}

/** Σ |K_ij u_j| along the row that starts at `first`, in three sums that the processor can overlap. */
function absoluteProduct(matrix: Float64Array, first: number, values: Float64Array): number {
  // biome-ignore format: three sums
  let a = 0, b = 0, c = 0, j = 0;
  for (; j + 2 < values.length; j += 3) {
    a += Math.abs(matrix[first + j] * values[j]);
    b += Math.abs(matrix[first + j + 1] * values[j + 1]);
    c += Math.abs(matrix[first + j + 2] * values[j + 2]);
  }
  for (; j < values.length; j++) a += Math.abs(matrix[first + j] * values[j]);
  return a + b + c;
}
