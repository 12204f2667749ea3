import { checkedChoice, checkedNumber, InputError, rounded, within } from '@asterion/kernel';
import { type Mesh, meshDimension, orient } from '@asterion/mesh';
import type { Model, StaticProblem } from '../problem.ts';
import type { ThermalProblem } from '../thermal/problem.ts';
import { extentOf } from './nodes.ts';

const MODELS: readonly Model[] = ['3d', 'plane-strain', 'plane-stress', 'axisymmetric'];

/** Holds the mesh against the model, and returns it with its mirrored cells reoriented. */
export function checkMesh(
  { mesh, model, thickness, materials }: StaticProblem | ThermalProblem,
  dimension: number,
): { mesh: Mesh; warnings: string[] } {
  const refuse = (key: string, message: string) => new InputError(message, { path: [key] });
  checkedChoice(model, 'model', MODELS);
  if (materials.length === 0) throw refuse('materials', 'Give at least one material.');
  if (meshDimension(mesh) !== dimension) {
    throw refuse(
      'model',
      `This model needs ${dimension}D cells, but the mesh is ${meshDimension(mesh)}D. Choose another model, or save ` +
        'the cells of the body with the mesh (Gmsh saves only those in a physical group).',
    );
  }
  const { low, high, size } = extentOf(mesh);
  if (model !== '3d' && high[2] - low[2] > 1e-9 * size) {
    throw refuse(
      'model',
      `The model ${model} needs a mesh in the x-y plane, but z spans ${rounded(high[2] - low[2], 4)}.`,
    );
  }
  if (model === 'axisymmetric' && low[0] < -1e-9 * size) {
    throw refuse(
      'model',
      `In axisymmetry x is the radius, but the mesh reaches x = ${rounded(low[0], 4)}: move it to x ≥ 0.`,
    );
  }
  if (thickness !== undefined && !model.startsWith('plane')) {
    throw refuse('thickness', `Only a plane model has a thickness: remove it, or change the model from ${model}.`);
  }
  if (thickness !== undefined) checkedNumber(thickness, 'thickness', { above: 0 });
  const { mesh: oriented, reoriented } = within(['mesh'], () => orient(mesh));
  return { mesh: oriented, warnings: reoriented > 0 ? [`Reoriented ${reoriented} mirrored cell(s) of the mesh.`] : [] };
}
