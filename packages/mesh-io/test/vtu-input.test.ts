import { readFileSync, writeFileSync } from 'node:fs';
import { InputError } from '@asterion/kernel';
import { bodyBlocks, boxMesh, cellCount, type Field, type Mesh, nodeCount } from '@asterion/mesh';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readMesh, writeVtu } from '../src/index.ts';
import { corrupted, meshes } from './samples.ts';
import { lacksPythonModule, runPython, scratchFolder } from './tools.ts';

const inScratch = scratchFolder();
const stressOn = (mesh: Mesh): Field => ({
  name: 'stress <σ>',
  location: 'node',
  components: ['xx', 'yy', 'zz', 'xy', 'xz', 'yz'],
  values: Float64Array.from({ length: 6 * nodeCount(mesh) }, (_, i) => i / 4),
});

async function expectSame(bytes: Uint8Array, mesh: Mesh, field: Field) {
  const file = await readMesh(bytes);
  expect(file.mesh.coordinates).toEqual(mesh.coordinates);
  expect(file.mesh.blocks).toEqual(bodyBlocks(mesh));
  expect(file.fields).toEqual([field]);
}

it('reads back any mesh that we write', () =>
  fc.assert(
    fc.asyncProperty(meshes, (mesh) => expectSame(writeVtu(mesh, [stressOn(mesh)]), mesh, stressOn(mesh))),
    { numRuns: 40 },
  ));

const box = boxMesh({ cell: 'HEXA20', size: [2, 1, 1], divisions: [2, 1, 1] });
const stress = { ...stressOn(box), name: 'stress' };
const ours = writeVtu(box, [stress]);

const VTK = `
import sys, itertools
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader as Reader, vtkXMLUnstructuredGridWriter as Writer
reader = Reader(); reader.SetFileName(sys.argv[1]); reader.Update()
files = []
for mode, encoded, compressor, order, header in itertools.product([0, 1, 2], [0, 1], [0, 1], [0, 1], [32, 64]):
    files.append(sys.argv[1] + str(len(files)))
    w = Writer(); w.SetInputData(reader.GetOutput()); w.SetFileName(files[-1]); w.SetBlockSize(256)
    w.SetDataMode(mode); w.SetEncodeAppendedData(encoded); w.SetCompressorType(compressor); w.SetByteOrder(order); w.SetHeaderType(header)
    w.Write()`;
const MESHIO = `
import sys, meshio
files = []
for binary, compression in [(False, None), (True, None), (True, 'zlib')]:
    files.append(sys.argv[1] + str(len(files)))
    meshio.vtu.write(files[-1], meshio.read(sys.argv[1]), binary=binary, compression=compression)`;

for (const [module, script, count] of [
  ['vtkmodules', VTK, 48],
  ['meshio', MESHIO, 3],
] as const) {
  it.skipIf(lacksPythonModule(module))(`reads every encoding of ${module}`, async () => {
    writeFileSync(inScratch('box.vtu'), ours);
    const files = runPython(`${script}\nimport json; print(json.dumps(files))`, inScratch('box.vtu')) as string[];
    expect(files).toHaveLength(count);
    for (const file of files) await expectSame(readFileSync(file), box, stress);
  });
}

const MIXED = `<VTKFile type="UnstructuredGrid"><UnstructuredGrid><Piece NumberOfPoints="3" NumberOfCells="2">
<Points><DataArray type="Float32" format="ascii">0 0 0 1 0 0 0 1 0</DataArray></Points>
<Cells><DataArray type="Int32" Name="connectivity" format="ascii">0 1 0 1 2</DataArray>
<DataArray type="Int32" Name="offsets" format="ascii">2 5</DataArray><DataArray type="UInt8" Name="types" format="ascii">3 5</DataArray></Cells>
<PointData><DataArray type="Float32" Name="gaps" format="ascii">1 nan 2</DataArray></PointData>
<CellData><DataArray type="Int32" Name="id" format="ascii">7 8</DataArray></CellData>
</Piece></UnstructuredGrid></VTKFile>`;

it('keeps values with their cells, and skips a field with gaps', async () => {
  const { mesh, fields, warnings } = await readMesh(Buffer.from(MIXED));
  expect(mesh.blocks.map(({ type }) => type)).toEqual(['TRIA3', 'SEG2']);
  expect(fields).toMatchObject([{ name: 'id', values: Float64Array.of(8, 7) }]);
  expect(warnings).toEqual([expect.stringContaining('"gaps"')]);
});

it.each([
  ['Points="3"', 'Points="1000000000"', /has 9 values, not 3000000000/],
  ['>3 5<', '>3 42<', /type 42 is not supported/],
  ['0 1 0 1 2', '0 1 0 1 3', /uses point 3/],
])('refuses %s turned into %s', (right, wrong, message) =>
  expect(readMesh(Buffer.from(MIXED.replace(right, wrong)))).rejects.toThrow(message),
);

it('refuses a cut file, and loses no cell to a changed byte', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(ours.length - 15), async (end) => {
      await expect(readMesh(ours.subarray(0, end))).rejects.toThrow(InputError);
    }),
  );
  await fc.assert(
    fc.asyncProperty(corrupted(ours), async (bytes) => {
      await readMesh(bytes).then(
        ({ mesh }) => expect(cellCount(mesh)).toBe(2),
        (error) => expect(error).toBeInstanceOf(InputError),
      );
    }),
    { numRuns: 500 },
  );
});
