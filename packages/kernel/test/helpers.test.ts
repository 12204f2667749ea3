import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cross, distance, dot, minus, moved, norm, unit } from '../src/geometry.ts';
import { checkedChoice, checkedCount, checkedNumber, rounded } from '../src/index.ts';
import * as vectors from '../src/vectors.ts';

test('geometry keeps the dimension of its first argument', () => {
  expect([moved([1, 2], [1, 0], 2), minus([1, 2, 3], [1, 1, 1]), unit([3, 4])]).toEqual([
    [3, 2],
    [0, 1, 2],
    [0.6, 0.8],
  ]);
  expect([distance([1, 1], [4, 5]), norm([2, 3, 6])]).toEqual([5, 7]);
});

test("the cross product is right-handed, and meets Lagrange's identity", () => {
  expect(cross([1, 0, 0], [0, 1, 0])).toEqual([0, 0, 1]);
  const vector = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(vector, vector, (a, b) => dot(cross(a, b), cross(a, b)) === dot(a, a) * dot(b, b) - dot(a, b) ** 2),
  );
});

test('long vectors are added as far as the shorter goes', () => {
  const y = Float64Array.of(1, 2, 12);
  vectors.addScaled(y, 2, Float64Array.of(1, 1));
  expect([...y, vectors.norm(y), ...vectors.difference(y, y)]).toEqual([3, 4, 12, 13, 0, 0, 0]);
});

test('a checked value comes back, or is refused under its key', () => {
  expect([checkedNumber(2, 'x', { above: 0 }), checkedCount(3, 'n'), checkedChoice('a', 'k', ['a'])]).toEqual([
    2,
    3,
    'a',
  ]);
  for (const bad of [Number.NaN, Infinity, '1', undefined, 0]) {
    expect(() => checkedNumber(bad, 'x', { above: 0 }, 'm')).toThrow(
      expect.objectContaining({ path: ['x'], message: expect.stringContaining('> 0 m') }),
    );
  }
  expect(() => checkedCount(1.5, 'n', 4)).toThrow('n must be a whole number from 1 to 4; got 1.5.');
  expect(() => checkedChoice('stem', 'fluid', ['steam'])).toThrow('Did you mean "steam"?');
  expect([rounded(0.1 + 0.2), rounded(1234.5, 2)]).toEqual([0.3, 1200]);
});
