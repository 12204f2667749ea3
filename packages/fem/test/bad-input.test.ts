import { InputError } from '@asterion/kernel';
import { boxMesh, withCellGroup, withNodeGroup } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { type StaticProblem, solveStatic } from '../src/index.ts';
import { block, ROLLERS, steel } from './fixtures.ts';

const { mesh } = block();
const halves = withCellGroup(mesh, 'left', (x) => x < 1);
const hinged = withNodeGroup(mesh, 'edge', (x, y) => x === 0 && y === 0);
const withStray = withNodeGroup(
  { ...mesh, coordinates: Float64Array.of(...mesh.coordinates, 3, 0, 0) },
  'stray',
  (x) => x > 2,
);
const row = boxMesh({ cell: 'HEXA20', divisions: [1, 1, 1], size: [1, 1, 1] });

test.each<[RegExp, unknown[], Partial<StaticProblem>]>([
  [/Did you mean "xmin"/, ['supports', 0, 'group'], { supports: [{ group: 'xmni', ux: 0 }] }],
  [/free to translate along y and z/, ['supports'], { supports: ROLLERS.slice(0, 1) }],
  [/rotate about an axis along z/, ['supports'], { mesh: hinged, supports: [{ group: 'edge', ux: 0, uy: 0, uz: 0 }] }],
  [
    /can move freely: nothing resists u. of node/,
    ['supports'],
    {
      mesh: row,
      quadrature: 'reduced',
      supports: [{ group: 'zmin', ux: 0, uy: 0, uz: 0 }],
      loads: [{ group: 'xmax', pressure: 1 }],
    },
  ],
  [/contradicts entry 1 of supports/, ['supports', 3, 'ux'], { supports: [...ROLLERS, { group: 'zmax', ux: 1 }] }],
  [/has no material, like 3 more/, ['materials'], { mesh: halves, materials: [{ group: 'left', law: steel() }] }],
  [
    /already has material 1/,
    ['materials', 1, 'group'],
    { mesh: halves, materials: [{ law: steel() }, { group: 'left', law: steel() }] },
  ],
  [/has no 3D cell/, ['materials', 0, 'group'], { materials: [{ group: 'xmin', law: steel() }] }],
  [/needs 2D cells/, ['model'], { model: 'plane-strain' }],
  [/has no face/, ['loads', 0, 'group'], { loads: [{ group: 'all', pressure: 1 }] }],
  [/needs a density/, ['loads', 0, 'group'], { loads: [{ gravity: { z: 1 } }] }],
  [/must be finite/, [], { loads: [{ group: 'xmax', pressure: () => Number.NaN }] }],
  [/Did you mean "sig_xx"/, ['probes', 0, 'value'], { probes: [{ name: 'a', value: 'sigxx', at: [0, 0, 0] }] }],
  [/outside the mesh/, ['probes', 0, 'at'], { probes: [{ name: 'a', value: 'ux', at: [9, 0, 0] }] }],
  [/already has a column/, ['probes', 0, 'name'], { probes: [{ name: 'time', value: 'ux', take: 'max' }] }],
  [/referenceTemperature/, ['materials', 0], { temperature: 5, materials: [{ law: steel({ ALPHA: 1e-5 }) }] }],
  [/at least one material/, ['materials'], { materials: [] }],
  [
    /unitWeight must be > 0/,
    ['loads', 0, 'hydrostatic', 'unitWeight'],
    { loads: [{ group: 'xmax', hydrostatic: { level: 1, unitWeight: Infinity } }] },
  ],
  [/finite value at each of the 81 nodes/, ['temperature'], { temperature: { atNodes: () => new Float64Array(3) } }],
  [
    /has no node of the body/,
    ['probes', 0, 'group'],
    { mesh: withStray, probes: [{ name: 'a', reaction: 'x', group: 'stray' }] },
  ],
  [
    /left to come into contact/,
    ['contacts', 0],
    { mesh: withStray, contacts: [{ group: 'stray', stop: { direction: [1, 0], gap: 0 } }] },
  ],
  [
    /in the space of the model/,
    ['contacts', 0, 'stop', 'direction'],
    {
      mesh: boxMesh({ cell: 'QUAD4', divisions: [1, 1], size: [1, 1] }),
      model: 'plane-strain',
      supports: ROLLERS.slice(0, 2),
      contacts: [{ group: 'xmax', stop: { direction: [0, 0, 1], gap: 0 } }],
    },
  ],
  [/must increase/, ['times', 1], { times: [1, 1] }],
])('%s', async (message, path, changes) => {
  const error = await solveStatic(block(changes)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.path).toEqual(path);
});
