import { InputError } from '@asterion/kernel';
import { nodeCount } from '@asterion/mesh';
import { checkRestrained } from '../constraints/free-motion.ts';
import type { Relation } from '../constraints/relations.ts';
import { extentOf } from '../model/nodes.ts';
import type { Structure } from '../model/structure.ts';
import type { Limit } from './limits.ts';

/** Of the size of the mesh, and of the largest contact force. */
const PENETRATION_SLACK = 1e-12;
const TENSION_SLACK = 1e-9;

export const gapOf = ({ unknowns, factors, value }: Limit, values: Float64Array, time: number): number =>
  unknowns.reduce((gap, unknown, i) => gap - factors[i] * values[unknown], value(time));

/** Decides which limits hold as equalities. A set is the increasing list of their positions. */
export class ActiveSet {
  readonly limits: readonly Limit[];
  private readonly structure: Structure;
  private readonly slack: number;

  constructor(structure: Structure, limits: readonly Limit[]) {
    this.structure = structure;
    this.limits = limits;
    this.slack = PENETRATION_SLACK * extentOf(structure.mesh).size;
  }

  /** Those that touch at first and, if the body would be free without them, the nearest others. Throws if none hold it. */
  initial(relations: readonly Relation[]): number[] {
    const gaps = this.limits.map(({ value }) => value(0));
    const byGap = [...gaps.keys()].sort((a, b) => gaps[a] - gaps[b]);
    for (let count = gaps.filter((gap) => gap <= this.slack).length; ; count = 2 * count || 1) {
      const active = byGap.slice(0, count).sort((a, b) => a - b);
      try {
        checkRestrained(this.structure, [...relations, ...active.map((i) => this.limits[i])]);
        return active;
      } catch (error) {
        if (!(error instanceof InputError) || count >= gaps.length) throw error;
      }
    }
  }

  /** The set that an equilibrium calls for, or undefined if it is this one. `cautious` makes one change only, which cannot cycle. */
  revise(active: readonly number[], { forces, gaps }: ContactState, cautious: boolean): number[] | undefined {
    const isActive = new Set(active);
    const pull = TENSION_SLACK * forces.reduce((largest, force) => Math.max(largest, force), 0);
    const wrong = [...gaps.keys()].filter((i) => (isActive.has(i) ? forces[i] < -pull : gaps[i] < -this.slack));
    if (wrong.length === 0) return undefined;
    for (const i of cautious ? wrong.slice(0, 1) : wrong) if (!isActive.delete(i)) isActive.add(i);
    return [...isActive].sort((a, b) => a - b);
  }

  /** The fields `contact_force` and `gap`. */
  atNodes({ forces, gaps }: ContactState): Record<string, Float64Array> {
    if (this.limits.length === 0) return {};
    const [contact_force, gap] = [0, 1].map(() => new Float64Array(nodeCount(this.structure.mesh)));
    this.limits.forEach(({ nodes }, i) => {
      for (const node of nodes) {
        contact_force[node] += forces[i];
        gap[node] = gaps[i];
      }
    });
    return { contact_force, gap };
  }
}

/** For each limit, its force, positive in compression, and its gap. */
export interface ContactState {
  readonly forces: Float64Array;
  readonly gaps: Float64Array;
}
