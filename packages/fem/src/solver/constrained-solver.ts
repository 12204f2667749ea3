import { difference } from '@asterion/kernel/vectors';
import type { Pool } from '@asterion/sparse';
import { Reduction } from '../constraints/reduction.ts';
import { constraintRelations, type Relation, supportRelations } from '../constraints/relations.ts';
import { ActiveSet, type ContactState, gapOf } from '../contact/active-set.ts';
import { contactLimits } from '../contact/limits.ts';
import type { Structure } from '../model/structure.ts';
import type { StaticProblem } from '../problem.ts';
import type { Peaks } from './balance.ts';
import type { Instant } from './equilibrium.ts';
import type { Iterate } from './iterate.ts';
import { StepFailure } from './linearisation.ts';
import { Newton, type Target } from './newton.ts';
import { multigridFrom, newtonSettings } from './settings.ts';

/** Revisions of the contact set in one step: at first all at once, then one node at a time. */
const BOLD_REVISIONS = 30;
const MOST_REVISIONS = 100;

/** Newton's method under the supports, the constraints and, exactly, the contacts that turn out to be closed. */
export class ConstrainedSolver {
  /** Both are replaced when the contacts change. */
  reduction: Reduction;
  newton: Newton;
  /** Linear solves since the caller last set this to zero. */
  iterations = 0;
  /** Of the last equilibrium found. */
  nodalResults: Record<string, Float64Array>;
  private active: readonly number[];
  private committed: readonly number[];
  private readonly structure: Structure;
  private readonly relations: readonly Relation[];
  private readonly contact: ActiveSet;
  private readonly options: ConstructorParameters<typeof Newton>[2];

  constructor(
    structure: Structure,
    problem: StaticProblem,
    { instants, ...options }: { instants: number[]; symmetric: boolean; pool?: Pool },
  ) {
    const { supports = [], constraints = [], contacts = [] } = problem;
    this.structure = structure;
    this.options = { ...newtonSettings(problem), multigridFrom: multigridFrom(problem), ...options };
    this.relations = [...supportRelations(structure, supports), ...constraintRelations(structure, constraints)];
    this.reduction = new Reduction(structure.numbering.size, this.relations);
    this.reduction.checkConsistent(structure, [0, ...instants]);
    this.contact = new ActiveSet(structure, contactLimits(structure, contacts));
    this.active = this.contact.initial(this.relations);
    this.committed = this.active;
    if (this.active.length > 0) this.reduction = this.reductionWith(this.active);
    this.newton = new Newton(structure, this.reduction, this.options);
    const { limits } = this.contact;
    this.nodalResults = this.contact.atNodes({
      forces: new Float64Array(limits.length),
      gaps: Float64Array.from(limits, ({ value }) => value(0)),
    });
  }

  /** Throws a `StepFailure` if it finds no equilibrium; `revert` must follow. */
  solve(first: Target, instant: Instant): Iterate {
    for (let revision = 0, target = first; revision <= MOST_REVISIONS; revision++) {
      const found = this.counted(target);
      if (this.contact.limits.length === 0) return found;
      const state = this.contactState(found, instant);
      const revised = this.contact.revise(this.active, state, revision >= BOLD_REVISIONS);
      if (!revised) {
        this.nodalResults = this.contact.atNodes(state);
        return found;
      }
      this.activate(revised);
      const { values, loadFactor } = found;
      const imposed = values.slice();
      this.reduction.impose(imposed, instant, loadFactor);
      target = { ...first, values, loadFactor, prediction: { shift: difference(imposed, values), wanted: 'elastic' } };
    }
    throw new StepFailure('the set of nodes in contact does not settle');
  }

  commit(): void {
    this.committed = this.active;
    this.newton.balance.commit();
  }

  revert(): void {
    if (this.active !== this.committed) this.activate(this.committed);
  }

  save(): { active: readonly number[]; peaks: Peaks[] } {
    return { active: this.committed, peaks: this.newton.balance.peaks };
  }

  restore({ active, peaks }: ReturnType<ConstrainedSolver['save']>): void {
    this.committed = active;
    if (String(active) === String(this.active)) this.active = active;
    else this.activate(active);
    this.newton.balance.peaks = peaks;
    // The supports have carried a load, so a singular matrix from here on is a collapse, not a fault of the input.
    this.newton.tangent.everFactorized ||= peaks.some(({ imbalance }) => imbalance > 0);
  }

  private counted(target: Target): Iterate {
    try {
      return this.newton.solve(target);
    } finally {
      this.iterations += this.newton.iterations;
    }
  }

  private contactState({ values, loadFactor, loading }: Iterate, { time }: Instant): ContactState {
    const { limits } = this.contact;
    const multipliers = this.reduction.multipliers(
      difference(loading.forces(values, loadFactor), this.newton.assembly.forces),
    );
    const forces = new Float64Array(limits.length);
    for (const [k, i] of this.active.entries()) forces[i] = multipliers[this.relations.length + k];
    return { forces, gaps: Float64Array.from(limits, (limit) => gapOf(limit, values, time)) };
  }

  /** A gap is geometry: the share of the loads of time 0 does not scale it. */
  private reductionWith(active: readonly number[]): Reduction {
    const closed = active.map((i) => ({ ...this.contact.limits[i], isGap: true }));
    return new Reduction(this.structure.numbering.size, [...this.relations, ...closed]);
  }

  private activate(active: readonly number[]): void {
    const { balance, tangent } = this.newton;
    this.active = active;
    this.reduction = this.reductionWith(active);
    this.newton = new Newton(this.structure, this.reduction, this.options);
    this.newton.balance.peaks = balance.peaks;
    this.newton.tangent.everFactorized = tangent.everFactorized;
  }
}
