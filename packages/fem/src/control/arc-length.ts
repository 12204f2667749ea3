import type { TabulatedFunction } from '@asterion/kernel';
import { difference } from '@asterion/kernel/vectors';
import type { Domain } from '../model/structure.ts';
import type { ControlEquation } from './equation.ts';

/** Crisfield's cylindrical arc length: the root mean square of the nodal displacements of a step is given. */
export function arcLengthControl({ numbering, dimension }: Domain, history: TabulatedFunction): ControlEquation {
  const field = numbering.fields.indexOf('displacement');
  const nodes = numbering.fieldOf.filter((own) => own === field).length / dimension;
  const product = (a: Float64Array, b: Float64Array) =>
    a.reduce((sum, value, i) => (numbering.fieldOf[i] === field ? sum + value * b[i] : sum), 0) / nodes;

  return {
    linear: false,
    predictable: true,
    forStep({ state, time, lastIncrement }) {
      const advance = history.at(time) - history.at(state.time);
      let heading = lastIncrement;
      return {
        advance,
        roots({ base, direction }) {
          const offset = difference(base, state.values);
          const [a, b, c] = [
            product(direction, direction),
            product(direction, offset),
            product(offset, offset) - advance ** 2,
          ];
          // Of the two roots, the one that goes on as the path was heading; at first, the one that raises the load.
          const sign = heading && product(direction, heading) < 0 ? -1 : 1;
          const root = (-b + sign * Math.sqrt(b * b - a * c)) / a;
          heading = offset.map((value, i) => value + root * direction[i]);
          return [root];
        },
      };
    },
  };
}
