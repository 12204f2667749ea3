import type { History, Law, PointState, TensorComponents, Times } from '@asterion/kernel';
import type { Mesh } from '@asterion/mesh';
import type { PlaneStressOptions } from '@asterion/plane-stress-deborst';
import type { Formulation } from './elements/contract.ts';

/** x, y, z; z is 0 in a plane model. */
export type Position = readonly [number, number, number];

/** A value that may vary in time, or in space and time. */
export type Distribution = History | ((position: Position, time: number) => number);

/** A global axis. */
export type Axis = 'x' | 'y' | 'z';

/** Omitted components are zero. */
export type VectorDistribution = Partial<Record<Axis, Distribution>>;

/** One value per node of the mesh at each of some increasing times; linear between them, held beyond. */
export interface NodalHistory {
  readonly times: readonly number[];
  readonly values: readonly Float64Array[];
}

/** One value per node of the mesh, as a function of time: for a field that another solver computes step by step. */
export interface NodalSource {
  atNodes(time: number): Float64Array;
}

/** In axisymmetry x is the radius, y the axis and z the hoop direction; forces are per radian. */
export type Model = '3d' | 'plane-strain' | 'plane-stress' | 'axisymmetric';

/** `reduced` changes QUAD8, QUAD9, PENTA15, HEXA20 and HEXA27 only. */
export type QuadratureChoice = 'full' | 'reduced';

/** A law, and the cells that follow it. */
export interface Material {
  /** The whole mesh if omitted. */
  readonly group?: string;
  readonly law: Law;
  /** In place of the problem's. */
  readonly formulation?: Formulation;
  /** In place of the problem's. */
  readonly quadrature?: QuadratureChoice;
  /** The stress of the unstrained body. */
  readonly initialStress?: TensorComponents | ((position: Position) => TensorComponents);
}

/** Values imposed on every node of a group. */
export interface Support {
  readonly group: string;
  /** Its values are multiplied by the load factor that `control` finds. */
  readonly controlled?: boolean;
  readonly ux?: Distribution;
  readonly uy?: Distribution;
  readonly uz?: Distribution;
  /** Rotations of a shell about the global axes, in radians. */
  readonly rx?: Distribution;
  readonly ry?: Distribution;
  readonly rz?: Distribution;
  /** Of three-field elements; 0 makes them exactly incompressible. */
  readonly swelling?: Distribution;
  /** The displacement along the outward normal of a group of boundary cells. */
  readonly normal?: Distribution;
  /** The displacement along a fixed direction, whose length does not matter. */
  readonly along?: { readonly direction: readonly number[]; readonly displacement: Distribution };
}

/** `factor` times an unknown of one node: the only node of `group`, or the node that lies `at` a position. */
export interface ConstraintTerm {
  readonly group?: string;
  readonly at?: readonly number[];
  /** Such as `ux`. */
  readonly unknown: string;
  readonly factor: number;
}

/** Either Σ terms = `equals` (0 if omitted), or an unknown that is `uniform` over the nodes of a group. */
export type Constraint =
  | { readonly terms: readonly ConstraintTerm[]; readonly equals?: History }
  | { readonly group: string; readonly uniform: string };

/**
 * Frictionless contact of the nodes of `group`, with one of the following. Normals are those of the undeformed body.
 */
export interface Contact {
  readonly group: string;
  /** A rigid obstacle that each node meets after moving by `gap` along `direction`. */
  readonly stop?: { readonly direction: readonly number[]; readonly gap: Distribution };
  /** A rigid half-space; its normal points to the body. */
  readonly plane?: { readonly point: readonly number[]; readonly normal: readonly number[] };
  /** A rigid ball or, with an `axis` or in a plane model, cylinder. */
  readonly round?: { readonly centre: readonly number[]; readonly radius: number; readonly axis?: readonly number[] };
  /** The motion of a `plane` or `round` obstacle. */
  readonly displacement?: Partial<Record<Axis, History>>;
  /** The other lip of a crack, whose nodes face those of `group` one to one. */
  readonly opposite?: string;
  /** Nodes to leave out. */
  readonly except?: string;
}

/** Loads keep their direction and act on the undeformed body, except `followerPressure`. One entry may hold several. */
export interface Load {
  /** For a sensitivity to refer to. */
  readonly name?: string;
  /** Only `bodyForce` and `gravity` may omit it, to act everywhere. */
  readonly group?: string;
  /** Multiplied by the load factor that `control` finds. */
  readonly controlled?: boolean;
  /** Positive towards the body. */
  readonly pressure?: Distribution;
  /** A pressure that acts on the deformed surface, along its current normal. */
  readonly followerPressure?: Distribution;
  /** The pressure of a liquid at rest, below its level. The last axis of the model points up. */
  readonly hydrostatic?: { readonly level: History; readonly unitWeight: number };
  /** Force per area. */
  readonly traction?: VectorDistribution;
  /** A resultant, spread as a uniform traction. */
  readonly totalForce?: Partial<Record<Axis, History>>;
  /** Force on each node of the group. */
  readonly nodalForce?: VectorDistribution;
  /** Moment on each node of a shell's group, about the global axes. */
  readonly nodalMoment?: VectorDistribution;
  /** Force and moment per length of a group of line cells. */
  readonly lineForce?: VectorDistribution;
  readonly lineMoment?: VectorDistribution;
  /** Force per volume. */
  readonly bodyForce?: VectorDistribution;
  /** An acceleration; each material needs its density. */
  readonly gravity?: VectorDistribution;
}

/** One column of the history: give `reaction` with `group`, `value` with `at`, or `value` with `take`. */
export interface Probe {
  readonly name: string;
  /** The sum, over the nodes of `group`, of the forces that the supports exert on the body. */
  readonly reaction?: Axis;
  /** A column of a field, such as `ux`, `sig_xx`, `eps_xy`, `von_mises` or `p`. */
  readonly value?: string;
  readonly at?: readonly number[];
  readonly group?: string;
  /** Over `group`, or over the whole model: at Gauss points where there are some, else at nodes. `mean` if omitted. */
  readonly take?: 'mean' | 'min' | 'max';
}

/** What to differentiate the results by: a `parameter` of the materials, or a factor on the `load` of that name. */
export interface Sensitivity {
  readonly parameter?: string;
  /** Only the material on this group; every material if omitted. */
  readonly group?: string;
  readonly load?: string;
  /** As it stands in column names; the parameter or the load if omitted. */
  readonly name?: string;
}

/** A result computed from the state of each Gauss point. Its nodal values are means, never extrapolated. */
export interface DerivedField {
  readonly name: string;
  readonly components: readonly string[];
  /** What probes call the components. */
  readonly columns: readonly string[];
  compute(law: Law, point: PointState, out: Float64Array): void;
}

/**
 * Makes the factor on the `controlled` loads and supports an unknown, fixed at each step by one of these equations.
 * `arcLength`, `strain` and `damage` are cumulated: a step takes the rise of their history.
 */
export interface Control {
  /** Σ terms = `equals`: a displacement, or a combination such as an opening. */
  readonly terms?: readonly ConstraintTerm[];
  readonly equals?: History;
  /** The work of the controlled loads, at factor 1, on the displacement. */
  readonly work?: History;
  /** The root mean square, over the nodes, of the displacement in a step. */
  readonly arcLength?: History;
  /** The largest growth, over the Gauss points, of the strain along its own direction. */
  readonly strain?: History;
  /** The largest growth of the damage over the Gauss points that are not broken. */
  readonly damage?: History;
  /** Applied at time 0; 0 if omitted. */
  readonly initialLoadFactor?: number;
  /** The run ends, as done, with a step that stops on one of these bounds. */
  readonly minLoadFactor?: number;
  readonly maxLoadFactor?: number;
}

/** When Newton's method has converged, and when it gives up. */
export interface NewtonOptions {
  /** Largest out-of-balance force, over the largest load or reaction. 1e-6 if omitted. */
  readonly tolerance?: number;
  /** Per step. 25 if omitted; 200 if a law has a secant operator. */
  readonly maxIterations?: number;
  /** How many times a step may be halved. 10 if omitted. */
  readonly maxCuts?: number;
  /** On if omitted. */
  readonly lineSearch?: boolean;
}

/** A body, its materials and its loading history. An `InputError` leads, by its path, to the key at fault. */
export interface StaticProblem {
  readonly mesh: Mesh;
  readonly model: Model;
  /** Of a plane model; 1 if omitted, which gives forces per unit thickness. */
  readonly thickness?: number;
  readonly planeStress?: PlaneStressOptions;
  /** Displacement elements if omitted. */
  readonly formulation?: Formulation;
  readonly quadrature?: QuadratureChoice;
  readonly materials: readonly Material[];
  readonly supports?: readonly Support[];
  readonly constraints?: readonly Constraint[];
  readonly contacts?: readonly Contact[];
  readonly loads?: readonly Load[];
  readonly control?: Control;
  readonly temperature?: Distribution | NodalHistory | NodalSource;
  readonly waterContent?: Distribution | NodalHistory | NodalSource;
  readonly hydration?: Distribution | NodalHistory | NodalSource;
  /** Whatever is imposed at time 0 is applied first, in a step of no duration. */
  readonly times: Times;
  readonly probes?: readonly Probe[];
  /** A plain name stands for `{ parameter }`. Each adds a column `d_PROBE_d_NAME` per probe to the history. */
  readonly sensitivities?: readonly (string | Sensitivity)[];
  readonly derivedFields?: readonly DerivedField[];
  readonly newton?: NewtonOptions;
}
