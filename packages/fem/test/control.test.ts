import { logarithmicStrain } from '@asterion/finite-strain';
import { elastic, isotropicLinear } from '@asterion/laws-von-mises';
import { boxMesh, type CellType, mappedMesh, withCellGroup } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { type Model, type StaticProblem, solveStatic } from '../src/index.ts';
import { block, ROLLERS, ramp } from './fixtures.ts';

/** A bar of length 10 whose first tenth softens so steeply that its end snaps back. */
const snapping = (changes: Partial<StaticProblem>): StaticProblem => ({
  mesh: withCellGroup(
    withCellGroup(boxMesh({ cell: 'QUAD4', divisions: [10, 1], size: [10, 1] }), 'weak', (x) => x < 1),
    'sound',
    (x) => x > 1,
  ),
  model: 'plane-strain',
  materials: [
    { group: 'weak', law: isotropicLinear.create({ E: 1000, NU: 0, SY: 1, D_SIGM_EPSI: -900 }) },
    { group: 'sound', law: elastic.create({ E: 100, NU: 0 }) },
  ],
  supports: [
    { group: 'xmin', ux: 0 },
    { group: 'ymin', uy: 0 },
  ],
  times: [{ to: 1, steps: 20 }],
  probes: [
    { name: 'end', value: 'ux', group: 'xmax' },
    { name: 'force', reaction: 'x', group: 'xmin' },
  ],
  ...changes,
});
const terms = [{ at: [1, 0], unknown: 'ux', factor: 1 }];
const pulled = [{ group: 'xmax', traction: { x: 1 }, controlled: true }];

test('a controlled force and a controlled support follow the same snap-back', async () => {
  const control = { terms, equals: ramp(0.002) };
  const byForce = await solveStatic(snapping({ loads: pulled, control }));
  const supports = [...(snapping({}).supports ?? []), { group: 'xmax', ux: 1, controlled: true }];
  const bySupport = await solveStatic(snapping({ supports, control }));
  const ends = byForce.history.rows.map(([, , end]) => end);
  expect(ends[19]).toBeLessThan(0.8 * Math.max(...ends));
  for (const [i, [, loadFactor, end, force]] of byForce.history.rows.entries()) {
    expect(force).toBeCloseTo(-loadFactor, 5);
    expect(bySupport.history.rows[i][1]).toBeCloseTo(end, 4);
  }
});

test('a bound on the load factor ends the run', async () => {
  const { status, solution, warnings } = await solveStatic(
    snapping({ loads: pulled, control: { terms, equals: ramp(0.002), maxLoadFactor: 0.55 } }),
  );
  expect([status, solution.loadFactor, solution.time]).toEqual(['done', 0.55, 0.3]);
  expect(warnings.join()).toMatch(/reached its bound/);
});

test('arc length takes a shallow arch through its snap', async () => {
  const { status, history } = await solveStatic({
    mesh: mappedMesh({ cell: 'QUAD9', divisions: [10, 1], map: (u, v) => [10 * u, 0.6 * (1 - u * u) + 0.2 * v] }),
    model: 'plane-strain',
    materials: [{ law: logarithmicStrain(elastic.create({ E: 1e5, NU: 0 })) }],
    supports: [
      { group: 'u0', ux: 0 },
      { group: 'u1', ux: 0, uy: 0 },
    ],
    loads: [{ group: 'v1', pressure: 1, controlled: true }],
    control: { arcLength: ramp(0.7) },
    times: [{ to: 1, steps: 20 }],
    probes: [{ name: 'crown', value: 'uy', group: 'u0' }],
  });
  const loads = history.rows.map(([, load]) => load);
  const turns = loads.slice(2).filter((load, i) => (load - loads[i + 1]) * (loads[i + 1] - loads[i]) < 0);
  expect([status, turns.length]).toEqual(['done', 2]);
  expect(history.rows.every(([, , crown], i) => i === 0 || crown < history.rows[i - 1][2])).toBe(true);
});

test.each<[Model, CellType]>([
  ['3d', 'HEXA8'],
  ['plane-strain', 'QUAD8'],
  ['axisymmetric', 'QUAD4'],
])('%s: a follower pressure is a Cauchy stress, and converges quadratically', async (model, cell) => {
  const size = model === '3d' ? [1, 1, 1] : [1, 1];
  const { solution, convergence } = await solveStatic({
    mesh: boxMesh({ cell, divisions: size.map(() => 2), size }),
    model,
    materials: [{ law: logarithmicStrain(elastic.create({ E: 1, NU: 0.3 })) }],
    supports: ROLLERS.slice(0, size.length),
    loads: [
      { group: 'xmax', followerPressure: ramp(-0.2) },
      { group: 'ymax', followerPressure: ramp(0.1) },
    ],
    times: [1],
    newton: { tolerance: 1e-12 },
  });
  expect(solution.probe({ value: 'sig_xx', take: 'min' })).toBeCloseTo(0.2, 10);
  expect(solution.probe({ value: 'sig_yy', take: 'max' })).toBeCloseTo(-0.1, 10);
  expect(convergence[0].iterations).toBeLessThanOrEqual(6);
});

test.each<[RegExp, Partial<StaticProblem>]>([
  [/add the "control"/, { loads: pulled }],
  [/controlled: true/, { control: { work: 1 } }],
  [/exactly one of/, { loads: pulled, control: { work: 1, arcLength: ramp(1) } }],
  [/must rise in every step/, { loads: pulled, control: { arcLength: 1 } }],
  [/Did you mean "ALPHA"/, { sensitivities: ['ALPAH'] }],
  [/Unknown load "top"/, { sensitivities: [{ load: 'top' }] }],
  [
    /supplies no derivatives/,
    {
      sensitivities: ['E'],
      materials: snapping({})
        .materials.slice(0, 1)
        .map(({ law }) => ({ law })),
    },
  ],
])('refused: %s', async (message, changes) => {
  await expect(solveStatic(block(changes))).rejects.toThrow(message);
});
