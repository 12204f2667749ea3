import type { StepStatus } from '@asterion/kernel';
import { type ElementState, worseStatus } from '../elements/contract.ts';
import type { NumberedPart, Structure } from '../model/structure.ts';
import type { TangentSystem } from './tangent-system.ts';

export interface MatrixRequest {
  readonly wanted: 'elastic' | 'tangent';
  readonly system: TangentSystem;
  /** A change of the unknowns whose linearised effect, K · shift, is added to the forces. */
  readonly shift?: Float64Array;
}

interface Workspace {
  readonly part: NumberedPart;
  readonly state: ElementState;
  /** The global unknowns of the current element. */
  readonly unknowns: Int32Array;
}

/** Runs through the elements, summing their internal forces and, on request, their matrices. */
export class Assembly {
  readonly forces: Float64Array;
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
    this.largestTerm = new Float64Array(numbering.fields.length);
    this.largestProduct = new Float64Array(numbering.fields.length);
    this.fieldOf = numbering.fieldOf;
    this.workspaces = parts.map((part) => {
      const size = part.elements.layout.length;
      const vector = () => new Float64Array(size);
      const matrix = new Float64Array(size * size);
      const state: ElementState = { values: vector(), wanted: 'none', force: vector(), scale: vector(), matrix };
      return { part, state, unknowns: new Int32Array(size) };
    });
  }

  run(values: Float64Array, request?: MatrixRequest): StepStatus {
    this.forces.fill(0);
    this.largestTerm.fill(0);
    if (request) this.largestProduct.fill(0);
    request?.system.zero();
    let status: StepStatus = 'converged';
    for (const workspace of this.workspaces) {
      const { part, state } = workspace;
      state.wanted = request?.wanted ?? 'none';
      for (let element = 0; element < part.region.cells.length; element++) {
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
    const { forces, largestTerm, fieldOf } = this;
    for (let i = 0; i < unknowns.length; i++) {
      const field = fieldOf[unknowns[i]];
      forces[unknowns[i]] += state.force[i];
      largestTerm[field] = Math.max(largestTerm[field], Math.abs(state.force[i]), state.scale[i]);
    }
  }

  private scatterMatrix({ state, unknowns }: Workspace, { system, shift }: MatrixRequest): void {
    const { forces, largestProduct, fieldOf } = this;
    const { matrix, values } = state;
    const size = unknowns.length;
    system.add(unknowns, matrix);
    for (let j = 0; shift && j < size; j++) {
      const change = shift[unknowns[j]];
      if (change === 0) continue;
      values[j] += change;
      for (let i = 0; i < size; i++) forces[unknowns[i]] += matrix[i * size + j] * change;
    }
    for (let i = 0; i < size; i++) {
      let product = 0;
      for (let j = 0; j < size; j++) product += Math.abs(matrix[i * size + j] * values[j]);
      const field = fieldOf[unknowns[i]];
      largestProduct[field] = Math.max(largestProduct[field], product);
    }
  }
}
