import type { Gauge } from './gauge.ts';
import { Profile, ProfileMatrix } from './profile.ts';

interface Contribution {
  readonly rows: readonly Gauge[];
  readonly columns: readonly Gauge[];
  readonly entries: ArrayLike<number>;
  readonly factor: number;
}

/** Gathers the contributions to several named matrices, which then share one profile. */
export class Assembler<Name extends string> {
  readonly #first: Int32Array;
  readonly #contributions = new Map<Name, Contribution[]>();

  constructor(size: number) {
    this.#first = new Int32Array(size).map((_, i) => i);
  }

  /** Makes room for entries between any two of these gauges. */
  couple(gauges: readonly Gauge[]): void {
    let least = Infinity;
    for (const { indices } of gauges) for (const i of indices) least = Math.min(least, i);
    for (const { indices } of gauges) for (const i of indices) this.#first[i] = Math.min(this.#first[i], least);
  }

  /** Adds factor·rowsᵀ·entries·columns, the entries being listed by rows. The gauges must have been coupled. */
  add(name: Name, factor: number, entries: ArrayLike<number>, rows: readonly Gauge[], columns = rows): void {
    if (factor === 0) return;
    const list = this.#contributions.get(name) ?? [];
    this.#contributions.set(name, list);
    list.push({ rows, columns, entries, factor });
  }

  finish(): { profile: Profile; matrix(name: Name): ProfileMatrix } {
    const profile = new Profile(this.#first);
    const matrix = (name: Name) => {
      const sum = new ProfileMatrix(profile);
      for (const { rows, columns, entries, factor } of this.#contributions.get(name) ?? []) {
        for (let r = 0, at = 0; r < rows.length; r++) {
          for (const column of columns) sum.addDyad(rows[r], column, factor * entries[at++]);
        }
      }
      return sum;
    };
    return { profile, matrix };
  }
}
