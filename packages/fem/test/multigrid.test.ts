import { elastic, isotropicLinear } from '@asterion/laws-von-mises';
import { boxMesh, type CellType } from '@asterion/mesh';
import { SolidSolver } from '@asterion/sparse';
import { createPool } from '@asterion/sparse/node';
import { afterEach, expect, it, vi } from 'vitest';
import { type StaticProblem, StaticSolver, solveStatic } from '../src/index.ts';
import { multigridFrom } from '../src/solver/settings.ts';
import { ramp } from './fixtures.ts';

vi.mock('../src/solver/settings.ts', async (original) => ({ ...(await original()), multigridFrom: vi.fn() }));
afterEach(() => vi.restoreAllMocks());

const steel = (E = 200_000, NU = 0.3) => [{ law: elastic.create({ E, NU }) }];

const beam = (cell: CellType, n: number, changes: Partial<StaticProblem> = {}): StaticProblem => ({
  mesh: boxMesh({ cell, divisions: [n, n, 2 * n], size: [1, 1, 3] }),
  model: '3d',
  materials: steel(),
  supports: [
    { group: 'zmin', ux: 0, uy: 0, uz: 0 },
    { group: 'zmax', ux: ramp(0.02) },
  ],
  times: [1],
  probes: [{ name: 'shear', reaction: 'x', group: 'zmax' }],
  ...changes,
});

/** The last probe, and the iterations of each linear solve. */
async function solved(problem: StaticProblem, from: number, threads = 1) {
  vi.mocked(multigridFrom).mockReturnValue(from);
  const iterations: number[] = [];
  const { solve } = SolidSolver.prototype;
  const spy = vi.spyOn(SolidSolver.prototype, 'solve').mockImplementation(function (this: SolidSolver, ...args) {
    solve.apply(this, args);
    iterations.push(this.iterations);
  });
  const pool = createPool(threads);
  const values: number[] = [];
  const { failure } = await solveStatic(problem, { pool, onStep: (_, row) => void values.push(row[1]) });
  pool.close();
  spy.mockRestore();
  expect(failure).toBeUndefined();
  return { value: values[values.length - 1], iterations };
}

async function expectDirectResult(problem: StaticProblem): Promise<number[]> {
  const { value, iterations } = await solved(problem, 0);
  expect(value / (await solved(problem, Infinity)).value).toBeCloseTo(1, 5);
  return iterations;
}

it.each([
  ['HEXA8', 6],
  ['TETRA4', 6],
  ['HEXA20', 3],
  ['HEXA27', 3],
  ['TETRA10', 3],
  ['PENTA15', 3],
] as const)('solves a beam of %s in few iterations', async (cell, n) => {
  const iterations = await expectDirectResult(beam(cell, n));
  expect(iterations).toHaveLength(1);
  expect(iterations[0]).toBeGreaterThan(0);
  expect(iterations[0]).toBeLessThan(30);
});

it.each([1e-30, 1e40])('is free of units (E = %s)', async (E) => {
  expect((await expectDirectResult(beam('HEXA20', 2, { materials: steel(E) })))[0]).toBeGreaterThan(0);
});

it('follows yielding with inexact corrections', async () => {
  const materials = [{ law: isotropicLinear.create({ E: 200_000, NU: 0.3, SY: 200, D_SIGM_EPSI: 2000 }) }];
  const iterations = await expectDirectResult(beam('TETRA10', 2, { materials }));
  expect(iterations.length).toBeGreaterThan(3);
  expect(iterations).not.toContain(0);
});

it.each([
  ['a face tied to one unknown', { constraints: [{ group: 'zmax', uniform: 'uz' }] }],
  ['sensitivities', { sensitivities: ['NU'] }],
])('serves a model with %s', async (_, changes) => {
  const iterations = await expectDirectResult(beam('HEXA20', 3, changes));
  expect(Math.min(...iterations)).toBeGreaterThan(0);
});

it('resumes a saved run to the solver tolerance', () => {
  vi.mocked(multigridFrom).mockReturnValue(0);
  const materials = [{ law: isotropicLinear.create({ E: 200_000, NU: 0.3, SY: 200, D_SIGM_EPSI: 2000 }) }];
  const [unbroken, resumed] = [0, 1].map(() => new StaticSolver(beam('TETRA10', 2, { materials })));
  unbroken.advance(0.6);
  resumed.restore(unbroken.save());
  for (const solver of [unbroken, resumed]) expect(solver.advance(1).failure).toBeUndefined();
  expect(resumed.readRow()[1] / unbroken.readRow()[1]).toBeCloseTo(1, 5);
});

it('gives the same bits on one thread and on three', async () => {
  const problem = beam('HEXA20', 5);
  expect(await solved(problem, 0, 3)).toEqual(await solved(problem, 0));
});

it.each([
  ['thin', { mesh: boxMesh({ cell: 'HEXA20', divisions: [1, 8, 8], size: [0.002, 1, 1] }) }],
  ['nearly incompressible', { materials: steel(1, 0.499999) }],
])('hands a %s body to the direct solver', async (_, changes) => {
  expect((await expectDirectResult(beam('HEXA20', 4, changes)))[0]).toBe(0);
});

it('refuses a mechanism that the load leaves at rest', async () => {
  vi.mocked(multigridFrom).mockReturnValue(0);
  const mesh = boxMesh({ cell: 'HEXA20', divisions: [1, 1, 8], size: [1, 1, 3] });
  const problem = beam('HEXA20', 1, { mesh, quadrature: 'reduced' });
  await expect(solveStatic(problem)).rejects.toThrow(/can move freely: nothing resists u[xyz]/);
});

it.each([
  [1e5, /model of \d+ nodes needs more than 0.00\d+ GB of memory, and there are 0.0001 GB/],
  [8e6, /Factorising these \d+ equations needs 0.0\d+ GB of memory, and there are 0.008 GB/],
])('refuses with an estimate what does not fit in %s bytes', async (memory, message) => {
  vi.mocked(multigridFrom).mockReturnValue(Infinity);
  await expect(solveStatic(beam('HEXA20', 5), { pool: { ...createPool(1), memory } })).rejects.toThrow(message);
});
