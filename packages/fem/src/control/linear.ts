import type { TabulatedFunction } from '@asterion/kernel';
import { dot } from '@asterion/kernel/vectors';
import type { Loading } from '../loads/loads.ts';
import type { ControlEquation } from './equation.ts';

/** c · u = history(t) */
export function linearControl(
  factorsOf: (loading: Loading) => Float64Array,
  history: TabulatedFunction,
): ControlEquation {
  return {
    linear: true,
    predictable: true,
    forStep({ state, time, loading }) {
      const factors = factorsOf(loading);
      const target = history.at(time);
      const gap = target - dot(factors, state.values);
      return {
        // Once met, the equation leaves only round-off, which is no advance.
        advance: Math.abs(gap) > 1e-10 * Math.abs(target) ? gap : 0,
        roots: ({ base, direction }) => [(target - dot(factors, base)) / dot(factors, direction)],
      };
    },
  };
}
