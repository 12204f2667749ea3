import { boxMesh, mappedMesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { type Load, type StaticProblem, solveStatic } from '../src/index.ts';
import { block, E, NU, ROLLERS, ramp, steel } from './fixtures.ts';

const solve = async (changes: Partial<StaticProblem>) => (await solveStatic(block(changes))).solution;

test.each<[Load, number]>([
  [{ group: 'zmax', pressure: 3 }, 6],
  [{ group: 'zmax', traction: { z: ramp(3) } }, -6],
  [{ group: 'zmax', traction: { z: ([x]) => x * x } }, -8 / 3],
  [{ group: 'zmax', totalForce: { z: 5 } }, -5],
  [{ group: 'zmax', nodalForce: { z: 1 } }, -21],
  [{ group: 'zmax', hydrostatic: { level: 4, unitWeight: 10 } }, 60],
  [{ bodyForce: { z: 7 } }, -14],
  [{ group: 'all', gravity: { z: -10 } }, 80],
])('the supports balance %j', async (load, reaction) => {
  const solution = await solve({ materials: [{ law: steel({ RHO: 4 }) }], loads: [load] });
  expect(solution.probe({ reaction: 'z', group: 'zmin' })).toBeCloseTo(reaction, 8);
});

test('axisymmetric forces are per radian, plane ones take the thickness', async () => {
  const mesh = boxMesh({ cell: 'QUAD8', divisions: [2, 2], size: [3, 1] });
  const plane = { mesh, supports: ROLLERS.slice(0, 2), loads: [{ group: 'ymax', pressure: 1 }] };
  const reaction = async (changes: Partial<StaticProblem>) =>
    (await solve({ ...plane, ...changes })).probe({ reaction: 'y', group: 'ymin' });
  expect(await reaction({ model: 'axisymmetric' })).toBeCloseTo(4.5, 10);
  expect(await reaction({ model: 'plane-strain', thickness: 0.1 })).toBeCloseTo(0.3, 10);
});

test('a constant temperature acts from the reference one', async () => {
  const heated = { materials: [{ law: steel({ ALPHA: 1e-5, referenceTemperature: 20 }) }], temperature: 120 };
  expect((await solve(heated)).probe({ value: 'ux', at: [2, 1, 1] })).toBeCloseTo(2e-3, 12);
  const held = await solve({ ...heated, supports: [...ROLLERS, { group: 'xmax', ux: 0 }] });
  expect(held.probe({ value: 'sig_xx', at: [0.3, 0.2, 0.1] })).toBeCloseTo(-E * 1e-3, 7);
});

test('an initial stress in balance does not move the body; a released one does', async () => {
  const materials = [{ law: steel(), initialStress: { xx: -50 } }];
  const tip = { value: 'ux', at: [2, 1, 1] };
  expect((await solve({ materials, loads: [{ group: 'xmax', pressure: 50 }] })).probe(tip)).toBeCloseTo(0, 14);
  expect((await solve({ materials })).probe(tip)).toBeCloseTo(100 / E, 14);
});

test('skew supports give the unrotated solution', async () => {
  const [c, s] = [Math.cos(0.5), Math.sin(0.5)];
  const solution = await solve({
    mesh: mappedMesh({ cell: 'TETRA10', divisions: [2, 1, 1], map: (u, v, w) => [c * u - s * v, s * u + c * v, w] }),
    supports: [
      { group: 'u0', normal: 0 },
      { group: 'v0', normal: 0 },
      { group: 'w0', uz: 0 },
      { group: 'u1', along: { direction: [2 * c, 2 * s, 0], displacement: ramp(1e-3) } },
    ],
  });
  expect(solution.probe({ value: 'von_mises', take: 'min' })).toBeCloseTo(E * 1e-3, 7);
  expect(solution.probe({ reaction: 'y', group: 'u1' })).toBeCloseTo(s * E * 1e-3, 7);
  expect(solution.probe({ value: 'uz', group: 'w1' })).toBeCloseTo(-NU * 1e-3, 12);
});

test('linear constraints chain', async () => {
  const corner = (unknown: string, factor: number) => ({ at: [2, 1, 1], unknown, factor });
  const solution = await solve({
    constraints: [
      { group: 'xmax', uniform: 'ux' },
      { group: 'ymax', uniform: 'uy' },
      { terms: [corner('ux', 1), corner('uy', -2)], equals: 0 },
      { terms: [corner('ux', 1), corner('uy', 2)], equals: ramp(4e-3) },
    ],
  });
  expect(solution.probe({ value: 'sig_yy', take: 'max' })).toBeCloseTo((E * 1e-3) / (1 - NU), 7);
  expect(solution.probe({ value: 'eps_xx', take: 'min' })).toBeCloseTo(1e-3, 12);
});
