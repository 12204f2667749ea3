import { readFileSync } from 'node:fs';
import { InputError } from '@asterion/kernel';
import { type CellType, cellCount, cellNodes, measure, referenceCell } from '@asterion/mesh';
import fc from 'fast-check';
import h5, { type Group } from 'h5wasm/node';
import { describe, expect, it } from 'vitest';
import { readMesh } from '../src/index.ts';
import { corrupted } from './samples.ts';
import { lacksPythonModule, runPython, scratchFolder } from './tools.ts';

const inScratch = scratchFolder();
await h5.ready;

type Data = Float64Array | Int32Array | BigInt64Array | Int8Array;
/** By path: a dataset or, after an @, an attribute. */
type Entries = Record<string, Data | number | string>;

function hdf5(entries: Entries): Uint8Array {
  const file = new h5.File(inScratch('mesh.med'), 'w');
  const groupAt = (names: string[]) =>
    names.reduce<Group>(
      (parent, name) => (parent.keys().includes(name) ? (parent.get(name) as Group) : parent.create_group(name)),
      file,
    );
  for (const [key, value] of Object.entries(entries)) {
    const [path, attribute] = key.split('@');
    const names = path.split('/');
    if (attribute) groupAt(names).create_attribute(attribute, value);
    else groupAt(names.slice(0, -1)).create_dataset({ name: names[names.length - 1], data: value });
  }
  file.close();
  return readFileSync(inScratch('mesh.med'));
}

const STEP = 'ENS_MAA/part/step';
const version = (major: number) => ({
  'INFOS_GENERALES@MAJ': major,
  'INFOS_GENERALES@MIN': 3,
  'INFOS_GENERALES@REL': 0,
});
const groupNames = (...names: string[]) =>
  Int8Array.from(Buffer.from(names.map((name) => name.padEnd(80)).join(''), 'latin1'));

/** Two triangles on a 2 × 1 rectangle. */
const plate = (body: string, families: string): Entries => ({
  [`${body}/NOE/COO`]: Float64Array.of(0, 2, 2, 0, 0, 0, 1, 1),
  [`${body}/NOE/COO@NBR`]: 4,
  [`${body}/NOE/FAM`]: Int32Array.of(0, 1, 1, 0),
  [`${body}/MAI/TR3/NOD`]: BigInt64Array.of(1n, 1n, 2n, 3n, 3n, 4n),
  [`${body}/MAI/TR3/NOD@NBR`]: 2,
  [`${body}/MAI/TR3/FAM`]: Int32Array.of(-1, -2),
  [`${families}/NOEUD/a@NUM`]: 1,
  [`${families}/NOEUD/a/GRO@NBR`]: 1,
  [`${families}/NOEUD/a/GRO/NOM`]: groupNames('Côté'),
  [`${families}/ELEME/a@NUM`]: -1,
  [`${families}/ELEME/a/GRO@NBR`]: 1,
  [`${families}/ELEME/a/GRO/NOM`]: groupNames('all'),
  [`${families}/ELEME/b@NUM`]: -2,
  [`${families}/ELEME/b/GRO@NBR`]: 2,
  [`${families}/ELEME/b/GRO/NOM`]: groupNames('upper', 'all'),
  'CHA/U@NCO': 2,
  'CHA/U@NOM': `${'DX'.padEnd(16)}DY`,
  'CHA/U@MAI': 'part',
  'CHA/STRESS@NCO': 1,
});
const step = (path: string, number: number, below: string): Entries => ({
  [`${path}@NDT`]: number,
  [`${path}@NOR`]: 1,
  [`${path}/${below}/CO`]: Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8).map((value) => value * number),
});
const NODAL = 'NOE/MED_NO_PROFILE_INTERNAL';
const NEW = { ...version(3), ...plate(STEP, 'FAS/part'), ...step('CHA/U/a', 10, NODAL), ...step('CHA/U/b', 9, NODAL) };
const OLD = {
  ...version(2),
  ...plate('ENS_MAA/part', 'ENS_MAA/part/FAS'),
  ...step('CHA/U/NOE/a', 10, 'part'),
  ...step('CHA/U/NOE/b', 9, 'part'),
};

it.each([
  ['MED 3.3.0', NEW],
  ['MED 2.3.0', OLD],
])('reads the groups and the last nodal field of %s', async (name, entries) => {
  const { mesh, format, fields, warnings } = await readMesh(hdf5(entries));
  expect([format, measure(mesh)]).toEqual([name, expect.closeTo(2, 12)]);
  expect(Object.fromEntries(mesh.cellGroups)).toEqual({ all: Int32Array.of(0, 1), upper: Int32Array.of(1) });
  expect(Object.fromEntries(mesh.nodeGroups)).toEqual({ Côté: Int32Array.of(1, 2) });
  expect(fields).toEqual([
    { name: 'U', location: 'node', components: ['DX', 'DY'], values: Float64Array.of(10, 50, 20, 60, 30, 70, 40, 80) },
  ]);
  expect(warnings).toEqual([expect.stringContaining('"STRESS"'), expect.stringContaining('only the last')]);
});

it('puts a field back in the order of the nodes', async () => {
  const { fields } = await readMesh(
    hdf5({ ...NEW, ...step('CHA/U/c', 100, 'NOE/back'), 'PROFILS/back/PFL': Int32Array.of(4, 3, 2, 1) }),
  );
  expect([...fields[0].values.subarray(0, 2)]).toEqual([400, 800]);
});

it.each<[CellType, string, string]>([
  ['TETRA10', 'T10', '1 3 2 4 13 23 12 14 34 24'],
  ['PENTA15', 'P15', '1 3 2 4 6 5 13 23 12 46 56 45 14 36 25'],
  ['PYRAM13', 'P13', '1 4 3 2 5 14 34 23 12 15 45 35 25'],
  ['HEXA27', 'H27', '1 4 3 2 5 8 7 6 14 34 23 12 58 78 67 56 15 48 37 26 1234 1458 3478 2367 1256 5678 12345678'],
])('orders the nodes of a %s', async (type, name, layout) => {
  const { nodes } = referenceCell(type);
  const places = layout
    .split(' ')
    .map((corners) =>
      [0, 1, 2].map(
        (k) => [...corners].reduce((sum, corner) => sum + nodes[3 * (Number(corner) - 1) + k], 0) / corners.length,
      ),
    );
  const { mesh } = await readMesh(
    hdf5({
      ...version(4),
      [`${STEP}/NOE/COO`]: Float64Array.from([0, 1, 2].flatMap((k) => places.map((place) => place[k]))),
      [`${STEP}/NOE/COO@NBR`]: places.length,
      [`${STEP}/MAI/${name}/NOD`]: Int32Array.from(places, (_, a) => a + 1),
      [`${STEP}/MAI/${name}/NOD@NBR`]: 1,
    }),
  );
  expect([...cellNodes(mesh, 0)].flatMap((node) => places[node])).toEqual([...nodes].map((x) => expect.closeTo(x, 12)));
});

it.each<[Entries, RegExp]>([
  [{ [`${STEP}/NOE/COO@NBR`]: 1e9 }, /NOE: 1000000000 nodes are announced/],
  [{ [`${STEP}/MAI/TR3/NOD@NBR`]: 1 }, /TR3: NOD should hold 3 values/],
  [{ [`${STEP}/MAI/TR3/NOD`]: Int32Array.of(1, 1, 2, 3, 3, 5) }, /Cell 2 uses node 5/],
  [{ [`${STEP}/MAI/POG/NOD`]: Int32Array.of(1) }, /POG is not supported/],
])('refuses %o', (change, message) => expect(readMesh(hdf5({ ...NEW, ...change }))).rejects.toThrow(message));

it('refuses a cut file, and loses no cell to a changed byte', async () => {
  const bytes = hdf5(NEW);
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length - 1), async (end) => {
      await expect(readMesh(bytes.subarray(0, end))).rejects.toThrow(InputError);
    }),
    { numRuns: 30 },
  );
  await fc.assert(
    fc.asyncProperty(corrupted(bytes), async (changed) => {
      await readMesh(changed).then(
        ({ mesh }) => expect(cellCount(mesh)).toBe(2),
        (error) => expect(error).toBeInstanceOf(InputError),
      );
    }),
  );
  expect(cellCount((await readMesh(bytes)).mesh)).toBe(2);
});

describe.skipIf(lacksPythonModule('meshio'))('meshio', () => {
  it('writes MED that we read', async () => {
    runPython(
      `import meshio, numpy, sys
mesh = meshio.Mesh([[0., 0], [2, 0], [2, 1], [0, 1]], [('quad', [[0, 1, 2, 3]])], {'T': numpy.array([1., 2, 3, 4])}, {'cell_tags': [[-1]]})
mesh.cell_tags = {-1: ['slab']}
mesh.write(sys.argv[1])
print(0)`,
      inScratch('meshio.med'),
    );
    const { mesh, fields } = await readMesh(readFileSync(inScratch('meshio.med')));
    expect([measure(mesh), ...mesh.cellGroups.keys()]).toEqual([expect.closeTo(2, 12), 'slab']);
    expect(fields).toMatchObject([{ name: 'T', values: Float64Array.of(1, 2, 3, 4) }]);
  });
});
