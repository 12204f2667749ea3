import { checkedNumber, InputError, unknownName, within } from '@asterion/kernel';
import { checkForces, type Forces } from './forces.ts';

/** A factored sum of load cases. */
export interface Combination {
  readonly name: string;
  /** By the name of the load case. */
  readonly factors: Readonly<Record<string, number>>;
}

/** The forces of one element under each load case. */
export class LoadCases {
  private readonly cases = new Map<string, Forces>();

  add(name: string, forces: Forces): void {
    if (this.cases.has(name)) throw new InputError(`The load case "${name}" is given twice: keep one.`);
    checkForces(forces);
    this.cases.set(name, forces);
  }

  /** A case that is absent is an error, never zero. */
  combine({ factors }: Combination): Forces {
    let count = 0;
    const sum = { nxx: 0, nyy: 0, nxy: 0, mxx: 0, myy: 0, mxy: 0, qx: 0, qy: 0 };
    for (const name in factors) {
      const forces = this.cases.get(name);
      if (!forces) throw new InputError(unknownName('load case', name, this.cases.keys()), { path: ['factors', name] });
      const factor = factors[name];
      if (!Number.isFinite(factor)) within(['factors'], () => checkedNumber(factor, name));
      count++;
      sum.nxx += factor * forces.nxx;
      sum.nyy += factor * forces.nyy;
      sum.nxy += factor * forces.nxy;
      sum.mxx += factor * forces.mxx;
      sum.myy += factor * forces.myy;
      sum.mxy += factor * forces.mxy;
      sum.qx += factor * forces.qx;
      sum.qy += factor * forces.qy;
    }
    if (count === 0) throw new InputError('Give a factor for one load case at least.', { path: ['factors'] });
    return sum;
  }
}
