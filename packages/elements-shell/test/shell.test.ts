import { type Position, type StaticProblem, solveStatic } from '@asterion/fem';
import { elastic } from '@asterion/laws-von-mises';
import { boxMesh, mappedMesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { cellForces, shell } from '../src/index.ts';

const [E, NU, H] = [1000, 0.25, 0.1];
const materials = [{ law: elastic.create({ youngModulus: E, poissonRatio: NU }) }];
const CLAMPED = { ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 };
const EDGES = ['u0', 'u1', 'v0', 'v1'];

async function solved(problem: Pick<StaticProblem, 'mesh' | 'supports' | 'loads'>, barDirection?: number[]) {
  const { failure, solution } = await solveStatic({
    ...problem,
    model: '3d',
    materials,
    formulation: shell({ thickness: H, barDirection }),
    times: [1],
  });
  expect(failure).toBeUndefined();
  return solution;
}

test.each(['QUAD4', 'TRIA3'] as const)('a distorted patch of %s has constant N and M, along the bars', async (cell) => {
  const mesh = mappedMesh({
    cell,
    divisions: [3, 3],
    map: (u, v) => [u + 0.3 * u * u * v, v + 0.2 * Math.sin(3 * u) * v],
  });
  const exact = {
    ux: ([x, y]: Position) => x + y,
    uy: ([x]: Position) => x,
    uz: ([x, y]: Position) => -(x * x) / 2 - x * y,
    rx: ([x]: Position) => -x,
    ry: ([x, y]: Position) => x + y,
  };
  const solution = await solved({ mesh, supports: EDGES.map((group) => ({ group, ...exact })) }, [0, 1, 0]);
  const [a, d] = [H, H ** 3 / 12].map((factor) => (factor * E) / (1 - NU * NU));
  const expected = { nxx: NU * a, nyy: a, nxy: -(1 - NU) * a, mxx: NU * d, myy: d, mxy: -(1 - NU) * d, qx: 0, qy: 0 };
  for (const { forces } of cellForces(solution))
    expect(Object.values(forces)).toEqual(Object.values(expected).map((value) => expect.closeTo(value, 8)));
});

test('a warped mesh turns rigidly without force', async () => {
  const mesh = mappedMesh({ cell: 'QUAD4', divisions: [2, 2], map: (u, v) => [u, v, 0.5 * u * v] });
  const turn = {
    ux: ([, y, z]: Position) => 2 * z - 3 * y,
    uy: ([x, , z]: Position) => 3 * x - z,
    uz: ([x, y]: Position) => y - 2 * x,
    rx: 1,
    ry: 2,
    rz: 3,
  };
  const solution = await solved({ mesh, supports: EDGES.map((group) => ({ group, ...turn })) });
  expect(Math.max(...cellForces(solution).flatMap(({ forces }) => Object.values(forces).map(Math.abs)))).toBeLessThan(
    1e-9,
  );
});

test('one row of quadrilaterals bends in its plane without locking', async () => {
  const mesh = boxMesh({ cell: 'QUAD4', size: [20, 1], divisions: [10, 1] });
  const solution = await solved({
    mesh,
    supports: [{ group: 'xmin', ...CLAMPED }],
    loads: [{ group: 'xmax', totalForce: { y: 1 } }],
  });
  expect(solution.probe({ value: 'uy', at: [20, 0, 0] }) / ((4 * 20 ** 3) / (E * H))).toBeCloseTo(1, 1);
});

test.each([1, -1])('pressure on a wall follows its normal, %i along y', async (sense) => {
  const mesh = mappedMesh({ cell: 'QUAD4', divisions: [2, 4], map: (u, v) => [-sense * u, 0, v] });
  const solution = await solved({
    mesh,
    supports: [{ group: 'v0', ...CLAMPED }],
    loads: [{ group: 'all', pressure: 1 }],
  });
  expect(solution.probe({ reaction: 'y', group: 'v0' })).toBeCloseTo(sense, 8);
  expect(cellForces(solution)[0].forces.myy).toBeGreaterThan(0.3);
});

test('moments on an edge and on nodes bend a strip alike', async () => {
  const mesh = boxMesh({ cell: 'QUAD4', size: [4, 1], divisions: [4, 1] });
  for (const load of [{ lineMoment: { y: 2 } }, { nodalMoment: { y: 1 } }]) {
    const solution = await solved({
      mesh,
      supports: [{ group: 'xmin', ...CLAMPED }],
      loads: [{ group: 'xmax', ...load }],
    });
    expect(solution.probe({ value: 'mxx', take: 'mean' })).toBeCloseTo(2, 8);
  }
});

test('bad input is named', async () => {
  const square = (cell: 'QUAD4' | 'QUAD8') => ({ mesh: boxMesh({ cell, size: [1, 1], divisions: [1, 1] }) });
  await expect(solved(square('QUAD8'))).rejects.toThrow(/TRIA3 or QUAD4/);
  await expect(solved(square('QUAD4'), [0, 0, 1])).rejects.toThrow(/normal to cell/);
});
