import { exceedsMaximum, TOO_MUCH_STEEL } from './clauses.ts';
import type { Designer } from './designer.ts';
import {
  type Design,
  type Forces,
  failed,
  longitudinalSteel,
  QUANTITIES,
  type Quantity,
  type Steel,
} from './forces.ts';

/** The steel that serves every combination on one element. */
export interface ElementEnvelope {
  readonly design: Design;
  /** The first combination that fails, or else the one that needs the most longitudinal steel. */
  readonly governing: { readonly combination: string; readonly forces: Forces; readonly designer: Designer };
  /** The combination that gives each quantity; empty after a failure. */
  readonly combinations: Readonly<Partial<Record<Quantity, string>>>;
}

/** The worst of one element's combinations, in constant memory. One failure fails the element. */
export class Envelope {
  private readonly largest = new Float64Array(QUANTITIES.length).fill(-1);
  private readonly sources: string[] = [];
  private heaviest = -1;
  private failure: string | undefined;
  private warning: string | undefined;
  private governing: ElementEnvelope['governing'] | undefined;

  add(combination: string, forces: Forces, designer: Designer): void {
    const { steel, reason } = designer.design(forces);
    if (this.failure) return;
    const weight = steel ? longitudinalSteel(steel) : Infinity;
    if (weight > this.heaviest) {
      this.heaviest = weight;
      this.governing = { combination, forces: { ...forces }, designer };
    }
    if (!steel) {
      this.failure = reason;
      return;
    }
    this.warning ??= reason;
    for (let k = 0; k < QUANTITIES.length; k++) {
      const value = steel[QUANTITIES[k]] ?? -1;
      if (value <= this.largest[k]) continue;
      this.largest[k] = value;
      this.sources[k] = combination;
    }
  }

  result(): ElementEnvelope {
    const { governing, failure, warning, largest } = this;
    if (!governing) throw new Error('Add a combination to the envelope before reading it.');
    if (failure) return { design: failed(failure), governing, combinations: {} };
    const [xBottom, xTop, yBottom, yTop, shear, concreteStress, concreteStrain] = largest;
    const steel: Steel = {
      xBottom,
      xTop,
      yBottom,
      yTop,
      shear: shear < 0 ? undefined : shear,
      concreteStress,
      concreteStrain,
    };
    // The faces may take their steel from different combinations.
    const { section } = governing.designer;
    const isCongested = exceedsMaximum(section, steel);
    if (isCongested && section.checks.has('maximum-steel'))
      return { design: failed(TOO_MUCH_STEEL), governing, combinations: {} };
    const reason = warning ?? (isCongested ? TOO_MUCH_STEEL : undefined);
    const combinations = Object.fromEntries(QUANTITIES.map((name, k) => [name, this.sources[k]]));
    return { design: { status: reason ? 'warning' : 'ok', reason, steel }, governing, combinations };
  }
}
