import { writeFileSync } from 'node:fs';
import { boxMesh, CELL_TYPES, createMesh, type Field, referenceCell } from '@asterion/mesh';
import { beforeAll, describe, expect, it } from 'vitest';
import { writePvd, writeVtu } from '../src/index.ts';
import { lacksPythonModule, runPython, scratchFolder } from './tools.ts';

const inScratch = scratchFolder();
function saved(name: string, content: Uint8Array | string): string {
  writeFileSync(inScratch(name), content);
  return inScratch(name);
}

const NAME = 'σ <a href="x">&amp;';
const mesh = createMesh({
  coordinates: [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 2, 0.5, 0],
  blocks: [
    { type: 'QUAD4', nodes: [0, 1, 2, 3] },
    { type: 'SEG2', nodes: [0, 3] },
    { type: 'TRIA3', nodes: [1, 4, 2] },
  ],
});
const counting = (length: number) => Float64Array.from({ length }, (_, i) => i + 1);
const fields: Field[] = [
  { name: 'displacement', location: 'node', components: ['x', 'y'], values: counting(10) },
  { name: 'stress', location: 'cell', components: ['xx', 'yy', 'zz', 'xy', 'xz', 'yz'], values: counting(18) },
  { name: NAME, location: 'cell', components: ['p'], values: counting(3) },
];
const EXPECTED = {
  displacement: [1, 2, 0, 3, 4, 0, 5, 6, 0, 7, 8, 0, 9, 10, 0],
  stress: [1, 2, 3, 4, 6, 5, 13, 14, 15, 16, 18, 17],
  [NAME]: [1, 3],
};

const OPEN_IN_VTK = `
import json, sys
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
def load(path):
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    return reader.GetOutput()
`;

/** The size of each grid, and the state of its first cell by VTK's own edges and faces. */
const INSPECT_CELLS = `${OPEN_IN_VTK}
import numpy as np
def inspect(path):
    grid = load(path)
    sizes = vtkCellSizeFilter()
    sizes.SetInputData(grid)
    sizes.Update()
    cell = grid.GetCell(0)
    data = sizes.GetOutput().GetCellData().GetArray(['Length', 'Area', 'Volume'][cell.GetCellDimension() - 1])
    points = lambda c: np.array([c.GetPoints().GetPoint(a) for a in range(c.GetNumberOfPoints())])
    centre = points(cell).mean(axis=0)
    edges = [points(cell.GetEdge(e)) for e in range(cell.GetNumberOfEdges())] or [points(cell)]
    faces = [points(cell.GetFace(f)) for f in range(cell.GetNumberOfFaces())]
    misplaced = [e[2] - e[:2].mean(axis=0) for e in edges if len(e) == 3] + [f[8] - f[:4].mean(axis=0) for f in faces if len(f) == 9]
    return {
        'size': sum(data.GetValue(i) for i in range(grid.GetNumberOfCells())),
        'misplaced': sum(float(np.abs(offset).sum()) for offset in misplaced),
        'inward': sum(int(np.cross(f[1] - f[0], f[2] - f[0]) @ (f[0] - centre) < 0) for f in faces),
    }
print(json.dumps([inspect(path) for path in sys.argv[1:]]))`;

describe.skipIf(lacksPythonModule('vtkmodules'))('in VTK (python3-vtk9)', () => {
  const types = CELL_TYPES.filter((type) => type !== 'POI1');
  let inspected: unknown[];
  beforeAll(() => {
    const files = types.map((cell) => {
      const [divisions, size] = [
        [2, 1, 1],
        [2, 3, 5],
      ].map((list) => list.slice(0, referenceCell(cell).dimension));
      return saved(`${cell}.vtu`, writeVtu(boxMesh({ cell, divisions, size })));
    });
    inspected = runPython(INSPECT_CELLS, ...files) as unknown[];
  });

  it.each(types)('%s has its middle nodes in place and its faces outward', (type) => {
    expect(inspected[types.indexOf(type)]).toMatchObject({ misplaced: 0, inward: 0 });
  });

  // VTK 9.1 cannot cut a HEXA27 into tetrahedra, which is how it measures cells.
  it.each(types.filter((type) => type !== 'HEXA27'))('%s has its size, with the right sign', (type) => {
    const size = expect.closeTo([2, 6, 30][referenceCell(type).dimension - 1], 10);
    expect(inspected[types.indexOf(type)]).toMatchObject({ size });
  });

  it("fields keep their names and take ParaView's order of components", () => {
    const script = `${OPEN_IN_VTK}
grid = load(sys.argv[1])
arrays = [data.GetArray(i) for data in (grid.GetPointData(), grid.GetCellData()) for i in range(data.GetNumberOfArrays())]
values = {a.GetName(): [a.GetValue(i) for i in range(a.GetNumberOfValues())] for a in arrays}
print(json.dumps([values, grid.GetPointData().GetVectors().GetName(), arrays[1].GetComponentName(4)]))`;
    expect(runPython(script, saved('fields.vtu', writeVtu(mesh, fields)))).toEqual([EXPECTED, 'displacement', 'yz']);
  });
});

describe.skipIf(lacksPythonModule('meshio'))('in meshio (python3-meshio)', () => {
  it('cells and fields are read back', () => {
    const script = `
import json, sys, meshio, numpy
mesh = meshio.read(sys.argv[1])
fields = {**mesh.point_data, **{name: numpy.concatenate(blocks) for name, blocks in mesh.cell_data.items()}}
print(json.dumps([{block.type: block.data.tolist() for block in mesh.cells}, {name: values.ravel().tolist() for name, values in fields.items()}]))`;
    const cells = { quad: [[0, 1, 2, 3]], triangle: [[1, 4, 2]] };
    expect(runPython(script, saved('meshio.vtu', writeVtu(mesh, fields)))).toEqual([cells, EXPECTED]);
  });
});

describe('writeVtu', () => {
  it('refuses a field of the wrong length, and two of one name', () => {
    expect(() => writeVtu(mesh, [{ ...fields[2], values: counting(2) }])).toThrow('1 components on each of 3 cells');
    expect(() => writeVtu(mesh, [fields[0], fields[0]])).toThrow('a name of its own');
  });
});

describe('writePvd', () => {
  it('lists the steps, with file names as text', () => {
    expect(writePvd([{ time: 0.1, file: 'a&"b.vtu' }])).toContain(
      '<DataSet timestep="0.1" part="0" file="a&#38;&#34;b.vtu"/>',
    );
    expect(() => writePvd([{ time: Number.NaN, file: 'a.vtu' }])).toThrow('not NaN');
  });
});
