import { type History, historyFunction, InputError, type TabulatedFunction, within } from '@asterion/kernel';
import { linearForm } from '../constraints/relations.ts';
import type { Structure } from '../model/structure.ts';
import type { Control, StaticProblem } from '../problem.ts';
import { arcLengthControl } from './arc-length.ts';
import type { ControlEquation } from './equation.ts';
import { linearControl } from './linear.ts';
import { damageControl, strainControl } from './pointwise.ts';

export interface LoadControl {
  readonly equation: ControlEquation;
  readonly initial: number;
  readonly min: number;
  readonly max: number;
}

const KINDS = ['terms', 'work', 'arcLength', 'strain', 'damage'] as const;

export function createControl(
  structure: Structure,
  problem: StaticProblem,
  instants: readonly number[],
): LoadControl | undefined {
  const { control, loads = [], supports = [] } = problem;
  const isDriven = [...loads, ...supports].some(({ controlled }) => controlled);
  if (!control && !isDriven) return undefined;
  return within(['control'], () => {
    if (!control)
      throw new InputError('A load or support is marked "controlled": add the "control" that fixes its factor.');
    if (!isDriven) throw new InputError('Mark the loads or supports that the control scales with "controlled: true".');
    const { initialLoadFactor: initial = 0, minLoadFactor: min = -Infinity, maxLoadFactor: max = Infinity } = control;
    if (!(min < max && Number.isFinite(initial))) {
      throw new InputError('minLoadFactor must be below maxLoadFactor, and initialLoadFactor finite.');
    }
    return { equation: equationOf(structure, control, instants), initial, min, max };
  });
}

function equationOf(structure: Structure, control: Control, instants: readonly number[]): ControlEquation {
  const { terms, equals, work, arcLength, strain, damage } = control;
  if (
    KINDS.filter((kind) => control[kind] !== undefined).length !== 1 ||
    (terms === undefined) !== (equals === undefined)
  ) {
    throw new InputError(`A control takes exactly one of ${KINDS.join(', ')}; terms go with "equals".`);
  }
  const history = (key: keyof Control, given: History = 0) => within([key], () => historyFunction(given));
  const rising = (key: keyof Control, given?: History) =>
    within([key], () => checkRising(historyFunction(given ?? 0), instants));
  if (terms) {
    const { unknowns, factors } = linearForm(structure, terms);
    const vector = new Float64Array(structure.numbering.size);
    for (const [i, unknown] of unknowns.entries()) vector[unknown] += factors[i];
    return linearControl(() => vector, history('equals', equals));
  }
  if (work !== undefined) {
    const rest = new Float64Array(structure.numbering.size);
    return linearControl((loading) => loading.controlledForces(rest), history('work', work));
  }
  if (strain !== undefined) return strainControl(structure, rising('strain', strain));
  if (damage !== undefined) return damageControl(structure, rising('damage', damage));
  return arcLengthControl(structure, rising('arcLength', arcLength));
}

function checkRising(history: TabulatedFunction, instants: readonly number[]): TabulatedFunction {
  const flat = instants.find((time, i) => time > 0 && !(history.at(time) > history.at(instants[i - 1] ?? 0)));
  if (flat === undefined) return history;
  throw new InputError(
    `This history must rise in every step, but does not before time ${flat}: write [[0, 0], [end, total]].`,
  );
}
