import { COMPONENTS, InputError } from '@asterion/kernel';
import { createMesh, type Field } from '@asterion/mesh';
import type { XmlElement } from '@rgrove/parse-xml';
import { CellCollector } from '../cell-collector.ts';
import { PARAVIEW_TENSOR, unnamedComponents } from '../components.ts';
import type { MeshFile, MeshFormat } from '../mesh-file.ts';
import { TRIA7_WARNING, unsupportedCell } from '../node-order.ts';
import { CUT_SHORT } from '../numbers.ts';
import { ArrayReader, holdsNumbers } from './arrays.ts';
import { CELLS_BY_CODE, TRIA7_CODE } from './cells.ts';
import { childrenOf, parseDocument } from './document.ts';

export const VTU: MeshFormat = {
  name: 'VTK .vtu',
  recognises: (head) => /^\s*</.test(head) && head.includes('<VTKFile'),
  read,
};

function damaged(cause: string): never {
  throw new InputError(`${cause}. ${CUT_SHORT}`);
}

async function read(bytes: Uint8Array): Promise<MeshFile> {
  const document = await parseDocument(bytes);
  const [grid] = childrenOf(document.root, 'UnstructuredGrid');
  if (!grid)
    throw new InputError(
      `This VTK file is of type ${document.root.attributes.type}. Give one .vtu file, an unstructured grid.`,
    );
  const [piece, ...others] = childrenOf(grid, 'Piece');
  if (!piece || others.length > 0)
    throw new InputError('The grid must be in one piece. Apply "Clean to Grid" in ParaView.');
  const arraysOf = (section: string) => childrenOf(childrenOf(piece, section)[0], 'DataArray');
  const reader = new ArrayReader(document, ['Points', 'Cells', 'PointData', 'CellData'].flatMap(arraysOf));
  const [nodeCount, cellCount] = [piece.attributes.NumberOfPoints, piece.attributes.NumberOfCells].map(Number);
  const topology = (name: string, count: number) =>
    reader.read(
      arraysOf('Cells').find(({ attributes }) => attributes.Name === name) ?? damaged(`The array "${name}" is missing`),
      count,
    );

  const coordinates = await reader.read(arraysOf('Points')[0] ?? damaged('The points are missing'), 3 * nodeCount);
  const [types, offsets] = [await topology('types', cellCount), await topology('offsets', cellCount)];
  const connectivity = await topology('connectivity', offsets.at(-1) ?? 0);
  const stray = connectivity.find((node) => !(Number.isInteger(node) && node >= 0 && node < nodeCount));
  if (stray !== undefined) damaged(`A cell uses point ${stray}, of ${nodeCount}`);
  const { positions, ...cells } = collectCells(types, offsets, connectivity);

  const warnings = types.includes(TRIA7_CODE) ? [TRIA7_WARNING] : [];
  const fields: Field[] = [];
  for (const [section, location, count] of [
    ['PointData', 'node', nodeCount],
    ['CellData', 'cell', cellCount],
  ] as const) {
    for (const array of arraysOf(section)) {
      const { Name: name = 'field', NumberOfComponents: width = 1 } = array.attributes;
      const values = holdsNumbers(array) ? await reader.read(array, count * Number(width)) : undefined;
      if (values?.length && values.every(Number.isFinite)) {
        fields.push({ name, location, ...arranged(array, values, count, location === 'cell' ? positions : undefined) });
      } else warnings.push(`The field "${name}" lacks a finite value on some ${location}s and was skipped.`);
    }
  }
  const nodeLabels = new Int32Array(nodeCount).map((_, node) => node);
  return { mesh: createMesh({ coordinates, nodeLabels, ...cells }), format: 'VTU', fields, warnings };
}

function collectCells(types: Float64Array, offsets: Float64Array, connectivity: Float64Array) {
  const cells = new CellCollector(types.length);
  for (let cell = 0, start = 0; cell < types.length; start = offsets[cell++]) {
    const known = CELLS_BY_CODE.get(types[cell]);
    if (!known) throw new InputError(unsupportedCell(`VTK's cell type ${types[cell]}`));
    const { type, order, nodes } = known;
    const size = offsets[cell] - start;
    if (size !== (types[cell] === TRIA7_CODE ? 7 : order.length))
      damaged(`Cell ${cell}, a ${type}, has ${size} points`);
    for (let a = 0; a < order.length; a++) nodes[order[a]] = connectivity[start + a];
    cells.add(type, cell, nodes);
  }
  return cells.finish();
}

/** Names the components, and puts tensors and cells in our order. */
function arranged({ attributes }: XmlElement, stored: Float64Array, count: number, positions?: Int32Array) {
  const width = stored.length / count;
  const unnamed = width === 6 ? PARAVIEW_TENSOR : unnamedComponents(width);
  const names = unnamed.map((name, c) => attributes[`ComponentName${c}`] ?? name);
  const isTensor = names.join().toLowerCase() === PARAVIEW_TENSOR.join();
  const sources = names.map((_, c) => (isTensor ? PARAVIEW_TENSOR.indexOf(COMPONENTS[c]) : c));
  const values = new Float64Array(stored.length);
  for (let item = 0; item < count; item++) {
    const start = (positions?.[item] ?? item) * width;
    for (let c = 0; c < width; c++) values[start + c] = stored[item * width + sources[c]];
  }
  return { components: isTensor ? COMPONENTS : names, values };
}
