import { defineLaw, type Law } from '@asterion/kernel';
import { isotropicLinear } from '@asterion/laws-von-mises';
import { boxMesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { type StaticProblem, StaticSolver, solveStatic } from '../src/index.ts';
import { block, E, plastic, ROLLERS, ramp } from './fixtures.ts';

const tip = [{ name: 'tip', value: 'ux', at: [2, 0, 0] }];

test('loading past yield and unloading leaves the plastic strain', async () => {
  const { status, history, initialRow } = await solveStatic(
    block({
      materials: [{ law: plastic() }],
      loads: [
        {
          group: 'xmax',
          pressure: [
            [0, 0],
            [1, -220],
            [2, 0],
          ],
        },
      ],
      times: [{ to: 2, steps: 4 }],
      probes: tip,
    }),
  );
  expect([status, initialRow]).toEqual(['done', [0, 0]]);
  expect(history.rows.map(([time]) => time)).toEqual([0.5, 1, 1.5, 2]);
  expect(history.rows[3][1] / 2).toBeCloseTo(200 / E + 20 / 2000 - 220 / E, 9);
});

test('beyond the limit load the run fails, and keeps what converged', async () => {
  const { status, failure, history } = await solveStatic(
    block({
      materials: [{ law: plastic(0) }],
      loads: [{ group: 'xmax', pressure: ramp(-300) }],
      times: [{ to: 1, steps: 2 }],
      probes: tip,
    }),
  );
  expect(status).toBe('failed');
  expect(failure).toMatch(/beyond time 0.66\d*, on the way to 1/);
  expect(history.rows).toHaveLength(2);
  expect(history.rows[1][1]).toBeCloseTo(400 / E, 5);
});

test('a step that the law refuses is cut, at time 0 too', async () => {
  const inner = plastic();
  const timid: Law = defineLaw({ name: 'timid', summary: '', parameters: {} }, () => ({
    traits: inner.traits,
    stateVariables: inner.stateVariables,
    integrate: (step, response) => (step.strainIncrement[0] > 1e-3 ? 'failed' : inner.integrate(step, response)),
    elasticTangent: (conditions, tangent) => inner.elasticTangent(conditions, tangent),
  })).create({});
  for (const ux of [0.02, ramp(0.02)]) {
    const result = await solveStatic(
      block({ materials: [{ law: timid }], supports: [...ROLLERS, { group: 'xmax', ux }] }, 'HEXA8'),
    );
    expect(result.convergence.some(({ converged }) => !converged)).toBe(true);
    expect(result.solution.probe({ reaction: 'x', group: 'xmax' })).toBeCloseTo(200 + 2000 * 0.009, 3);
  }
});

const shearedCube = (scale: number, changes: Partial<StaticProblem> = {}) =>
  solveStatic({
    mesh: boxMesh({ cell: 'HEXA20', divisions: [2, 2, 2], size: [scale, scale, scale] }),
    model: '3d',
    materials: [
      {
        law: isotropicLinear.create({
          E: E / scale ** 3,
          NU: 0.3,
          SY: 200 / scale ** 3,
          D_SIGM_EPSI: 2000 / scale ** 3,
        }),
      },
    ],
    supports: [
      { group: 'zmin', ux: 0, uy: 0, uz: 0 },
      { group: 'zmax', ux: ramp(0.01 * scale) },
    ],
    times: [{ to: 1, steps: 3 }],
    ...changes,
  });

test('Newton converges quadratically, and alike in any units', async () => {
  const [metres, other] = [
    await shearedCube(1, { newton: { tolerance: 1e-11 } }),
    await shearedCube(1024, { newton: { tolerance: 1e-11 } }),
  ];
  expect(other.convergence.map(({ iterations }) => iterations)).toEqual(
    metres.convergence.map(({ iterations }) => iterations),
  );
  const { residuals } = metres.convergence[0];
  const near = residuals.findIndex((residual) => residual < 1e-3);
  expect(residuals[near + 1]).toBeLessThan(100 * residuals[near] ** 2);
});

test('a very slender beam converges to round-off', async () => {
  const { status, solution } = await solveStatic({
    mesh: boxMesh({ cell: 'QUAD9', divisions: [100, 1], size: [1000, 1] }),
    model: 'plane-strain',
    materials: [{ law: isotropicLinear.create({ E, NU: 0, SY: 1e9, D_SIGM_EPSI: 0 }) }],
    supports: [{ group: 'xmin', ux: 0, uy: 0 }],
    loads: [{ group: 'xmax', totalForce: { y: 1 } }],
    times: [1],
  });
  expect(status).toBe('done');
  expect(solution.probe({ value: 'uy', group: 'xmax' }) / (4e9 / E)).toBeCloseTo(1, 2);
});

test('an abort stops the run', async () => {
  const controller = new AbortController();
  const run = solveStatic(block({ times: [1, 2] }), {
    signal: controller.signal,
    onStep: () => controller.abort('enough'),
  });
  await expect(run).rejects.toBe('enough');
});

test('a solver takes neither a time that is no number nor the state of another problem', () => {
  const solver = new StaticSolver(block());
  expect(() => solver.advance(Number.NaN)).toThrow(/time must be/);
  for (const other of [block({}, 'HEXA8'), block({ materials: [{ law: plastic() }] })]) {
    expect(() => solver.restore(new StaticSolver(other).save())).toThrow(/another problem/);
  }
});

test('a collapse just after a restart is a failed step, as it is without one', () => {
  const problem = block(
    { materials: [{ law: plastic(0) }], loads: [{ group: 'xmax', pressure: ramp(-300) }] },
    'HEXA8',
  );
  const [first, second] = [new StaticSolver(problem), new StaticSolver(problem)];
  first.advance(0.5);
  second.restore(first.save());
  const { failure } = first.advance(1);
  expect(failure).toMatch(/No equilibrium/);
  expect(second.advance(1).failure).toBe(failure);
});
