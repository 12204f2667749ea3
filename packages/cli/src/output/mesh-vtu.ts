import { writeFileSync } from 'node:fs';
import { InputError } from '@asterion/kernel';
import {
  cellCount,
  cellTypeOf,
  type Field,
  groupNodes,
  type Mesh,
  meshDimension,
  nodeCount,
  referenceCell,
} from '@asterion/mesh';
import { writeVtu } from '@asterion/mesh-io';
import { systemFault } from '../faults.ts';

/** Writes a mesh with its fields and groups, and never over another file. */
export function saveVtu(path: string, mesh: Mesh, fields: readonly Field[]): void {
  const bytes = writeVtu(mesh, [...fields, ...groupFields(mesh)]);
  try {
    writeFileSync(path, bytes, { flag: 'wx' });
  } catch (error) {
    throw new InputError(`Cannot write "${path}": ${systemFault(error)}.`);
  }
}

/** VTU has no groups, and we write no boundary cells: a boundary is marked on its nodes. */
function groupFields(mesh: Mesh): Field[] {
  const dimension = meshDimension(mesh);
  const isInBody = (cell: number) => referenceCell(cellTypeOf(mesh, cell)).dimension === dimension;
  const marks = (name: string, location: Field['location'], members: Int32Array): Field => {
    const values = new Float64Array(location === 'node' ? nodeCount(mesh) : cellCount(mesh));
    for (const member of members) values[member] = 1;
    return { name: `group ${name}`, location, components: ['value'], values };
  };
  const cellGroups = [...mesh.cellGroups];
  const boundaries = cellGroups.filter(([, cells]) => !cells.every(isInBody)).map(([name]) => name);
  return [
    ...cellGroups.filter(([, cells]) => cells.some(isInBody)).map(([name, cells]) => marks(name, 'cell', cells)),
    ...[...new Set([...mesh.nodeGroups.keys(), ...boundaries])].map((name) =>
      marks(name, 'node', groupNodes(mesh, name)),
    ),
  ];
}
