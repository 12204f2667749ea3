import { InputError } from '@asterion/kernel';
import { bodyBlocks, cellCount, type Field, type Mesh, nodeCount } from '@asterion/mesh';
import { PARAVIEW_TENSOR } from '../components.ts';
import { attributes } from '../xml.ts';
import { LITTLE_ENDIAN } from './arrays.ts';
import { vtkCells } from './cells.ts';

interface DataArray {
  readonly name: string;
  readonly components: readonly string[];
  readonly values: Float64Array | Int32Array | Uint8Array;
}

const VECTOR = ['x', 'y', 'z'];
/** ParaView knows vectors and symmetric tensors only in these orders; components that a plane field lacks are zero. */
const PARAVIEW_COMPONENTS = new Map<string, readonly string[]>([
  ['x y', VECTOR],
  ['xx yy zz xy', PARAVIEW_TENSOR],
  ['xx yy zz xy xz yz', PARAVIEW_TENSOR],
]);

/** Each array is preceded by its length in bytes, as a UInt64. */
const LENGTH_BYTES = 8;

/** A binary VTK unstructured grid of all nodes and the cells of the highest dimension. */
export function writeVtu(mesh: Mesh, fields: readonly Field[] = []): Uint8Array {
  checkFields(mesh, fields);
  const cells = vtkCells(bodyBlocks(mesh));
  const [pointData, cellData] = ['node', 'cell'].map((location) =>
    fields.filter((field) => field.location === location).map((field) => fieldArray(mesh, field)),
  );
  const points = [{ name: 'Points', components: VECTOR, values: mesh.coordinates }];
  const topology = Object.entries(cells).map(([name, values]) => ({ name, components: [], values }));

  const appended: Uint8Array[] = [];
  let offset = 0;
  const append = (array: DataArray) => {
    const tag = arrayTag(array, offset);
    const { buffer, byteOffset, byteLength } = array.values;
    appended.push(
      new Uint8Array(BigUint64Array.of(BigInt(byteLength)).buffer),
      new Uint8Array(buffer, byteOffset, byteLength),
    );
    offset += LENGTH_BYTES + byteLength;
    return `\n        ${tag}`;
  };
  const section = (name: string, arrays: DataArray[], extra = '') =>
    `<${name}${extra}>${arrays.map(append).join('')}\n      </${name}>`;
  // "Warp By Vector" starts from the active vectors.
  const active = attributes({ Vectors: pointData.find(({ components }) => components.join() === VECTOR.join())?.name });
  const head = `<?xml version="1.0" encoding="UTF-8"?>
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="${LITTLE_ENDIAN ? 'Little' : 'Big'}Endian" header_type="UInt64">
  <UnstructuredGrid>
    <Piece NumberOfPoints="${nodeCount(mesh)}" NumberOfCells="${cells.types.length}">
      ${section('Points', points)}
      ${section('Cells', topology)}
      ${section('PointData', pointData, active)}
      ${section('CellData', cellData)}
    </Piece>
  </UnstructuredGrid>
  <AppendedData encoding="raw">
_`;
  const encoder = new TextEncoder();
  return concatenate([encoder.encode(head), ...appended, encoder.encode('\n  </AppendedData>\n</VTKFile>\n')]);
}

function checkFields(mesh: Mesh, fields: readonly Field[]): void {
  for (const [index, { name, location, components, values }] of fields.entries()) {
    const path = ['fields', index];
    const count = location === 'node' ? nodeCount(mesh) : cellCount(mesh);
    if (components.length === 0 || values.length !== count * components.length) {
      const needed = `${components.length} components on each of ${count} ${location}s`;
      throw new InputError(`The field "${name}" has ${values.length} values, which is not ${needed}.`, { path });
    }
    if (name === '' || fields.slice(0, index).some((other) => other.name === name && other.location === location)) {
      throw new InputError(`Give each ${location} field a name of its own, not "${name}".`, { path });
    }
  }
}

function fieldArray(mesh: Mesh, field: Field): DataArray {
  const components = PARAVIEW_COMPONENTS.get(field.components.join(' ')) ?? field.components;
  const sources = components.map((name, c) => (components === field.components ? c : field.components.indexOf(name)));
  const ranges = field.location === 'node' ? [{ firstCell: 0, count: nodeCount(mesh) }] : bodyBlocks(mesh);
  const values = new Float64Array(components.length * ranges.reduce((sum, range) => sum + range.count, 0));
  const width = field.components.length;
  let next = 0;
  for (const { firstCell: first, count } of ranges) {
    for (let item = first; item < first + count; item++) {
      for (let c = 0; c < sources.length; c++)
        values[next++] = sources[c] < 0 ? 0 : field.values[item * width + sources[c]];
    }
  }
  return { name: field.name, components, values };
}

function arrayTag({ name, components, values }: DataArray, offset: number): string {
  const type = values instanceof Int32Array ? 'Int32' : values instanceof Uint8Array ? 'UInt8' : 'Float64';
  const names = Object.fromEntries(components.map((component, c) => [`ComponentName${c}`, component]));
  const layout = components.length > 1 ? { NumberOfComponents: components.length, ...names } : {};
  return `<DataArray${attributes({ type, Name: name, ...layout, format: 'appended', offset })}/>`;
}

function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
