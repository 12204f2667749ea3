import type { Material, StaticProblem } from '@asterion/fem';
import type { Context } from '../../analysis.ts';
import { createLaw } from '../../schemas/material.ts';
import { loadMesh } from '../../schemas/mesh.ts';
import { loadFormulation } from './formulations.ts';
import type { StaticStudy } from './schema/index.ts';

/** Puts objects in the place of the names of files, laws and formulations; the rest of the study passes as it is. */
export async function problemOf(study: StaticStudy, context: Context): Promise<StaticProblem> {
  const { output: _output, report: _report, formulation: common, ...problem } = study;
  const materials: Material[] = [];
  for (const [i, { group, formulation = common, quadrature, initialStress, ...card }] of study.materials.entries()) {
    const law = await createLaw(card, ['materials', i], context);
    materials.push({ group, law, formulation: await loadFormulation(formulation), quadrature, initialStress });
  }
  const mesh = await loadMesh(study.mesh, ['mesh'], context);
  return { ...problem, mesh, materials };
}
