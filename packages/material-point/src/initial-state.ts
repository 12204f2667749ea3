import {
  COMPONENTS,
  checkedNumber,
  createStep,
  InputError,
  type Step,
  stateColumns,
  unknownName,
  within,
} from '@asterion/kernel';
import { checkedTensor, type Equation } from './equations.ts';
import type { PointProblem } from './problem.ts';

/** The first step, starting from the problem's initial strain, stress and state. */
export function firstStep({ law, initialStrain, initialStress, initialState = {} }: PointProblem): Step {
  const step = createStep(law);
  step.strain.set(checkedTensor(initialStrain, ['initialStrain']));
  step.stress.set(checkedTensor(initialStress, ['initialStress']));
  if (law.traits.ignoresInitialStress && step.stress.some(Boolean)) {
    const message = `The law ${law.definition.name} takes no initial stress: impose a stress instead.`;
    throw new InputError(message, { path: ['initialStress'] });
  }
  const columns = stateColumns(law.stateVariables);
  const names = columns.map(({ name }) => name);
  for (const [name, value] of Object.entries(initialState)) {
    const index = names.indexOf(name);
    if (index < 0) throw new InputError(unknownName('state variable', name, names), { path: ['initialState', name] });
    step.state[index] = within(['initialState'], () => checkedNumber(value, name)) * columns[index].factor;
  }
  return step;
}

/** A confining stress that is not imposed as well is lost at once, which is seldom meant. */
export function releaseWarnings(equations: readonly Equation[], { stress }: Step): string[] {
  const free = equations.filter(({ path }) => path.length === 0);
  const released = COMPONENTS.filter((_, i) => stress[i] !== 0 && free.some((equation) => equation.stress[i] !== 0));
  if (released.length === 0) return [];
  return [
    `The initial stress in ${released.join(', ')} is released at time 0. To hold it, impose it under "stress" too.`,
  ];
}
