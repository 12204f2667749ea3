import type { Values } from './case.ts';

/** Each value as `PREFIX.NAME`. */
export const prefixed = (prefix: string, values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${prefix}.${name}`, value]));

/** Each value as `NAME.SUFFIX`. */
export const suffixed = (values: Values, suffix: string): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${name}.${suffix}`, value]));

/** Code_Aster's regression values, named `….nr`, are references for the same quantities. */
export const withRegressions = (values: Values): Values => ({ ...suffixed(values, 'nr'), ...values });

/** A history from zero at time 0 to `value` at time `end`. */
export const ramp = (value: number, end = 1) =>
  [
    [0, 0],
    [end, value],
  ] as const;
