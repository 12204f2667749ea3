import { COMPONENTS, InputError, type Law, mandelFactor, type Step, stateColumns, unknownName } from '@asterion/kernel';
import type { PointDerivative } from './derivative.ts';

/** The history of a point, as far as the material could follow its path. */
export interface PointResult {
  readonly status: 'done' | 'failed';
  /** The time and load at which a failed run stopped; the last row is then the state reached. */
  readonly failure?: string;
  readonly warnings: readonly string[];
  /** time, eps_xx … eps_yz, sig_xx … sig_yz, then the state variables; a row for time 0 and for each instant. */
  readonly history: { readonly columns: readonly string[]; readonly rows: readonly (readonly number[])[] };
  readonly summary: { readonly steps: number; readonly iterations: number; readonly cuts: number };
  column(name: string): number[];
}

/** The history, in plain components. */
export class Recorder {
  readonly columns: string[];
  readonly rows: number[][] = [];
  private readonly factors: number[];
  /** The places, after time, of the columns that have derivatives. */
  private readonly smooth: number[];
  private readonly derivatives: readonly PointDerivative[];

  constructor(law: Law, derivatives: readonly PointDerivative[]) {
    const state = stateColumns(law.stateVariables);
    const tensors = ['eps', 'sig'].flatMap((prefix) => COMPONENTS.map((component) => `${prefix}_${component}`));
    const names = [...tensors, ...state.map(({ name }) => name)];
    this.factors = [...tensors.map((_, i) => mandelFactor(i % 6)), ...state.map(({ factor }) => factor)];
    this.smooth = [...names.keys()].filter((i) => state[i - tensors.length]?.variable.kind !== 'flag');
    this.derivatives = derivatives;
    this.columns = [
      'time',
      ...names,
      ...derivatives.flatMap(({ name }) => this.smooth.map((i) => `d_${names[i]}_d_${name}`)),
    ];
  }

  /** Records the start of `step`. */
  add(time: number, step: Step): void {
    const row = [time, ...this.plain(step)];
    for (const { variation } of this.derivatives) {
      const values = this.plain(variation);
      row.push(...this.smooth.map((i) => values[i]));
    }
    this.rows.push(row);
  }

  private plain({ strain, stress, state }: Step): number[] {
    return this.factors.map((factor, i) => (i < 6 ? strain[i] : i < 12 ? stress[i - 6] : state[i - 12]) / factor);
  }

  column(name: string): number[] {
    const index = this.columns.indexOf(name);
    if (index < 0) throw new InputError(unknownName('column', name, this.columns));
    return this.rows.map((row) => row[index]);
  }
}
