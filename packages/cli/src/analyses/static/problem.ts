import { bar, type DerivedField, type Material, type StaticProblem } from '@asterion/fem';
import { InputError, within } from '@asterion/kernel';
import type { Context } from '../../analysis.ts';
import { withKinematics } from '../../schemas/kinematics.ts';
import { createLaw } from '../../schemas/material.ts';
import { loadMesh } from '../../schemas/mesh.ts';
import { conditionsOf } from './conditions.ts';
import { crackingFields } from './cracking.ts';
import { loadFormulation } from './formulations.ts';
import { heatingOf } from './heating.ts';
import type { StaticStudy } from './schema/index.ts';
import { shellOf } from './shells.ts';

export const formulationsOf = ({ materials, formulation = 'displacement' }: StaticStudy): string[] =>
  materials.map((material) => material.formulation ?? formulation);

/** Puts objects in the place of the names of files, laws and formulations; the rest of the study passes as it is. */
export async function problemOf(study: StaticStudy, context: Context): Promise<StaticProblem> {
  const materials: Material[] = [];
  for (const [i, entry] of study.materials.entries()) {
    const { group, formulation: _, kinematics = study.kinematics, quadrature, initialStress, area, ...rest } = entry;
    const { thickness: _thickness, layers: _layers, barDirection: _barDirection, ...own } = rest;
    const { LONG_CARA = study.characteristicLength, characteristicLength = LONG_CARA, ...card } = own;
    const law = await withKinematics(await createLaw(card, ['materials', i], context), kinematics, [
      'materials',
      i,
      'law',
    ]);
    const formulation =
      area === undefined
        ? (shellOf(study, i) ?? (await loadFormulation(formulationsOf(study)[i], { ...study, characteristicLength })))
        : within(['materials', i], () => bar({ area }));
    materials.push({ group, law, formulation, quadrature, initialStress });
  }
  const mesh = await loadMesh(study.mesh, ['mesh'], context);
  return {
    ...study,
    ...(study.model === 'shell'
      ? {
          model: '3d',
          formulation: materials.find((_, i) => study.materials[i].area === undefined)?.formulation,
          thickness: undefined,
          planeStress: undefined,
        }
      : { model: study.model, formulation: undefined }),
    mesh,
    materials,
    ...(await conditionsOf(study, mesh, context)),
    ...heatingOf(study, mesh),
    derivedFields: [...crackingFields(materials), ...(await derivedFieldsOf(study, materials))],
  };
}

async function derivedFieldsOf(
  { localisation, model }: StaticStudy,
  materials: readonly Material[],
): Promise<DerivedField[]> {
  if (!localisation) return [];
  if (!materials.some(({ law }) => law.rateTangent)) {
    throw new InputError("Rice's indicator needs a law with a rate tangent, such as drucker-prager, in small strain.", {
      path: ['localisation'],
    });
  }
  const { localisationField } = await import('@asterion/laws-drucker-prager/localisation');
  return [localisationField(model === '3d' ? 3 : 2)];
}
