import { type Mesh, nodeCount } from '@asterion/mesh';
import { dimensionOf } from '../elements/contract.ts';
import type { Model, StaticProblem } from '../problem.ts';
import { checkMesh } from './check-mesh.ts';
import { Numbering } from './numbering.ts';
import { bodyDimension, createParts, type Part } from './regions.ts';
import { spatialOrder } from './spatial-order.ts';

/** The geometry that loads and supports are laid on. */
export interface Domain {
  readonly mesh: Mesh;
  readonly model: Model;
  readonly dimension: 2 | 3;
  readonly thickness: number;
  readonly numbering: Numbering;
}

export interface NumberedPart extends Part {
  /** The global unknowns of each element in turn. */
  readonly unknowns: Int32Array;
}

/** The body, meshed with elements whose unknowns are numbered. */
export interface Structure extends Domain {
  readonly parts: readonly NumberedPart[];
  readonly warnings: readonly string[];
  /** Its unknowns, stresses and states are derivatives of another structure's. */
  readonly isDerivative?: boolean;
}

export function createStructure(problem: StaticProblem): Structure {
  const { model, thickness = 1 } = problem;
  const { mesh, warnings } = checkMesh(problem, bodyDimension(problem));
  const parts = createParts(problem, mesh);
  const sets = parts.map(({ region, elements }) => ({ ...region, layout: elements.layout }));
  const order = model === '3d' ? spatialOrder(mesh.coordinates, nodeCount(mesh), (node) => node) : undefined;
  const numbering = new Numbering(nodeCount(mesh), sets, order);
  return {
    mesh,
    model,
    dimension: dimensionOf(model),
    thickness,
    numbering,
    parts: parts.map((part, i) => ({ ...part, unknowns: numbering.unknownsOf(sets[i]) })),
    warnings,
  };
}
