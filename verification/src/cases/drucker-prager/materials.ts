import type { PointProblem } from '@asterion/material-point';
import type { Values } from '../../case.ts';
import { driven } from '../../point.ts';
import { withRegressions } from '../../values.ts';

const ROCK = { E: 5.8e9, NU: 0.3, ALPHA: 0.33, SY: 2.57e6, P_ULTM: 0.01 };
export const LINEAR = { ...ROCK, H: -2e8 };
export const PARABOLIC = { ...ROCK, SY_ULTM: 0.57e6 };
export const DILATANT = { ...PARABOLIC, DILAT: 0.2 };

export const CONFINEMENT = -2e6;
export const CONFINED = { xx: CONFINEMENT, yy: CONFINEMENT, zz: CONFINEMENT };

/** Every column of a point's history at every instant, as `sig_yy.t1.07`; the tables count time from `origin`. */
export function pointValues(problem: PointProblem, origin = 1): Values {
  const { history } = driven(problem);
  const nameOf = (column: string) =>
    column
      .replace(/^d_(.*)_d_(.*)$/, 'd$1.$2')
      .replace(/^(d?)p(\.|$)/, '$1v1$2')
      .replace('plastic_dilation', 'v2')
      .toLowerCase();
  const entries = history.rows.flatMap(([time, ...row]) =>
    row.map((value, i) => [`${nameOf(history.columns[i + 1])}.t${Number((origin + time).toFixed(6))}`, value]),
  );
  return withRegressions(Object.fromEntries(entries));
}
