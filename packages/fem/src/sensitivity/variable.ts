import { differentiateLaw, InputError, parameterName, type StepDerivative, unknownName } from '@asterion/kernel';
import type { Load, Sensitivity, StaticProblem } from '../problem.ts';

/** What a sensitivity varies. */
export interface Variable {
  readonly name: string;
  /** The derivative of each material's step. */
  readonly steps: readonly StepDerivative[];
  /** The loads that it multiplies. */
  readonly loads: readonly Load[];
}

export function resolveVariable({ materials, loads = [] }: StaticProblem, given: string | Sensitivity): Variable {
  const {
    parameter,
    group,
    load,
    name = parameter ?? load,
  }: Sensitivity = typeof given === 'string' ? { parameter: given } : given;
  if (
    name === undefined ||
    (parameter === undefined) === (load === undefined) ||
    (load !== undefined && group !== undefined)
  ) {
    throw new InputError('A sensitivity takes either "parameter", with or without "group", or "load".');
  }
  const varied = loads.filter((candidate) => load !== undefined && candidate.name === load);
  if (load !== undefined && varied.length === 0) {
    const message = unknownName(
      'load',
      load,
      loads.flatMap((candidate) => candidate.name ?? []),
    );
    throw new InputError(`${message} A load gets its name from the key "name".`, { path: ['load'] });
  }
  if (group !== undefined && !materials.some((material) => material.group === group)) {
    const groups = materials.flatMap((material) => material.group ?? []);
    throw new InputError(unknownName('group of a material', group, groups), { path: ['group'] });
  }
  const steps = materials.map(({ law, group: own }) => {
    if (parameter === undefined || (group !== undefined && group !== own)) return differentiateLaw(law);
    if (parameterName(law.definition.parameters, parameter) === 'density') {
      throw new InputError('The density acts through gravity alone: name that load, and ask for its sensitivity.');
    }
    return differentiateLaw(law, parameter);
  });
  return { name, steps, loads: varied };
}
