import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMesh } from '@asterion/mesh-io';
import { expect, test } from 'vitest';
import { asterion, scratch } from './command.ts';

const MAIL = `COOR_2D\nA 0 0\nB 1 0\nC 0 1\nFINSF\nTRIA3\nT A B C\nFINSF\nSEG2\nS A B\nFINSF
GROUP_MA\nslab T\nFINSF\nGROUP_MA\nedge S\nFINSF\nFIN`;

test('a mesh is converted with its groups, and over no other file', async () => {
  const folder = scratch({ 'fort.20': MAIL });
  const [file, vtu] = [join(folder, 'fort.20'), join(folder, 'out.vtu')];
  expect((await asterion(['mesh', file, '--vtu', vtu])).status).toBe(0);
  expect((await readMesh(readFileSync(vtu))).fields).toMatchObject([
    { name: 'group edge', location: 'node', values: Float64Array.of(1, 1, 0) },
    { name: 'group slab', location: 'cell', values: Float64Array.of(1) },
  ]);
  expect(await asterion(['mesh', file, '--vtu', file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already exists'),
  });
  expect(readFileSync(file, 'utf8')).toBe(MAIL);
});
