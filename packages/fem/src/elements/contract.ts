import type { Law, StepStatus } from '@asterion/kernel';
import type { CellType, Mesh } from '@asterion/mesh';
import type { Material, Model, QuadratureChoice } from '../problem.ts';
import type { MaterialPoints } from './material-points.ts';

/** The cells of one type that share a material. An element is a position in `cells`. */
export interface Region {
  readonly mesh: Mesh;
  readonly cellType: CellType;
  readonly cells: Int32Array;
  /** The nodes of each cell in turn. */
  readonly nodes: Int32Array;
  readonly model: Model;
  readonly thickness: number;
  readonly quadrature: QuadratureChoice;
  readonly law: Law;
  readonly initialStress?: Material['initialStress'];
}

/** A kind of nodal unknown. Elements that use the same name at a node share the unknown. */
export interface Unknown {
  /** As supports and probes call it, such as `ux`. */
  readonly name: string;
  /** Unknowns of one field have one unit; convergence is judged field by field. */
  readonly field: string;
  /** Its name within the field, such as `x`. */
  readonly component: string;
}

/** The buffers of one element's evaluation, in the order of `Elements.layout`. The solver owns them. */
export interface ElementState {
  /** In: the unknowns at the end of the step. */
  readonly values: Float64Array;
  /** In: which matrix is wanted. `elastic` is any safe stiffness for a first guess. */
  wanted: 'none' | 'elastic' | 'tangent';
  /** Out, zero on entry: the internal forces. */
  readonly force: Float64Array;
  /** Out, zero on entry: for an equation whose terms cancel within the element, the size of those terms. */
  readonly scale: Float64Array;
  /** Out: ∂force/∂values by rows, every entry written, unless none is wanted. */
  readonly matrix: Float64Array;
}

/** A result that lives at the Gauss points. */
export interface PointOutput {
  readonly name: string;
  readonly components: readonly string[];
  /** What probes call the components. */
  readonly columns: readonly string[];
  /** Linear in the law's strain, stress and state, so that their derivatives give its own. */
  readonly linear?: boolean;
  /** Jumps from point to point, as a flag does, so that nodes take the mean of a cell instead of an extrapolation. */
  readonly jumps?: boolean;
  /** Writes the converged components at a point, numbered element by element. */
  read(point: number, out: Float64Array): void;
}

/** The elements of one region. */
export interface Elements {
  /** The entries of an element's vectors; `node` is a position in the cell. */
  readonly layout: readonly { readonly node: number; readonly unknown: Unknown }[];
  readonly symmetric: boolean;
  readonly points: MaterialPoints;
  readonly outputs: readonly PointOutput[];
  /** Doubts that do not forbid a run; read when it ends. */
  readonly warnings?: readonly string[];
  /** Integrates from the last converged state. It allocates nothing. */
  evaluate(element: number, state: ElementState): StepStatus;
  /**
   * For control by strain or damage: writes, point after point, the `local` strain of these values or the one `driving`
   * the damage. Both must be linear in the values.
   */
  strains?(element: number, values: Float64Array, which: 'local' | 'driving', out: Float64Array): void;
}

/** A family of elements. `fem` solves with any that meets this contract. */
export interface Formulation {
  readonly name: string;
  /** The dimension of its cells, where it is not that of the model: 2 for shells, 1 for bars. */
  readonly cellDimension?: number;
  /** Strains are linear in the unknowns and forces in the stresses, whatever the material: sensitivities need this. */
  readonly linear?: boolean;
  /** Throws an `InputError` for a cell type, model or law that it cannot serve. */
  createElements(region: Region): Elements;
}

export const AXES = ['x', 'y', 'z'] as const;

/** The unknowns ux, uy and uz. */
export const DISPLACEMENTS: readonly Unknown[] = AXES.map((axis) => ({
  name: `u${axis}`,
  field: 'displacement',
  component: axis,
}));

export const dimensionOf = (model: Model): 2 | 3 => (model === '3d' ? 3 : 2);

/** The unknowns on each of the first `nodes` nodes of a cell, node by node. */
export const layoutOf = (nodes: number, unknowns: readonly Unknown[]): Elements['layout'] =>
  Array.from({ length: nodes }, (_, node) => unknowns.map((unknown) => ({ node, unknown }))).flat();

/** The status of two evaluations together. */
export const worseStatus = (a: StepStatus, b: StepStatus): StepStatus => (a === 'failed' || b === 'converged' ? a : b);
