import { InputError } from '@asterion/kernel';
import { describeNode } from '../model/nodes.ts';
import type { Domain } from '../model/structure.ts';
import type { Instant } from '../solver/equilibrium.ts';
import { type Elimination, eliminate } from './elimination.ts';
import type { Relation } from './relations.ts';

/**
 * The constraints as u = T q + g(t), with q the unknowns that stay free, one per equation. Unlike multipliers, this
 * keeps a positive definite matrix positive definite.
 */
export class Reduction {
  /** The equation of each unknown; −1 for one that the relations determine. */
  readonly equationOf: Int32Array;
  /** The unknown of each equation. */
  readonly unknownOf: Int32Array;
  /** 1 for a determined unknown that follows free ones, rather than being simply imposed. */
  readonly isTied: Uint8Array;
  readonly dependents: Elimination['dependents'];
  private readonly repeats: Elimination['repeats'];
  private readonly relations: readonly Relation[];

  constructor(size: number, relations: readonly Relation[]) {
    const { dependents, repeats } = eliminate(relations);
    this.relations = relations;
    this.dependents = dependents;
    this.repeats = repeats;
    this.isTied = new Uint8Array(size);
    this.equationOf = new Int32Array(size);
    this.unknownOf = new Int32Array(size - dependents.size);
    for (const [unknown, { masters }] of dependents) {
      this.equationOf[unknown] = -1;
      this.isTied[unknown] = masters.size > 0 ? 1 : 0;
    }
    for (let unknown = 0, equation = 0; unknown < size; unknown++) {
      if (this.equationOf[unknown] < 0) continue;
      this.unknownOf[equation] = unknown;
      this.equationOf[unknown] = equation++;
    }
  }

  /** Throws if two relations ask for different values of the same thing at one of the times. */
  checkConsistent({ mesh, numbering }: Domain, times: readonly number[]): void {
    if (this.repeats.size === 0) return;
    for (const time of times) {
      const values = this.relations.map(({ value }) => value(time));
      const slack = 1e-6 * values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
      for (const [index, combination] of this.repeats) {
        if (Math.abs([...combination].reduce((sum, [i, factor]) => sum + factor * values[i], 0)) <= slack) continue;
        const { path, unknowns } = this.relations[index];
        const others = [...combination].filter(([i, factor]) => i !== index && Math.abs(factor) > 1e-6);
        const entries = others.map(
          ([i]) => `entry ${Number(this.relations[i].path[1]) + 1} of ${this.relations[i].path[0]}`,
        );
        throw new InputError(
          `On ${describeNode(mesh, numbering.nodeOf[unknowns[0]])}, at time ${time}, this contradicts ` +
            `${[...new Set(entries)].join(' and ') || 'itself'}. Impose one value there.`,
          { path },
        );
      }
    }
  }

  /** Sets the determined unknowns from the free ones, with `share` of the values of `time`, or `loadFactor` of them. */
  impose(values: Float64Array, { time, share }: Instant, loadFactor: number): void {
    for (const [unknown, dependent] of this.dependents) {
      let sum = 0;
      for (const [master, factor] of dependent.masters) sum += factor * values[master];
      for (const [index, factor] of dependent.values) {
        const { controlled, isGap, value } = this.relations[index];
        sum += factor * (controlled ? loadFactor : isGap ? 1 : share) * value(time);
      }
      values[unknown] = sum;
    }
  }

  /** The multiplier of each relation: the work of the `reactions` when its value grows by one. */
  multipliers(reactions: Float64Array): Float64Array {
    const multipliers = new Float64Array(this.relations.length);
    for (const [unknown, { values }] of this.dependents) {
      for (const [index, factor] of values) multipliers[index] += factor * reactions[unknown];
    }
    return multipliers;
  }

  /** reduced = Tᵀ full */
  restrict(full: Float64Array, reduced: Float64Array): void {
    const { unknownOf, equationOf } = this;
    for (let equation = 0; equation < reduced.length; equation++) reduced[equation] = full[unknownOf[equation]];
    for (const [unknown, { masters }] of this.dependents) {
      for (const [master, factor] of masters) reduced[equationOf[master]] += factor * full[unknown];
    }
  }

  /** full = T reduced */
  expand(reduced: Float64Array, full: Float64Array): void {
    for (let equation = 0; equation < reduced.length; equation++) full[this.unknownOf[equation]] = reduced[equation];
    for (const [unknown, { masters }] of this.dependents) {
      full[unknown] = 0;
      for (const [master, factor] of masters) full[unknown] += factor * full[master];
    }
  }
}
