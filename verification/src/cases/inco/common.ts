import type { Solution } from '@asterion/fem';
import type { Values } from '../../case.ts';
import { withRegressions } from '../../values.ts';

export const TIGHT = { tolerance: 1e-9 };

export const upstream = (name: string) => ({
  name,
  package: 'elements-inco',
  source: `Code_Aster test ${name.replace('-gen', '')}`,
});

export const GENERATED = "A generated mesh stands for Code_Aster's; the tolerances were measured on it.";

const COLUMNS = {
  dx: 'ux',
  dy: 'uy',
  sixx: 'sig_xx',
  siyy: 'sig_yy',
  sizz: 'sig_zz',
  sixy: 'sig_xy',
  pres: 'pressure',
  gonf: 'swelling',
};

/** Nodal values under Code_Aster's names, as `sixx.a`. */
export function valuesAt(solution: Solution, points: Readonly<Record<string, readonly number[]>>): Values {
  const known = solution.fields.flatMap(({ columns }) => columns);
  const values: Record<string, number> = {};
  for (const [point, at] of Object.entries(points)) {
    for (const [name, value] of Object.entries(COLUMNS)) {
      if (known.includes(value)) values[`${name}.${point}`] = solution.probe({ value, at });
    }
    values[`trsig.${point}`] = values[`sixx.${point}`] + values[`siyy.${point}`] + values[`sizz.${point}`];
  }
  return withRegressions(values);
}
