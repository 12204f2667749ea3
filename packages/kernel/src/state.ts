import type { Dimension } from './parameters.ts';
import { COMPONENTS, mandelFactor } from './tensor.ts';

/** One entry of a law's state. The state array holds the entries in order; all start at zero. */
export interface StateVariable {
  readonly name: string;
  readonly meaning: string;
  /** A tensor takes six places, as a Mandel vector. A flag is a whole number that names a regime. */
  readonly kind: 'scalar' | 'tensor' | 'flag';
  readonly dimension: Dimension;
  /** n of Code_Aster's Vn; for a tensor, that of its first component. */
  readonly asterNumber?: number;
}

/** One place of the state array, as results show it. */
export interface StateColumn {
  /** Such as `p` or `alpha1_xy`. */
  readonly name: string;
  /** Stored value over shown value. */
  readonly factor: number;
  readonly variable: StateVariable;
}

export function stateColumns(variables: readonly StateVariable[]): StateColumn[] {
  return variables.flatMap((variable) =>
    variable.kind === 'tensor'
      ? COMPONENTS.map((component, i) => ({ name: `${variable.name}_${component}`, factor: mandelFactor(i), variable }))
      : [{ name: variable.name, factor: 1, variable }],
  );
}

export const stateSize = (variables: readonly StateVariable[]): number => stateColumns(variables).length;
