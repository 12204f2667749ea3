import { within } from '@asterion/kernel';
import type { Structure } from '../model/structure.ts';
import type { Load } from '../problem.ts';
import type { Instant } from '../solver/equilibrium.ts';
import type { TangentSystem } from '../solver/tangent-system.ts';
import { deadLoadTerms, type LoadTerm } from './dead-loads.ts';
import { FollowerPressure } from './follower-pressure.ts';
import { onGroup } from './load-points.ts';
import { facetsOf } from './surface.ts';

/** The external forces of one instant, as functions of the unknowns and of the load factor η. */
export interface Loading {
  /** The part that depends on neither. */
  readonly fixed: Float64Array;
  forces(values: Float64Array, loadFactor: number): Float64Array;
  /** ∂f/∂η */
  controlledForces(values: Float64Array): Float64Array;
  /** Adds −∂f/∂u. */
  addStiffness(values: Float64Array, loadFactor: number, system: TangentSystem): void;
}

interface Entry {
  readonly controlled: boolean;
  readonly terms: readonly LoadTerm[];
  readonly follower: FollowerPressure | undefined;
}

export class Loads {
  private readonly size: number;
  private readonly entries: readonly Entry[];

  constructor(structure: Structure, loads: readonly Load[]) {
    this.size = structure.numbering.size;
    this.entries = loads.map((load, i) =>
      within(['loads', i], () => ({
        controlled: load.controlled ?? false,
        terms: deadLoadTerms(structure, load),
        follower: followerOf(structure, load),
      })),
    );
  }

  get hasFollower(): boolean {
    return this.entries.some(({ follower }) => follower);
  }

  at({ time, share }: Instant): Loading {
    const { entries } = this;
    const dead = (wanted: boolean) => {
      const forces = new Float64Array(this.size);
      for (const { controlled, terms } of entries)
        if (controlled === wanted) for (const add of terms) add(time, forces);
      return forces;
    };
    const fixed = dead(false).map((force) => share * force);
    const unit = dead(true);
    const withFollowers = (forces: Float64Array, values: Float64Array, factorOf: (entry: Entry) => number) => {
      for (const entry of entries) entry.follower?.addForces(values, { time, factor: factorOf(entry) }, forces);
      return forces;
    };
    return {
      fixed,
      forces: (values, loadFactor) =>
        withFollowers(
          fixed.map((force, i) => force + loadFactor * unit[i]),
          values,
          ({ controlled }) => (controlled ? loadFactor : share),
        ),
      controlledForces: (values) => withFollowers(unit.slice(), values, ({ controlled }) => (controlled ? 1 : 0)),
      addStiffness(values, loadFactor, system) {
        for (const { follower, controlled } of entries) {
          follower?.addStiffness(values, { time, factor: controlled ? loadFactor : share }, system);
        }
      },
    };
  }
}

function followerOf(structure: Structure, { group, followerPressure }: Load): FollowerPressure | undefined {
  if (followerPressure === undefined) return undefined;
  const facets = onGroup(group, (name) => facetsOf(structure, name));
  return within(['followerPressure'], () => new FollowerPressure(structure, facets, followerPressure));
}
