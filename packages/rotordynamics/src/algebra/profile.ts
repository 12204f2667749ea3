import { addScaled, dot } from '@asterion/kernel/vectors';
import type { Gauge } from './gauge.ts';

/**
 * Row i and column i hold entries from `first[i]` to the diagonal. A shaft gives a narrow band, and each support or
 * crack, numbered after it, one long row; elimination fills nothing outside, so its cost is linear in the elements.
 */
export class Profile {
  readonly size: number;
  readonly first: Int32Array;
  /** For j < i, entry (i, j) is stored at lower[i] + j and entry (j, i) at upper[i] + j. Entry (i, i) is at i. */
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  readonly length: number;

  constructor(first: Int32Array) {
    this.size = first.length;
    this.first = first;
    this.lower = new Int32Array(this.size);
    this.upper = new Int32Array(this.size);
    let next = this.size;
    for (let i = 0; i < this.size; i++) {
      this.lower[i] = next - first[i];
      this.upper[i] = this.lower[i] + i - first[i];
      next += 2 * (i - first[i]);
    }
    this.length = next;
  }

  placeOf(i: number, j: number): number {
    if (i === j) return i;
    return i > j ? this.lower[i] + j : this.upper[j] + i;
  }

  /** The profile of the rows and columns from `from` up to `to`. */
  block(from: number, to: number): Profile {
    return new Profile(this.first.slice(from, to).map((column) => Math.max(column - from, 0)));
  }
}

/** A pivot this much below its diagonal entry is the round-off of a zero. */
const SINGULAR = 1e-12;

/** A square matrix, or after `factorize` its factors L·U. */
export class ProfileMatrix {
  readonly profile: Profile;
  readonly values: Float64Array;

  constructor(profile: Profile) {
    this.profile = profile;
    this.values = new Float64Array(profile.length);
  }

  copy(): ProfileMatrix {
    return new ProfileMatrix(this.profile).assign(this);
  }

  assign(other: ProfileMatrix): this {
    this.values.set(other.values);
    return this;
  }

  add(factor: number, other: ProfileMatrix): this {
    if (factor !== 0) addScaled(this.values, factor, other.values);
    return this;
  }

  /** Adds value·rowᵀ·column. */
  addDyad(row: Gauge, column: Gauge, value: number): void {
    if (value === 0) return;
    for (let r = 0; r < row.indices.length; r++) {
      const factor = value * row.weights[r];
      for (let c = 0; c < column.indices.length; c++) {
        this.values[this.profile.placeOf(row.indices[r], column.indices[c])] += factor * column.weights[c];
      }
    }
  }

  /** Becomes (A + Aᵀ)/2. */
  symmetrise(): this {
    const { size, first, lower, upper } = this.profile;
    const { values: a } = this;
    for (let i = 0; i < size; i++) {
      for (let j = first[i]; j < i; j++) a[lower[i] + j] = a[upper[i] + j] = (a[lower[i] + j] + a[upper[i] + j]) / 2;
    }
    return this;
  }

  /** Cuts unknowns off from the others, leaving `diagonal` in their equations. */
  isolate(unknowns: readonly number[], diagonal: number): this {
    const { size, first, lower, upper } = this.profile;
    const isCut = new Set(unknowns);
    for (let i = 0; i < size; i++) {
      if (isCut.has(i)) this.values[i] = diagonal;
      for (let j = first[i]; j < i; j++) {
        if (isCut.has(i) || isCut.has(j)) this.values[lower[i] + j] = this.values[upper[i] + j] = 0;
      }
    }
    return this;
  }

  /** The square block that starts at unknown `from`, on a profile from `Profile.block`. */
  block(from: number, profile: Profile): ProfileMatrix {
    const block = new ProfileMatrix(profile);
    for (let i = 0; i < profile.size; i++) {
      block.values[i] = this.values[from + i];
      for (let j = profile.first[i]; j < i; j++) {
        block.values[profile.lower[i] + j] = this.values[this.profile.lower[from + i] + from + j];
        block.values[profile.upper[i] + j] = this.values[this.profile.upper[from + i] + from + j];
      }
    }
    return block;
  }

  /** Bᵀ·A·B, on a full profile. */
  project(basis: readonly Float64Array[], profile: Profile): ProfileMatrix {
    const projected = new ProfileMatrix(profile);
    if (this.values.every((value) => value === 0)) return projected;
    basis.forEach((column, j) => {
      const image = this.times(column);
      for (let i = 0; i < basis.length; i++) projected.values[profile.placeOf(i, j)] = dot(basis[i], image);
    });
    return projected;
  }

  times(x: Float64Array): Float64Array {
    const y = new Float64Array(x.length);
    this.multiply(x, y);
    return y;
  }

  /** y = A·x */
  multiply(x: Float64Array, y: Float64Array): void {
    const { size, first, lower, upper } = this.profile;
    const { values: a } = this;
    for (let i = 0; i < size; i++) {
      const row = lower[i];
      const column = upper[i];
      const xi = x[i];
      let sum = a[i] * xi;
      for (let j = first[i]; j < i; j++) {
        sum += a[row + j] * x[j];
        y[j] += a[column + j] * xi;
      }
      y[i] = sum;
    }
  }

  /** In place, without exchanges. A symmetric matrix is `positive` if and only if it is positive definite. */
  factorize(): 'positive' | 'indefinite' | 'singular' {
    const { size, first, lower, upper } = this.profile;
    const { values: a } = this;
    let isPositive = true;
    let isRegular = true;
    for (let i = 0; i < size; i++) {
      const row = lower[i];
      const column = upper[i];
      let pivot = a[i];
      for (let j = first[i]; j < i; j++) {
        let left = a[row + j];
        let above = a[column + j];
        for (let k = Math.max(first[i], first[j]); k < j; k++) {
          left -= a[row + k] * a[upper[j] + k];
          above -= a[lower[j] + k] * a[column + k];
        }
        a[row + j] = left /= a[j];
        a[column + j] = above;
        pivot -= left * above;
      }
      isRegular &&= Math.abs(pivot) > SINGULAR * Math.abs(a[i]);
      isPositive &&= pivot > 0;
      a[i] = pivot;
    }
    if (!isRegular) return 'singular';
    return isPositive ? 'positive' : 'indefinite';
  }

  /** With the factors. The two vectors may be one. */
  solve(rhs: Float64Array, x: Float64Array): void {
    const { size, first, lower, upper } = this.profile;
    const { values: a } = this;
    for (let i = 0; i < size; i++) {
      let sum = rhs[i];
      for (let j = first[i], row = lower[i]; j < i; j++) sum -= a[row + j] * x[j];
      x[i] = sum;
    }
    for (let i = size - 1; i >= 0; i--) {
      const xi = x[i] / a[i];
      x[i] = xi;
      for (let j = first[i], column = upper[i]; j < i; j++) x[j] -= a[column + j] * xi;
    }
  }
}
