import type { Times } from '@asterion/kernel';
import type { Field, Mesh } from '@asterion/mesh';
import type { Distribution, Model } from '../problem.ts';

/** The thermal constants of some cells. */
export interface ThermalMaterial {
  /** The whole mesh if omitted. */
  readonly group?: string;
  readonly conductivity: number;
  /** Per volume, ρc. A transient needs it. */
  readonly heatCapacity?: number;
}

/** One entry may hold several of these. A boundary with none is insulated. */
export interface ThermalLoad {
  /** Only `source` may omit it, to act everywhere. */
  readonly group?: string;
  /** Imposed on the nodes. */
  readonly temperature?: Distribution;
  /** Heat per area and time, into the body. */
  readonly flux?: Distribution;
  /** The flux `coefficient` · (`temperature` − T), into the body. */
  readonly convection?: { readonly coefficient: Distribution; readonly temperature: Distribution };
  /** Heat per volume and time. */
  readonly source?: Distribution;
}

/** Give `value` with `at`, `value` with `group` or `take`, or `heatFlow`. */
export interface ThermalProbe {
  readonly name: string;
  /** `temperature`, `flux_x`, `flux_y` or `flux_z`. */
  readonly value?: string;
  readonly at?: readonly number[];
  readonly group?: string;
  /** Over the nodes; `mean` if omitted. */
  readonly take?: 'mean' | 'min' | 'max';
  /** The heat per time that enters through the imposed temperatures of this group. */
  readonly heatFlow?: string;
}

/** Linear heat conduction. It is transient if `initialTemperature` is given, and otherwise steady at each instant. */
export interface ThermalProblem {
  readonly mesh: Mesh;
  /** The two plane models are the same here. */
  readonly model: Model;
  readonly thickness?: number;
  readonly materials: readonly ThermalMaterial[];
  readonly loads: readonly ThermalLoad[];
  /** `steady` starts from the steady state of time 0. */
  readonly initialTemperature?: Distribution | 'steady';
  /** Time 0 alone if omitted. */
  readonly times?: Times;
  /** Of the θ scheme, from 0.5 to 1; 0.57 if omitted. */
  readonly theta?: number;
  /** A diagonal capacity matrix, which keeps a thermal shock from overshooting on linear cells. */
  readonly lumped?: boolean;
  readonly probes?: readonly ThermalProbe[];
}

/** A view of the last step. It moves on with the solver: read what you want to keep. */
export interface ThermalSolution {
  readonly time: number;
  /** The problem's mesh, with mirrored cells reoriented. */
  readonly mesh: Mesh;
  /** Time, then the probes. */
  readonly columns: readonly string[];
  /** `temperature` or `heat_flux`. */
  nodalField(name: string): Field;
  probe(probe: Omit<ThermalProbe, 'name'>): number;
}

/** The history of a thermal run, and its last state. */
export interface ThermalResult {
  readonly summary: { readonly nodes: number; readonly cells: number; readonly unknowns: number };
  readonly warnings: readonly string[];
  /** A row for time 0, and for each instant. */
  readonly history: { readonly columns: readonly string[]; readonly rows: readonly (readonly number[])[] };
  readonly solution: ThermalSolution;
}
