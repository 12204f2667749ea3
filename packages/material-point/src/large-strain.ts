import { Deformation } from '@asterion/finite-strain';
import {
  COMPONENTS,
  componentsOf,
  historyFunction,
  InputError,
  instantsOf,
  tensor,
  unknownName,
  within,
} from '@asterion/kernel';
import { GRADIENT_COMPONENTS, type PointProblem } from './problem.ts';

const EXCLUDED = ['strain', 'stress', 'relations', 'cycles', 'initialStrain'] as const;

/**
 * A path given by its displacement gradient, as one in the law's own Green-Lagrange strain, with the function that
 * turns a row of its history to true strain and Cauchy stress.
 */
export function gradientPath(problem: PointProblem): { problem: PointProblem; toTrue(row: number[]): void } {
  const { displacementGradient: given = {}, law } = problem;
  const refuse = (message: string, ...keys: string[]) =>
    new InputError(message, { path: ['displacementGradient', ...keys] });
  if (!law.traits.finiteStrain)
    throw refuse('A displacement gradient needs large strain: set kinematics, or impose the strain.');
  for (const key of EXCLUDED.filter((key) => problem[key] !== undefined)) {
    throw refuse(`The displacement gradient fixes the whole path: remove it, or "${key}".`);
  }
  for (const key of Object.keys(given).filter((key) => !GRADIENT_COMPONENTS.some((name) => name === key))) {
    throw refuse(unknownName('component', key, GRADIENT_COMPONENTS), key);
  }
  const histories = GRADIENT_COMPONENTS.map((name) =>
    within(['displacementGradient', name], () => historyFunction(given[name] ?? 0)),
  );
  const deformation = new Deformation();
  const deformAt = (time: number) => {
    deformation.gradient.set(histories.map((history) => history.at(time)));
    deformation.update();
    if (!(deformation.J > 0))
      throw refuse(`At time ${time} the material is turned inside out: det F = ${deformation.J}.`);
  };

  const scratch = tensor();
  const instants = [...new Set([0, ...within(['times'], () => instantsOf(problem.times))])];
  const strains = instants.map((time) => {
    deformAt(time);
    deformation.greenStrain(scratch);
    return componentsOf(scratch);
  });
  const strain = Object.fromEntries(
    COMPONENTS.map((name) => [name, instants.map((time, i) => [time, strains[i][name]] as const)]),
  );
  return {
    problem: { ...problem, strain },
    toTrue(row) {
      deformAt(row[0]);
      deformation.cauchyStress(tensor(Object.fromEntries(COMPONENTS.map((name, i) => [name, row[7 + i]]))), scratch);
      row.splice(7, 6, ...Object.values(componentsOf(scratch)));
      deformation.logarithmicStrain(scratch);
      row.splice(1, 6, ...Object.values(componentsOf(scratch)));
    },
  };
}
