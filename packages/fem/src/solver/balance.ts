import type { Reduction } from '../constraints/reduction.ts';
import type { Numbering } from '../model/numbering.ts';
import type { Assembly } from './assembly.ts';

/** With no load and no reaction, as after unloading, this share of internal or earlier forces is the reference. */
const UNLOADED_SHARE = 1e-3;
/** Relative round-off of a sum of products K_ij u_j. */
const ROUND_OFF = 1e-14;
/** Round-off never excuses more than this share of the forces seen: a diverged iterate has huge products too. */
const MOST_ROUND_OFF = 1e-4;

/** What the convergence test remembers of one field. */
export interface Peaks {
  /** The largest load or reaction. */
  reference: number;
  /** The largest out-of-balance force at the start of a step. */
  imbalance: number;
  /** The largest Σ |K_ij u_j|. */
  product: number;
}

/** The out-of-balance forces of an iterate, and the test of convergence: field by field, so free of units. */
export class Balance {
  /** Tᵀ (f_ext − f_int) */
  readonly residual: Float64Array;
  /** The unknown with the largest relative residual. */
  worstUnknown = 0;
  /** Per field, over the converged steps. */
  peaks: Peaks[];
  private current: Peaks[];
  private opening = false;
  private readonly difference: Float64Array;
  private readonly fieldOf: Uint8Array;
  private readonly reduction: Reduction;
  private readonly tolerance: number;

  constructor(numbering: Numbering, reduction: Reduction, tolerance: number) {
    this.fieldOf = numbering.fieldOf;
    this.reduction = reduction;
    this.tolerance = tolerance;
    this.residual = new Float64Array(reduction.unknownOf.length);
    this.difference = new Float64Array(numbering.size);
    this.peaks = numbering.fields.map(() => ({ reference: 0, imbalance: 0, product: 0 }));
    this.current = this.peaks;
  }

  beginStep(): void {
    this.current = this.peaks.map((peaks) => ({ ...peaks }));
    this.opening = true;
  }

  commit(): void {
    this.peaks = this.current;
  }

  /** Updates `residual`, and returns its relative size; the iterate is in equilibrium if that is within tolerance. */
  measure({ forces, largestTerm, largestScale, largestProduct }: Assembly, external: Float64Array): number {
    const { difference, residual, fieldOf } = this;
    const { equationOf, unknownOf } = this.reduction;
    const applied = new Float64Array(this.peaks.length);
    for (let i = 0; i < difference.length; i++) {
      difference[i] = external[i] - forces[i];
      const reaction = equationOf[i] < 0 ? Math.abs(difference[i]) : 0;
      applied[fieldOf[i]] = Math.max(applied[fieldOf[i]], Math.abs(external[i]), reaction);
    }
    this.reduction.restrict(difference, residual);

    const references = this.peaks.map((past, field) => {
      const now = this.current[field];
      now.reference = Math.max(past.reference, applied[field]);
      now.product = Math.max(past.product, largestProduct[field]);
      if (this.opening) now.imbalance = Math.max(past.imbalance, this.largestResidual(field), applied[field]);
      const roundOff = ROUND_OFF * now.product;
      // A field that has never been out of balance has no scale to hold its round-off against.
      const noise = now.imbalance > 0 ? Math.min(roundOff, MOST_ROUND_OFF * now.imbalance) : roundOff;
      const unloaded = UNLOADED_SHARE * Math.max(past.reference, largestTerm[field]);
      return Math.max(applied[field], largestScale[field], unloaded, noise / this.tolerance, Number.MIN_VALUE);
    });
    this.opening = false;

    let worst = 0;
    for (let equation = 0; equation < residual.length; equation++) {
      const relative = Math.abs(residual[equation]) / references[fieldOf[unknownOf[equation]]];
      if (Number.isNaN(relative)) return Infinity;
      if (relative > worst) {
        worst = relative;
        this.worstUnknown = unknownOf[equation];
      }
    }
    return applied.every(Number.isFinite) ? worst : Infinity;
  }

  private largestResidual(field: number): number {
    const { unknownOf } = this.reduction;
    return this.residual.reduce(
      (largest, value, equation) =>
        this.fieldOf[unknownOf[equation]] === field ? Math.max(largest, Math.abs(value)) : largest,
      0,
    );
  }
}
