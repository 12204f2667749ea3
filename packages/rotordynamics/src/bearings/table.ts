import { checkedNumber, TabulatedFunction } from '@asterion/kernel';
import { checkIncreasing, refusal } from '../checks.ts';
import { COEFFICIENTS, type Coefficients } from '../description.ts';
import { RPM } from '../sweep.ts';

/** The eight coefficients at a speed in rad/s, in a buffer that the next call overwrites. */
export type CoefficientTable = (speed: number) => Float64Array;

/** Linear between the speeds of the table, and constant beyond them. */
export function coefficientTable(given: Coefficients): CoefficientTable {
  const speeds = (given.rpm ?? []).map((rpm) => checkedNumber(rpm, 'rpm'));
  checkIncreasing(speeds, 'rpm');
  const functions = COEFFICIENTS.map((name) => {
    const values = given[name] ?? 0;
    if (typeof values !== 'object') return TabulatedFunction.constant(checkedNumber(values, name));
    if (values.length !== speeds.length || speeds.length === 0) {
      const message = `${name} lists ${values.length} values and rpm ${speeds.length}: give one value for each speed.`;
      throw refusal(message, name);
    }
    const points = values.map((value, i) => [speeds[i] * RPM, checkedNumber(value, name)] as const);
    return new TabulatedFunction(points, { variable: 'speed', outside: 'constant' });
  });
  const out = new Float64Array(COEFFICIENTS.length);
  return (speed) => {
    for (let k = 0; k < out.length; k++) out[k] = functions[k].at(speed);
    return out;
  };
}
