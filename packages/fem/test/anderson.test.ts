import { addScaled, dot } from '@asterion/kernel/vectors';
import { expect, test } from 'vitest';
import { Anderson } from '../src/solver/anderson.ts';

test('solves a linear problem of four unknowns in five iterations, where plain ones diverge', () => {
  const stiffness = Float64Array.of(0.05, 0.4, 1, 2.5);
  const values = new Float64Array(4);
  const residual = () => values.map((value, i) => 1 - stiffness[i] * value);
  const anderson = new Anderson();
  for (let iteration = 0; iteration < 5; iteration++) {
    const change = anderson.improve(values, residual(), (along) => dot(along, residual()));
    addScaled(values, 1, change);
  }
  expect(Math.hypot(...residual())).toBeLessThan(1e-10);
});
