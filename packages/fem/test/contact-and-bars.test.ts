import { boxMesh, createMesh, withNodeGroup } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { bar, type StaticProblem, StaticSolver, solveStatic } from '../src/index.ts';
import { block, E, plastic, ROLLERS, ramp, steel } from './fixtures.ts';

/** Two unit squares 0.001 apart along x, the right one raised by `offset`; a bar may join their outer corners. */
const lips = (offset = 0) =>
  createMesh({
    coordinates: [
      0,
      0,
      0,
      1,
      0,
      0,
      1,
      1,
      0,
      0,
      1,
      0,
      1.001,
      offset,
      0,
      2.001,
      offset,
      0,
      2.001,
      1 + offset,
      0,
      1.001,
      1 + offset,
      0,
    ],
    blocks: [
      { type: 'QUAD4', nodes: [0, 1, 2, 3, 4, 5, 6, 7] },
      { type: 'SEG2', nodes: [1, 2, 4, 7, 0, 3, 5, 6, 0, 5, 3, 6] },
    ],
    cellGroups: { solid: [0, 1], left: [2], right: [3], west: [4], east: [5], bars: [6, 7] },
    nodeGroups: { feet: [0, 5] },
  });

const closing = (changes: Partial<StaticProblem> = {}): StaticProblem => ({
  mesh: lips(),
  model: 'plane-stress',
  materials: [{ group: 'solid', law: steel() }],
  supports: [
    { group: 'west', ux: 0 },
    { group: 'feet', uy: 0 },
    {
      group: 'east',
      ux: [
        [0, 0],
        [1, -0.003],
        [2, 0.004],
      ],
    },
  ],
  contacts: [{ group: 'left', opposite: 'right' }],
  times: [0.25, 1, 2],
  probes: [
    { name: 'force', reaction: 'x', group: 'west' },
    { name: 'gap', value: 'gap', group: 'left' },
    { name: 'push', value: 'contact_force', group: 'right' },
  ],
  ...changes,
});

function expectRows(rows: readonly (readonly number[])[], expected: number[][]) {
  for (const [i, row] of expected.entries())
    for (const [k, value] of row.entries()) expect(rows[i][k + 1]).toBeCloseTo(value, 7);
}

test('lips close exactly, carry the load and part again', async () => {
  const { history } = await solveStatic(closing());
  expectRows(history.rows, [
    [0, 0.00025, 0],
    [E * 0.001, 0, E * 0.0005],
    [0, 0.005, 0],
  ]);
});

test('lips that do not pair up are refused', async () => {
  await expect(solveStatic(closing({ mesh: lips(0.3) }))).rejects.toThrow(
    /do not pair up: no node of "right" faces node/,
  );
});

test('bars across the crack yield', async () => {
  const bars = { group: 'bars', law: plastic(), formulation: bar({ area: 0.01 }) };
  const { solution } = await solveStatic(closing({ materials: [{ group: 'solid', law: steel() }, bars], times: [2] }));
  const stress = 200 + 2000 * (0.004 / 2.001 - 0.001);
  expect(solution.probe({ value: 'axial_stress', take: 'min' })).toBeCloseTo(stress, 6);
  expect(solution.probe({ reaction: 'x', group: 'east' })).toBeCloseTo(0.02 * stress, 6);
  expect(solution.probe({ value: 'bar_p', take: 'max' })).toBeCloseTo(0.004 / 2.001 - stress / E, 10);
});

test('a quadratic bar hangs under its weight', async () => {
  const { solution } = await solveStatic({
    mesh: boxMesh({ cell: 'SEG3', divisions: [2], size: [10] }),
    model: '3d',
    formulation: bar({ area: 3 }),
    materials: [{ law: steel({ RHO: 2 }) }],
    supports: [
      { group: 'all', uy: 0, uz: 0 },
      { group: 'xmin', ux: 0 },
    ],
    loads: [{ gravity: { x: 5 } }],
    times: [1],
  });
  expect(solution.probe({ value: 'axial_force', at: [0, 0, 0] })).toBeCloseTo(300, 7);
  expect(solution.probe({ value: 'ux', at: [10, 0, 0] })).toBeCloseTo(500 / E, 12);
});

test('a body held by contact alone falls onto its obstacle', async () => {
  const { solution } = await solveStatic(
    block(
      {
        supports: ROLLERS.slice(0, 2),
        loads: [{ group: 'zmax', pressure: 1 }],
        contacts: [{ group: 'zmin', plane: { point: [0, 0, -0.1], normal: [0, 0, 1] } }],
      },
      'HEXA8',
    ),
  );
  expect(solution.probe({ value: 'uz', at: [2, 1, 0] })).toBeCloseTo(-0.1, 12);
  expect(solution.probe({ reaction: 'z', group: 'zmin' })).toBeCloseTo(2, 7);
});

const indented = (): StaticProblem => ({
  mesh: withNodeGroup(boxMesh({ cell: 'QUAD4', divisions: [12, 6], size: [2, 1] }), 'near', (x, y) => y === 1 && x < 1),
  model: 'axisymmetric',
  materials: [{ law: plastic() }],
  supports: ROLLERS.slice(0, 2),
  contacts: [{ group: 'near', round: { centre: [0, 11], radius: 10 }, displacement: { y: ramp(-0.01) } }],
  times: [{ to: 1, steps: 4 }],
  probes: [{ name: 'force', reaction: 'y', group: 'ymin' }],
});

test('a ball indents a plastic block, with no penetration and no pull', async () => {
  const { solution } = await solveStatic(indented());
  expect(solution.probe({ value: 'uy', at: [0, 1] })).toBeCloseTo(-0.01, 12);
  expect(solution.probe({ value: 'gap', take: 'min' })).toBeGreaterThan(-1e-11);
  expect(solution.probe({ value: 'contact_force', take: 'min' })).toBe(0);
  expect(solution.nodalField('contact_force').values.filter((force) => force > 0).length).toBeGreaterThan(1);
});

test('a restored solver goes on exactly as the one that was saved', () => {
  const [first, second] = [new StaticSolver(indented()), new StaticSolver(indented())];
  for (const time of [0.25, 0.5]) first.advance(time);
  second.restore(first.save());
  for (const solver of [first, second]) solver.advance(1);
  expect(second.readRow()).toEqual(first.readRow());
});
