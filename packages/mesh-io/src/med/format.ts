import { InputError } from '@asterion/kernel';
import { type CellType, createMesh, type Labels, referenceCell } from '@asterion/mesh';
import type { MeshFile, MeshFormat } from '../mesh-file.ts';
import { TRIA7_WARNING, unsupportedCell } from '../node-order.ts';
import { MED_CELLS } from './cell-codes.ts';
import { Families } from './families.ts';
import { readFields } from './fields.ts';
import { type Folder, withHdf5 } from './hdf5.ts';

const LABEL_BYTES = 16;

export const MED: MeshFormat = {
  name: 'MED (version 2.3, 3 or 4)',
  recognises: (head) => head.startsWith('HDF\r\n', 1),
  read: (bytes) => withHdf5(bytes, readMed),
};

function readMed(root: Folder): MeshFile {
  const meshes = root.optional('ENS_MAA');
  if (!meshes?.names.length)
    throw new InputError('This HDF5 file holds no MED mesh. Export the mesh from Salome as MED.');
  const version = ['MAJ', 'MIN', 'REL'].map((part) => root.folder('INFOS_GENERALES').integer(part));
  const isOld = version[0] < 3;
  const [meshName, ...others] = meshes.names;
  const warnings = others.map((name) => `The mesh "${name}" was skipped: only "${meshName}" was read.`);
  const header = meshes.folder(meshName);
  if (Number(header.text('TYP')) !== 0)
    throw new InputError(`"${meshName}" is a structured grid. Export it as an unstructured mesh.`);
  if (Number(header.text('REP')) !== 0)
    throw new InputError(`"${meshName}" is not in Cartesian coordinates. Convert it in Salome.`);
  const body = isOld ? header : header.folder(header.names[0] ?? 'The mesh');
  if (!isOld && header.names.length > 1) warnings.push('The mesh changes with time; only its first state was read.');
  for (const name of ['FAC', 'ARE']) {
    if (body.optional(name)?.names.length)
      warnings.push(`The faces or edges under ${name} were skipped: only cells are read.`);
  }

  const families = isOld ? header.optional('FAS') : root.optional('FAS')?.optional(meshName);
  const [nodeFamilies, cellFamilies] = ['NOEUD', 'ELEME'].map((kind) => new Families(families?.optional(kind)));
  const nodes = body.folder('NOE');
  const coordinates = readCoordinates(nodes);
  const nodeCount = coordinates.length / 3;
  nodeFamilies.enter(nodes, 0, nodeCount);
  const mesh = createMesh({
    coordinates,
    nodeLabels: readLabels(nodes, nodeCount),
    ...readCells(body.optional('MAI'), nodeCount, cellFamilies, warnings),
    cellGroups: cellFamilies.finish('cell', warnings),
    nodeGroups: nodeFamilies.finish('node', warnings),
  });
  const fields = readFields({ root, meshName, nodeCount, isOld }, warnings);
  return { mesh, format: `MED ${version.join('.')}`, fields, warnings };
}

/** MED stores all x, then all y, then all z; and cells likewise, node by node. */
function readCoordinates(nodes: Folder): Float64Array {
  const count = nodes.integer('NBR', 'COO');
  const axes = nodes.length('COO') / count;
  if (![1, 2, 3].includes(axes))
    nodes.fail(`${count} nodes are announced, but COO holds ${nodes.length('COO')} values.`);
  const columns = nodes.numbers('COO', axes * count);
  const coordinates = new Float64Array(3 * count);
  for (let k = 0; k < axes; k++) for (let i = 0; i < count; i++) coordinates[3 * i + k] = columns[k * count + i];
  if (!coordinates.every(Number.isFinite)) nodes.fail('A coordinate is not a finite number.');
  return coordinates;
}

function readCells(cells: Folder | undefined, nodeCount: number, families: Families, warnings: string[]) {
  if (!cells?.names.length) throw new InputError('The mesh has no cells. Compute it in Salome before exporting it.');
  const unknown = cells.names.find((name) => !MED_CELLS.has(name));
  if (unknown !== undefined) throw new InputError(unsupportedCell(`MED's cell type ${unknown}`));
  if (cells.has('TR7')) warnings.push(TRIA7_WARNING);

  const blocks: { type: CellType; nodes: Int32Array }[] = [];
  const cellLabels: (number | string)[] = [];
  for (const [name, [type, order]] of MED_CELLS) {
    const block = cells.optional(name);
    if (!block) continue;
    const count = block.integer('NBR', 'NOD');
    const size = referenceCell(type).nodeCount;
    const columns = block.numbers('NOD', count * (name === 'TR7' ? 7 : size));
    const nodes = new Int32Array(count * size);
    for (let a = 0; a < size; a++) {
      for (let cell = 0; cell < count; cell++) {
        const node = columns[a * count + cell];
        if (!(node >= 1 && node <= nodeCount)) block.fail(`Cell ${cell + 1} uses node ${node}, of ${nodeCount}.`);
        nodes[cell * size + (order?.[a] ?? a)] = node - 1;
      }
    }
    blocks.push({ type, nodes });
    families.enter(block, cellLabels.length, count);
    const labels = readLabels(block, count);
    for (let cell = 0; cell < count; cell++) cellLabels.push(labels?.[cell] ?? cellLabels.length + 1);
  }
  return { blocks, cellLabels };
}

function readLabels(entities: Folder, count: number): Labels | undefined {
  if (entities.has('NUM')) return entities.numbers('NUM', count);
  const names = entities.has('NOM') ? entities.words('NOM', count, LABEL_BYTES) : undefined;
  return names?.every(Boolean) ? names : undefined;
}
