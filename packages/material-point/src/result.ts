import { COMPONENTS, InputError, type Law, mandelFactor, type Step, stateColumns, unknownName } from '@asterion/kernel';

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

  constructor(law: Law) {
    const state = stateColumns(law.stateVariables);
    const tensors = ['eps', 'sig'].flatMap((prefix) => COMPONENTS.map((component) => `${prefix}_${component}`));
    this.columns = ['time', ...tensors, ...state.map(({ name }) => name)];
    this.factors = state.map(({ factor }) => factor);
  }

  /** Records the start of `step`. */
  add(time: number, { strain, stress, state }: Step): void {
    const row = [time];
    for (let i = 0; i < 6; i++) row.push(strain[i] / mandelFactor(i));
    for (let i = 0; i < 6; i++) row.push(stress[i] / mandelFactor(i));
    for (let i = 0; i < state.length; i++) row.push(state[i] / this.factors[i]);
    this.rows.push(row);
  }

  column(name: string): number[] {
    const index = this.columns.indexOf(name);
    if (index < 0) throw new InputError(unknownName('column', name, this.columns));
    return this.rows.map((row) => row[index]);
  }
}
