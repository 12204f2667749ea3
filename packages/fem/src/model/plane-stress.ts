import { InputError, type Law, within } from '@asterion/kernel';
import { planeStress } from '@asterion/plane-stress-deborst';
import type { Material, StaticProblem } from '../problem.ts';

/** The problem with each law in the form that its model needs. */
export function withModelLaws(problem: StaticProblem): StaticProblem {
  const { model, materials, planeStress: options } = problem;
  if (model !== 'plane-stress') {
    if (options)
      throw new InputError(`These settings have no use in the model ${model}: remove them.`, { path: ['planeStress'] });
    return problem;
  }
  function condensed(law: Law, i: number): Law {
    const unfit = law.traits.finiteStrain
      ? 'large strain'
      : law.traits.volume === 'constant' && 'an incompressible law';
    if (unfit)
      throw new InputError(`Plane stress is not offered with ${unfit}: use one layer of 3D cells.`, {
        path: ['materials', i],
      });
    return within(['planeStress'], () => planeStress(law, options));
  }
  // Bars condense their own section.
  const isBar = ({ formulation = problem.formulation }: Material) => formulation?.cellDimension === 1;
  return {
    ...problem,
    materials: materials.map((material, i) =>
      isBar(material) ? material : { ...material, law: condensed(material.law, i) },
    ),
  };
}
