import { InputError, within } from '@asterion/kernel';
import {
  type CellType,
  cellCount,
  cellLabel,
  cellNodes,
  cellTypeOf,
  groupCells,
  type Mesh,
  referenceCell,
} from '@asterion/mesh';
import { dimensionOf, type Elements, type Formulation, type PointOutput, type Region } from '../elements/contract.ts';
import { displacement } from '../elements/displacement.ts';
import { derivedOutput } from '../elements/point-outputs.ts';
import type { Sampling } from '../elements/sampling.ts';
import type { StaticProblem } from '../problem.ts';

/** A region with its elements. */
export interface Part {
  readonly region: Region;
  readonly formulation: Formulation;
  readonly elements: Elements;
  readonly sampling: Sampling;
  /** The elements' own, then the problem's derived fields. */
  readonly outputs: readonly PointOutput[];
  /** Its position among the problem's materials. */
  readonly material: number;
}

/** The cells of one type among those that share something. */
export type CellSet = Pick<Region, 'cellType' | 'cells' | 'nodes'>;

const allCells = (mesh: Mesh): Int32Array => Int32Array.from({ length: cellCount(mesh) }, (_, cell) => cell);

export const cellDimension = (mesh: Mesh, cell: number): number => referenceCell(cellTypeOf(mesh, cell)).dimension;

function splitByType(mesh: Mesh, cells: Iterable<number>): CellSet[] {
  const byType = new Map<CellType, number[]>();
  for (const cell of cells) {
    const type = cellTypeOf(mesh, cell);
    const list = byType.get(type) ?? [];
    byType.set(type, list);
    list.push(cell);
  }
  return [...byType].map(([cellType, list]) => {
    const { nodeCount } = referenceCell(cellType);
    const nodes = new Int32Array(list.length * nodeCount);
    for (const [i, cell] of list.entries()) nodes.set(cellNodes(mesh, cell), i * nodeCount);
    return { cellType, cells: Int32Array.from(list), nodes };
  });
}

/** The cells that each entry of `materials` covers. Every cell of the model's dimension must have exactly one. */
export function assignCells(
  mesh: Mesh,
  dimension: number,
  materials: readonly { readonly group?: string; readonly dimension: number }[],
): CellSet[][] {
  const owners = new Int32Array(cellCount(mesh)).fill(-1);
  const sets = materials.map(({ group, dimension }, index) =>
    within(['materials', index, 'group'], () => {
      const listed = group === undefined ? allCells(mesh) : groupCells(mesh, group);
      const cells = listed.filter((cell) => cellDimension(mesh, cell) === dimension);
      if (cells.length === 0) {
        throw new InputError(`The group "${group}" has no ${dimension}D cell: a material needs the cells of the body.`);
      }
      for (const cell of cells) {
        if (owners[cell] >= 0) {
          throw new InputError(
            `Cell ${cellLabel(mesh, cell)} already has material ${owners[cell] + 1}: use groups that do not overlap.`,
          );
        }
        owners[cell] = index;
      }
      return splitByType(mesh, cells);
    }),
  );
  const bare = allCells(mesh).filter((cell) => owners[cell] < 0 && cellDimension(mesh, cell) === dimension);
  if (bare.length > 0) throw noMaterial(mesh, bare);
  return sets;
}

function noMaterial(mesh: Mesh, bare: Int32Array): InputError {
  const groups = [...mesh.cellGroups].filter(([, cells]) => cells.includes(bare[0])).map(([name]) => `"${name}"`);
  const others = bare.length > 1 ? `, like ${bare.length - 1} more` : '';
  const mend = groups.length > 0 ? `Add one for the group ${groups.join(' or ')}` : 'Put it in a group that has one';
  return new InputError(`Cell ${cellLabel(mesh, bare[0])} has no material${others}. ${mend}.`, { path: ['materials'] });
}

/** The dimension of the cells that make the body. */
export const bodyDimension = ({ formulation, model, materials }: StaticProblem): number =>
  Math.max(...materials.map((material) => (material.formulation ?? formulation)?.cellDimension ?? dimensionOf(model)));

export function createParts(problem: StaticProblem, mesh: Mesh): Part[] {
  const { model, thickness = 1, materials, derivedFields = [] } = problem;
  const formulations = materials.map(
    (material): Formulation => material.formulation ?? problem.formulation ?? displacement(),
  );
  const sets = assignCells(
    mesh,
    bodyDimension(problem),
    materials.map(({ group }, i) => ({ group, dimension: formulations[i].cellDimension ?? dimensionOf(model) })),
  );
  return materials.flatMap(({ law, initialStress, quadrature = problem.quadrature ?? 'full' }, material) =>
    sets[material].map((set) => {
      const region: Region = { ...set, mesh, model, thickness, quadrature, law, initialStress };
      const formulation = formulations[material];
      const elements = within(['materials', material], () => formulation.createElements(region));
      const derived = derivedFields.map((field) => derivedOutput(elements.points, field));
      return {
        region,
        formulation,
        elements,
        sampling: elements.points.sampling,
        outputs: [...elements.outputs, ...derived],
        material,
      };
    }),
  );
}
