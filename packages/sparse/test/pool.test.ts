import { execFileSync } from 'node:child_process';
import { InputError } from '@asterion/kernel';
import { expect, it, vi } from 'vitest';
import { DirectSolver } from '../src/index.ts';
import { createPool } from '../src/node.ts';
import { assemble, cube, factorized, randomVector, residual, seeded, solution } from './systems.ts';

const system = cube(12, seeded(1));

it.each([true, false])('gives the same bits on one thread and on three (symmetric: %s)', (symmetric) => {
  const rhs = randomVector(system, seeded(2));
  const expected = solution(factorized(system, symmetric), rhs);
  const pool = createPool(3);
  const broadcast = vi.spyOn(pool, 'broadcast');
  const matrix = assemble(system, symmetric);
  const solver = new DirectSolver(matrix.pattern, { symmetric, pool });
  for (let round = 0; round < 5; round++) {
    if (round === 4) pool.close();
    solver.factorize(matrix);
    expect(solution(solver, rhs)).toEqual(expected);
  }
  expect(broadcast).toHaveBeenCalledTimes(5);
});

it('leaves a whole factorisation to a worker if the calling thread is slow', () => {
  const pool = createPool(2);
  const broadcast = pool.broadcast;
  let outcome = '';
  pool.broadcast = (job: { states: Int32Array }) => {
    broadcast(job);
    outcome = Atomics.wait(job.states, job.states.length - 1, 0, 60_000);
  };
  expect(residual(system, factorized(system, true, pool))).toBeLessThan(1e-11);
  expect(outcome).not.toBe('timed-out');
  pool.close();
});

it('works without SharedArrayBuffer', () => {
  vi.stubGlobal('SharedArrayBuffer', undefined);
  const solver = factorized(system, true, createPool(2));
  vi.unstubAllGlobals();
  expect(residual(system, solver)).toBeLessThan(1e-11);
});

it('lets the process end with its pool open', () => {
  const script = `
    import { DirectSolver, SparseMatrix, SparsePattern } from '@asterion/sparse';
    import { createPool } from '@asterion/sparse/node';
    const all = new Int32Array(800).map((_, i) => i);
    const pattern = new SparsePattern({ blockSizes: new Int32Array(100).fill(8), cliques: [all] });
    const matrix = new SparseMatrix(pattern, { symmetric: true });
    for (const i of all) matrix.add(Int32Array.of(i), Float64Array.of(i - 2.5));
    const solver = new DirectSolver(pattern, { symmetric: true, pool: createPool(2) });
    solver.factorize(matrix);
    process.stdout.write(String(solver.negativePivots));`;
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8', timeout: 60_000 } as const;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('3');
});

it.each([0, 1.5, NaN])('refuses %d threads', (threads) => {
  expect(() => createPool(threads)).toThrow(InputError);
});
