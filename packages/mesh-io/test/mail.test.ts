import { InputError } from '@asterion/kernel';
import { boxMesh, cellCount, cellLabel, cellNodes, type Mesh, measure, nodeCount } from '@asterion/mesh';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readMesh } from '../src/index.ts';
import { contentOf, corrupted, meshes } from './samples.ts';

const read = (text: string) => readMesh(Buffer.from(text));

function mailOf(mesh: Mesh): string {
  const names = (prefix: string, items: ArrayLike<number>) => Array.from(items, (i) => prefix + 3 * i).join(' ');
  const block = (keyword: string, count: number, record: (i: number) => string) =>
    `${keyword}\n${Array.from({ length: count }, (_, i) => record(i)).join('\n')}\nFINSF\n`;
  return [
    block(
      'COOR_3D',
      nodeCount(mesh),
      (n) => `${names('N', [n])} ${mesh.coordinates.subarray(3 * n, 3 * n + 3).join(' ')}`,
    ),
    ...mesh.blocks.map(({ type, count, firstCell }) =>
      block(type, count, (i) => `${names('M', [firstCell + i])} ${names('N', cellNodes(mesh, firstCell + i))}`),
    ),
    ...[...mesh.cellGroups].map(([name, cells]) => block(`GROUP_MA NOM=${name}`, 1, () => names('M', cells))),
    'FIN',
  ].join('');
}

const PLATE = `% A plate
titre
 E = 2, and FINSF
finsf
GROUP_MA
 Côté S1
FINSF
FINSF
SEG2
 S1 A B
FINSF
COOR_2D NOM = INDEFINI NBOBJ=9 NBLIGE=3
  some header
% a comment
 A 0. 0.
 B, .2D+01, 0 % the tip
 C 2 1
 D 0 1
FINSF
QUAD4
 Q1 A B
    C D
FINSF
GROUP_NO NOM = none
FINSF
FIN`;

it('reads headers, comments, long records and names used before they are defined', async () => {
  const { mesh, warnings } = await readMesh(Buffer.from(PLATE.replaceAll('\n', '\r\n'), 'latin1'));
  expect(measure(mesh)).toBeCloseTo(2, 12);
  expect(Array.from(mesh.cellGroups.get('Côté') ?? [], (cell) => cellLabel(mesh, cell))).toEqual(['S1']);
  expect(warnings).toEqual(['The group "none" has no nodes and was skipped.']);
});

it('reads TRIA7 as TRIA6, and says so', async () => {
  const { mesh, warnings } = await read(
    'COOR_2D\nA 0 0\nB 6 0\nC 0 6\nD 3 0\nE 3 3\nF 0 3\nG 2 2\nFINSF\nTRIA7\nT A B C D E F G\nFINSF\nFIN',
  );
  expect([...cellNodes(mesh, 0)]).toEqual([0, 1, 2, 3, 4, 5]);
  expect(warnings).toEqual([expect.stringContaining('TRIA7')]);
});

it.each([
  ['C 2 1', 'C 2,5 1', 17, /not a comma/],
  ['C 2 1', 'B 2 1', 17, /defined twice/],
  ['C D', 'C X', 21, /node X/],
  ['C D', 'C', 21, /lacks nodes/],
  ['QUAD4', 'QAUD4', 20, /Did you mean "QUAD4"/],
  ['SEG2', 'SEG4', 9, /not supported/],
])('locates %s turned into %s', async (right, wrong, line, message) => {
  await expect(read(PLATE.replace(right, wrong))).rejects.toMatchObject({
    line,
    message: expect.stringMatching(message),
  });
});

it('reads back any mesh', () =>
  fc.assert(
    fc.asyncProperty(meshes, async (mesh) => {
      expect(contentOf((await read(mailOf(mesh))).mesh)).toEqual(contentOf(mesh));
    }),
    { numRuns: 40 },
  ));

const box = boxMesh({ cell: 'TRIA3', size: [1, 1], divisions: [2, 1] });

it('refuses a file that is cut anywhere', async () => {
  const text = mailOf(box);
  for (let end = 0; end < text.length; end++) await expect(read(text.slice(0, end))).rejects.toThrow(InputError);
});

it('never loses cells to a changed byte', () =>
  fc.assert(
    fc.asyncProperty(corrupted(Buffer.from(mailOf(box))), (bytes) =>
      readMesh(bytes)
        .then(
          ({ mesh }) => expect(cellCount(mesh)).toBe(cellCount(box)),
          (error) => expect(error).toBeInstanceOf(InputError),
        )
        .then(() => true),
    ),
    { numRuns: 500 },
  ));

it('refuses a text or an ArrayBuffer, with the mend', async () => {
  for (const given of ['block.mail', new ArrayBuffer(8)]) {
    await expect(readMesh(given as never)).rejects.toThrow(/as a Uint8Array/);
  }
});
