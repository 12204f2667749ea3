import { boxMesh } from '@asterion/mesh';
import { expect, test } from 'vitest';
import { solidRotorModes } from '../src/solid.ts';
import { expectClose, STEEL } from './rotors.ts';

const mesh = boxMesh({ cell: 'HEXA20', origin: [0, -0.01, -0.005], size: [1, 0.02, 0.01], divisions: [20, 1, 1] });
const rotor = { mesh, material: STEEL, restraints: [{ group: 'xmin', hold: ['ux', 'uy', 'uz'] as const }] };

test("a rotating cantilever stiffens by Southwell's coefficient, less the softening in its plane", () => {
  const [still, spinning] = solidRotorModes(rotor, { rpm: [0, 120], modes: 2 });
  const southwell = (k: number) => (spinning.modes[k].frequencyHz ** 2 - still.modes[k].frequencyHz ** 2) / 2 ** 2;
  expectClose(southwell(0), 1.193, 0.01);
  expectClose(southwell(1), 0.193, 0.05);
});

test('without its stiffening it diverges once it spins faster than it vibrates in its plane, by however much', () => {
  const speeds = solidRotorModes(rotor, { rpm: [900, 1100, 3000, 20000], modes: 1, stressStiffening: false });
  expect(speeds.map(({ isUnstable }) => isUnstable)).toEqual([false, true, true, true]);
});
