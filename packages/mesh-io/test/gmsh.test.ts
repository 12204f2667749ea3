import { readFileSync } from 'node:fs';
import { cellLabel, cellNodes, groupCells, measure, nodeLabel, orient, sideOwners } from '@asterion/mesh';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readMesh } from '../src/index.ts';

/** Two triangles, the second clockwise; the first is repeated for a second group. */
const PLATE = `$MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
1
2 1 "béton armé"
$EndPhysicalNames
$Nodes
4
10 0 0 0
20 1 0 0
5000000000 1 1 0
7 0 1 0
$EndNodes
$Elements
4
3 1 2 4 1 10 20
8 2 2 1 1 10 20 5000000000
9 2 2 1 1 10 7 5000000000
12 2 2 2 1 10 20 5000000000
$EndElements
`;

const read = (text: string) => readMesh(Buffer.from(text));
const view = (section: string, name: string, records: string[]) =>
  `$${section}\n1\n"${name}"\n1\n0\n3\n0\n1\n${records.length}\n${records.join('\n')}\n$End${section}\n`;

describe('a Gmsh file', () => {
  it('keeps its numbers and orientation, and a repeated element is one cell', async () => {
    const { mesh, warnings } = await read(PLATE);
    expect([...cellNodes(mesh, 1)].map((node) => nodeLabel(mesh, node))).toEqual(['10', '7', '5000000000']);
    expect([0, 1, 2].map((cell) => cellLabel(mesh, cell))).toEqual(['8', '9', '3']);
    expect([...mesh.cellGroups].map(([name, cells]) => [name, ...cells])).toEqual([
      ['béton armé', 0, 1],
      ['GM2', 0],
      ['GM4', 2],
    ]);
    expect([orient(mesh).reoriented, warnings]).toEqual([1, []]);
  });

  it.each([
    ['CR LF', Buffer.from(PLATE.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(PLATE.replaceAll('\n', '\r'))],
    ['a UTF-8 mark', Buffer.from(`\uFEFF${PLATE}`)],
    ['UTF-16', Buffer.from(`\uFEFF${PLATE}`, 'utf16le')],
    ['Windows-1252', Buffer.from(PLATE, 'latin1')],
    ['blank lines and no final one', Buffer.from(PLATE.replaceAll('\n', ' \t\n\n').trim())],
    ['Fortran exponents', Buffer.from(PLATE.replace('20 1 0 0', '20 .1D+01 +0. 0e0'))],
    ['comments', Buffer.from(`$Comments\nno $Nodes here\n$EndComments\n${PLATE}`)],
  ])('reads the same with %s', async (_, bytes) => {
    expect(await readMesh(bytes)).toEqual(await read(PLATE));
  });

  it('gives every number as JavaScript would parse it', async () => {
    const real = fc.oneof(
      fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
      fc.integer().map((n) => n / 7919),
    );
    await fc.assert(
      fc.asyncProperty(real, fc.integer({ min: 1, max: 21 }), async (x, digits) => {
        const { mesh } = await read(PLATE.replace('10 0 0 0', `10 ${x.toPrecision(digits)} 0 0`));
        expect(mesh.coordinates[0]).toBe(Number(x.toPrecision(digits)));
      }),
      { numRuns: 500 },
    );
  });

  it('may be big-endian', async () => {
    const integers = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer).swap32();
    const reals = (...values: number[]) => Buffer.from(Float64Array.from(values).buffer).swap64();
    const parts = [
      ['$MeshFormat\n2.2 1 8\n', integers(1), '\n$EndMeshFormat\n'],
      ['$Nodes\n2\n', integers(1), reals(0, 0, 0), integers(2), reals(3, 4, 0), '\n$EndNodes\n'],
      ['$Elements\n1\n', integers(1, 1, 0, 1, 1, 2), '\n$EndElements\n'],
    ];
    const bytes = Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
    expect(measure((await readMesh(bytes)).mesh)).toBeCloseTo(5, 14);
  });

  it('keeps apart the groups of one tag in two dimensions', async () => {
    const { mesh, warnings } = await read(PLATE.replace('3 1 2 4 1', '3 1 2 2 1'));
    expect([...mesh.cellGroups.keys()]).toEqual(['béton armé', 'GM2_2D', 'GM2_1D']);
    expect(warnings).toHaveLength(2);
  });

  it('gives its complete fields, and names whatever is skipped', async () => {
    const { fields, warnings } = await read(
      PLATE.replace('1\n2 1', '2\n1 9 "void"\n2 1') +
        view('NodeData', 'T', ['7 0', '10 0', '20 0', '5000000000 0']) +
        view('NodeData', 'T', ['7 4', '10 1', '20 2', '5000000000 3']) +
        view('ElementData', 'p', ['3 30', '8 80', '9 90']) +
        view('NodeData', 'part', ['7 4']) +
        '$Periodic\n0\n$EndPeriodic\n',
    );
    expect(fields.map(({ name, location, values }) => [name, location, ...values])).toEqual([
      ['T', 'node', 1, 2, 3, 4],
      ['p', 'cell', 80, 90, 30],
    ]);
    expect(warnings).toEqual(
      ['$Periodic', '"void"', 'only the last', '"part" covers only 1 of 4'].map((part) =>
        expect.stringContaining(part),
      ),
    );
  });

  it.each([
    ['20 1 0 0', '20 0,5 0 0', 11, 'found "0,5"'],
    ['20 1 0 0', '20 nan 0 0', 11, 'a finite number'],
    ['20 1 0 0', '20 1 0 0 0', 11, 'the end of the line'],
    ['20 1 0 0', '20 1 0', 11, 'The line ends too soon'],
    ['7 0 1 0', '10 0 1 0', 13, 'Node 10 is defined twice'],
    ['$Nodes\n4', '$Nodes\n1000000000', 9, '1000000000 nodes are announced'],
    ['$Elements\n4', '$Elements\n3', 20, 'Expected $EndElements'],
    ['1 10 7', '1 10 6', 19, 'Element 9 uses node 6'],
    ['3 1 2 4', '3 26 2 4', 17, 'element type 26 is not supported'],
    ['$EndElements\n', '', 20, 'cut short'],
    ['2.2 0 8', '3 0 8', 2, 'Version 3'],
  ])('with %j changed to %j is refused at line %i', async (before, after, line, message) => {
    await expect(read(PLATE.replace(before, after))).rejects.toMatchObject({
      name: 'InputError',
      line,
      message: expect.stringContaining(message),
    });
  });
});

describe('another file', () => {
  it.each([
    ['', 'empty'],
    ['Point(1) = {0, 0, 0};', 'a Gmsh geometry'],
    ['version https://git-lfs.github.com/spec/v1', 'git lfs pull'],
    ['solid part', 'Export it as one of: Gmsh'],
  ])('%j is explained', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe('the example bracket', () => {
  it('is a valid mesh whose boundary groups lie on it', async () => {
    const { mesh, warnings } = await readMesh(
      readFileSync(new URL('../../../docs/examples/bracket/bracket.msh', import.meta.url)),
    );
    expect([orient(mesh).reoriented, warnings]).toEqual([0, []]);
    expect(groupCells(mesh, 'steel')).toHaveLength(mesh.blocks[0].count);
    for (const group of ['wall', 'pin']) expect(sideOwners(mesh, groupCells(mesh, group)).cell).not.toContain(-1);
  });
});
