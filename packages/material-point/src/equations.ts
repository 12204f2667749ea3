import {
  COMPONENTS,
  type Component,
  checkedNumber,
  type History,
  historyFunction,
  InputError,
  type InputPath,
  mandelFactor,
  type TabulatedFunction,
  type Tensor,
  type TensorComponents,
  tensor,
  unknownName,
  within,
} from '@asterion/kernel';
import type { PointProblem } from './problem.ts';

/** strain : ε + stress : σ = value(t), one of the six that govern the point. */
export interface Equation {
  readonly strain: Tensor;
  readonly stress: Tensor;
  readonly value: TabulatedFunction;
  /** Where its history is given; empty for a stress-free component. */
  readonly path: InputPath;
}

/** The components that `given` holds, once its keys are checked. */
function componentsIn(given: Partial<Record<Component, unknown>>, path: InputPath): Component[] {
  for (const key of Object.keys(given).filter((key) => !COMPONENTS.includes(key as Component))) {
    throw new InputError(unknownName('component', key, COMPONENTS), { path: [...path, key] });
  }
  return COMPONENTS.filter((component) => given[component] !== undefined);
}

export function checkedTensor(given: TensorComponents | undefined, path: InputPath): Tensor {
  for (const component of componentsIn(given ?? {}, path))
    within(path, () => checkedNumber(given?.[component], component));
  return tensor(given);
}

/** The tensor whose contraction with a Mandel vector weighs its plain components. */
const weights = (given: TensorComponents | undefined, path: InputPath): Tensor =>
  checkedTensor(given, path).map((value, i) => value / mandelFactor(i) ** 2);

function equation(strain: Tensor, stress: Tensor, history: History, path: InputPath): Equation {
  return { strain, stress, value: within(path, () => historyFunction(history)), path };
}

export function equationsOf({ strain = {}, stress = {}, relations = [] }: PointProblem): Equation[] {
  const [strained, stressed] = [componentsIn(strain, ['strain']), componentsIn(stress, ['stress'])];
  for (const component of stressed.filter((component) => strained.includes(component))) {
    const message = `The component ${component} is imposed in both strain and stress: keep one.`;
    throw new InputError(message, { path: ['stress', component] });
  }
  const related = relations.map(({ strain, stress, value = 0 }, i) => {
    const at = (key: string) => ['relations', i, key];
    const sides = [weights(strain, at('strain')), weights(stress, at('stress'))] as const;
    if (sides.some((side) => side.some(Boolean))) return equation(...sides, value, at('value'));
    throw new InputError('A relation needs a coefficient that is not zero.', { path: ['relations', i] });
  });

  const none = tensor();
  const governed: Component[] = [];
  const imposed = COMPONENTS.flatMap((component, i) => {
    const unit = weights({ [component]: 1 }, []);
    const [ofStrain, ofStress] = [strain[component], stress[component]];
    if (ofStrain !== undefined) return equation(unit, none, ofStrain, ['strain', component]);
    if (ofStress !== undefined) return equation(none, unit, ofStress, ['stress', component]);
    if (!related.some((relation) => relation.strain[i] !== 0 || relation.stress[i] !== 0))
      return equation(none, unit, 0, []);
    governed.push(component);
    return [];
  });
  if (governed.length !== related.length) {
    throw new InputError(
      `There are ${related.length} relation(s) for ${governed.length} component(s) that they name and that are not ` +
        `imposed (${governed.join(', ') || 'none'}). Give one relation for each such component.`,
      { path: ['relations'] },
    );
  }
  return [...imposed, ...related];
}
