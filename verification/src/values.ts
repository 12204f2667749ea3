import type { Values } from './case.ts';

/** Code_Aster's regression values, named `….nr`, are references for the same quantities. */
export const withRegressions = (values: Values): Values =>
  Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => [
      [name, value],
      [`${name}.nr`, value],
    ]),
  );

export const prefixed = (prefix: string, values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${prefix}.${name}`, value]));

/** A history from zero at time 0 to `value` at time `end`. */
export const ramp = (value: number, end = 1) =>
  [
    [0, 0],
    [end, value],
  ] as const;

/** Each value as `NAME.SUFFIX`. */
export const suffixed = (values: Values, suffix: string): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${name}.${suffix}`, value]));
