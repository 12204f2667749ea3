import { InputError, type InputPath, within } from '@asterion/kernel';
import type { CellType } from './cell-types.ts';
import type { CellBlock, Labels, Mesh } from './mesh.ts';
import { referenceCell } from './reference-cell.ts';

/** The members of each group, by its name. */
export type GroupsInput = ReadonlyMap<string, ArrayLike<number>> | Readonly<Record<string, ArrayLike<number>>>;

/** A mesh as plain arrays. Nodes and cells are counted from 0, cells across the blocks. */
export interface MeshInput {
  /** x, y and z of each node in turn. */
  readonly coordinates: ArrayLike<number>;
  readonly blocks: readonly { readonly type: CellType; readonly nodes: ArrayLike<number> }[];
  readonly cellGroups?: GroupsInput;
  readonly nodeGroups?: GroupsInput;
  readonly nodeLabels?: Labels;
  readonly cellLabels?: Labels;
}

/** Checks plain arrays and copies them into a mesh. */
export function createMesh(input: MeshInput): Mesh {
  const coordinates = checkedCoordinates(input.coordinates);
  const nodes = coordinates.length / 3;
  const blocks: CellBlock[] = [];
  let cells = 0;
  for (const [index, { type, nodes: list }] of input.blocks.entries()) {
    const size = within(['blocks', index, 'type'], () => referenceCell(type).nodeCount);
    const path = ['blocks', index, 'nodes'];
    const count = list.length / size;
    if (!Number.isInteger(count)) {
      throw new InputError(`A ${type} has ${size} nodes, but ${list.length} is not a multiple of ${size}.`, { path });
    }
    if (count > 0) blocks.push({ type, firstCell: cells, count, nodes: checkedIndices(list, 'node', nodes, path) });
    cells += count;
  }
  if (cells === 0) throw new InputError('The mesh has no cells.', { path: ['blocks'] });
  return {
    coordinates,
    blocks,
    cellGroups: checkedGroups(input.cellGroups ?? {}, 'cell', cells),
    nodeGroups: checkedGroups(input.nodeGroups ?? {}, 'node', nodes),
    nodeLabels: checkedLabels(input.nodeLabels, 'node', nodes),
    cellLabels: checkedLabels(input.cellLabels, 'cell', cells),
  };
}

function checkedCoordinates(values: ArrayLike<number>): Float64Array {
  if (values.length % 3 !== 0) {
    throw new InputError(`Give three coordinates per node, with z = 0 in a plane; there are ${values.length}.`, {
      path: ['coordinates'],
    });
  }
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) {
      throw new InputError(`A coordinate must be a finite number, not ${values[i]}.`, { path: ['coordinates', i] });
    }
  }
  return new Float64Array(values);
}

function checkedIndices(values: ArrayLike<number>, kind: string, count: number, path: InputPath): Int32Array {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(Number.isInteger(value) && value >= 0 && value < count)) {
      throw new InputError(`There is no ${kind} ${value}: ${kind}s are counted from 0 to ${count - 1}.`, {
        path: [...path, i],
      });
    }
  }
  return new Int32Array(values);
}

function checkedGroups(groups: GroupsInput, kind: string, count: number): Map<string, Int32Array> {
  const entries: [string, ArrayLike<number>][] = groups instanceof Map ? [...groups] : Object.entries(groups);
  return new Map(
    entries.map(([name, members]) => {
      const sorted = checkedIndices(members, kind, count, [`${kind}Groups`, name]).sort();
      return [name, sorted.filter((member, i) => i === 0 || member !== sorted[i - 1])];
    }),
  );
}

function checkedLabels(labels: Labels | undefined, kind: string, count: number): Labels | undefined {
  if (labels && labels.length !== count) {
    throw new InputError(`Give one label per ${kind}: ${count}, not ${labels.length}.`, { path: [`${kind}Labels`] });
  }
  return labels;
}
