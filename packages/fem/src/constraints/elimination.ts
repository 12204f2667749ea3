import type { Relation } from './relations.ts';

/** A sparse linear combination: index → factor. */
export type Combination = Map<number, number>;

/** An unknown that the relations determine: Σ masters + Σ the values of some relations. */
export interface Dependent {
  readonly masters: Combination;
  readonly values: Combination;
}

export interface Elimination {
  readonly dependents: ReadonlyMap<number, Dependent>;
  /** For each relation that repeats earlier ones, the combination of values that must vanish. */
  readonly repeats: ReadonlyMap<number, Combination>;
}

/** What is left of a relation below this share of its largest factor is the round-off of a mesh's coordinates. */
const NEGLIGIBLE = 1e-8;

function addTo(target: Combination, factor: number, source: Iterable<[number, number]>): void {
  for (const [index, value] of source) target.set(index, (target.get(index) ?? 0) + factor * value);
}

/** Gauss-Jordan elimination of the relations, each solved for the unknown with the largest factor. */
export function eliminate(relations: readonly Relation[]): Elimination {
  const dependents = new Map<number, Dependent>();
  const repeats = new Map<number, Combination>();
  const users = new Map<number, Set<Dependent>>();
  const register = (dependent: Dependent) => {
    for (const master of dependent.masters.keys()) users.set(master, (users.get(master) ?? new Set()).add(dependent));
  };

  relations.forEach(({ unknowns, factors }, index) => {
    // The relation as Σ masters + Σ values = 0.
    const masters: Combination = new Map();
    const values: Combination = new Map([[index, -1]]);
    unknowns.forEach((unknown, i) => {
      const known = dependents.get(unknown);
      addTo(masters, factors[i], known?.masters ?? [[unknown, 1]]);
      if (known) addTo(values, factors[i], known.values);
    });
    const floor = NEGLIGIBLE * factors.reduce((largest, factor) => Math.max(largest, Math.abs(factor)), 0);
    let [pivot, pivotFactor] = [-1, 0];
    for (const [unknown, factor] of masters) {
      if (Math.abs(factor) <= floor) masters.delete(unknown);
      else if (Math.abs(factor) > Math.abs(pivotFactor)) [pivot, pivotFactor] = [unknown, factor];
    }
    if (pivot < 0) {
      repeats.set(index, values);
      return;
    }

    masters.delete(pivot);
    const solved: Dependent = { masters: new Map(), values: new Map() };
    addTo(solved.masters, -1 / pivotFactor, masters);
    addTo(solved.values, -1 / pivotFactor, values);
    for (const user of users.get(pivot) ?? []) {
      const factor = user.masters.get(pivot) ?? 0;
      user.masters.delete(pivot);
      addTo(user.masters, factor, solved.masters);
      addTo(user.values, factor, solved.values);
      register(user);
    }
    dependents.set(pivot, solved);
    register(solved);
  });
  return { dependents, repeats };
}
