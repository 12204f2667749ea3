import { type Dimension, type LawDefinition, type Parameters, stateColumns, within } from '@asterion/kernel';
import { drivePoint } from '@asterion/material-point';
import { isIncompressible, type Loading, loadingOf, PATHS, type Test } from './paths.ts';

export interface PointInput extends Test {
  readonly law: string;
  readonly material: Parameters;
}

export interface Quantity {
  /** As in the history of a study. */
  readonly name: string;
  readonly label: string;
  readonly dimension: Dimension;
  readonly values: readonly number[];
}

export interface PointOutput {
  readonly time: Quantity;
  readonly strain: Quantity;
  readonly stress: Quantity;
  /** The volume change, and the scalar state variables. */
  readonly others: readonly Quantity[];
  readonly failure: string | undefined;
  readonly warnings: readonly string[];
  /** What the `asterion` command takes to compute the same. */
  readonly study: Loading & { readonly analysis: string; readonly material: Parameters };
}

export function runPoint(definition: LawDefinition, input: PointInput): PointOutput {
  const law = within(['material'], () => definition.create(input.material));
  const loading = loadingOf(law, input);
  const { column, failure, warnings } = drivePoint({ law, ...loading });
  const quantity = (name: string, label: string, dimension: Dimension, values = column(name)): Quantity => ({
    name,
    label,
    dimension,
    values,
  });
  const { component } = PATHS[input.path];
  const [lateral, yy, zz] = ['sig_yy', 'eps_yy', 'eps_zz'].map(column);
  const scalars = stateColumns(law.stateVariables).filter(({ variable }) => variable.kind === 'scalar');
  return {
    time: quantity('time', 'Time', { time: 1 }),
    strain: quantity(`eps_${component}`, `Strain ε${component}`, {}),
    stress:
      isIncompressible(law) && component === 'xx'
        ? quantity(
            'sig_xx',
            'Stress σxx − σyy',
            { stress: 1 },
            column('sig_xx').map((axial, i) => axial - lateral[i]),
          )
        : quantity(`sig_${component}`, `Stress σ${component}`, { stress: 1 }),
    others: [
      quantity(
        'volume',
        'Volume change',
        {},
        column('eps_xx').map((xx, i) => xx + yy[i] + zz[i]),
      ),
      ...scalars.map(({ name, variable }) => quantity(name, name, variable.dimension)),
    ],
    failure,
    warnings: [...(law.warnings ?? []), ...warnings],
    study: { analysis: 'material-point', material: { law: definition.name, ...input.material }, ...loading },
  };
}
