import { expect, test } from 'vitest';
import {
  burstingForce,
  designStrutAndTie,
  eurocodeLimits,
  optimalTruss,
  type StrutAndTieProblem,
  sizeTruss,
  solveTruss,
  type Truss,
} from '../src/index.ts';

const strengths = eurocodeLimits({ concrete: { fck: 30e6 }, steel: { fyk: 500e6 } });
const triangle: Truss = {
  nodes: [
    [0, 0],
    [2, 0],
    [1, 1],
  ],
  bars: [
    [0, 1],
    [0, 2],
    [1, 2],
  ],
  supports: [
    { node: 0, fix: 'xy' },
    { node: 1, fix: 'y' },
  ],
  loads: [{ node: 2, force: [0, -2] }],
};
const stages = [solveTruss, sizeTruss, optimalTruss];

test.each(stages)('$name finds the tie of a triangle', async (stage) => {
  expect((await stage(triangle, strengths)).members[0].force).toBeCloseTo(1, 9);
});

test.each<[Partial<Truss>, RegExp]>([
  [{ bars: [[0, 3]] }, /from 0 to 2; got 0 and 3/],
  [{ bars: [...triangle.bars, [1, 1]] }, /no length/],
  [{ loads: [{ node: 3, force: [0, -2] }] }, /from 0 to 2; got 3/],
  [{ loads: [{ node: 2, force: [0, 0] }] }, /not all zero/],
  [{ supports: [{ node: 0, fix: 'z' as never }] }, /Unknown fix "z"/],
])('every stage refuses a truss with %j', async (change, message) => {
  for (const stage of stages)
    await expect(async () => stage({ ...triangle, ...change }, strengths)).rejects.toThrow(message);
});

test.each<[Partial<StrutAndTieProblem>, RegExp]>([
  [{ supports: [{ at: [0, 0], fix: 'X' as never }] }, /Unknown fix "X"/],
  [{ strengths: { ...strengths, tieStress: undefined as never } }, /Missing "tieStress"/],
  [{ detailing: { cover: 0.1, nodes: strengths.nodes } as never }, /Missing "thickness"/],
  [{ minArea: Number.NaN }, /minArea must be > 0/],
])('a design refuses bad input (%#)', async (change, message) => {
  const problem: StrutAndTieProblem = {
    outline: [...triangle.nodes, [0, 0]],
    supports: [
      { at: [0, 0], fix: 'xy' },
      { at: [2, 0], fix: 'y' },
    ],
    loads: [{ at: [1, 1], force: [0, -2] }],
    strengths,
    poissonRatio: 0.2,
  };
  await expect(designStrutAndTie({ ...problem, ...change })).rejects.toThrow(message);
});

test('a strut of no length has no bursting force', () => {
  expect(() => burstingForce({ force: 1, length: 0, endWidth: 0 })).toThrow(/length must be > 0/);
});
