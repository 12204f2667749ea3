import { cellForces, shell } from '@asterion/elements-shell';
import type { Material } from '@asterion/fem';
import { InputError } from '@asterion/kernel';
import { cellLabel, groupCells, type Mesh } from '@asterion/mesh';
import type { StartRecorder } from './recorder.ts';
import type { StaticStudy } from './schema/index.ts';

type Shells = Pick<StaticStudy, 'materials' | 'thickness'>;

/** The shell elements of one material; undefined in any other model. */
export function shellOf(study: StaticStudy, index: number): Material['formulation'] {
  const material = study.materials[index];
  if (study.model !== 'shell') {
    const own = (['thickness', 'layers', 'barDirection'] as const).find((key) => material[key] !== undefined);
    const key = own ?? (['layers', 'barDirection'] as const).find((name) => study[name] !== undefined);
    if (!key) return undefined;
    throw new InputError(`Here ${key} belongs to the model shell: choose it, or remove this key.`, {
      path: own ? ['materials', index, key] : [key],
    });
  }
  const { thickness = study.thickness, layers = study.layers, barDirection = study.barDirection } = material;
  if ((material.formulation ?? study.formulation ?? 'displacement') !== 'displacement')
    throw new InputError('The model shell has its own elements: remove the formulation.', { path: ['model'] });
  if (thickness === undefined)
    throw new InputError('A shell needs a thickness: give one for the study, or for this material.', {
      path: ['materials', index],
    });
  return shell({ thickness, layers, barDirection, planeStress: study.planeStress });
}

export function thicknessByCell({ materials, thickness }: Shells, mesh: Mesh): (cell: number) => number | undefined {
  const cells = materials.map(({ group }) => (group === undefined ? undefined : new Set(groupCells(mesh, group))));
  return (cell) => materials.find((_, i) => cells[i]?.has(cell) ?? true)?.thickness ?? thickness;
}

/** The table `forces` of the last state, in the form that a reinforcement study reads. */
export const shellForces: StartRecorder = (study, solution, context) => ({
  finish({ failure }) {
    if (study.model !== 'shell' || failure) return;
    const thicknessOf = thicknessByCell(study, solution.mesh);
    const table = context.table('forces', [
      'element',
      'x',
      'y',
      'z',
      'thickness',
      'nxx',
      'nyy',
      'nxy',
      'mxx',
      'myy',
      'mxy',
      'qx',
      'qy',
    ]);
    for (const { cell, centre, forces } of cellForces(solution))
      table.add([cellLabel(solution.mesh, cell), ...centre, thicknessOf(cell) ?? null, ...Object.values(forces)]);
  },
});
