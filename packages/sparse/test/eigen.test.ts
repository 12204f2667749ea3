import { expect, test } from 'vitest';
import { DirectSolver, quadraticEigenpairs, SparseMatrix, SparsePattern, symmetricEigenpairs } from '../src/index.ts';

const SHIFT = 0.02;

/** A free ring of unit masses and springs, whose eigenvalues 4 sin²(πk/n) come in pairs. */
function ring(size: number) {
  const springs = Array.from({ length: size }, (_, i) => Int32Array.of(i, (i + 1) % size));
  const pattern = new SparsePattern({ blockSizes: new Int32Array(size).fill(1), cliques: springs });
  const matrix = (k: number, m: number) => {
    const sum = new SparseMatrix(pattern, { symmetric: true });
    for (const ends of springs) sum.add(ends, Float64Array.of(k + m / 2, -k, -k, k + m / 2));
    return sum;
  };
  const inverseOf = (m: number) => {
    const solver = new DirectSolver(pattern, { symmetric: true });
    solver.factorize(matrix(1, m));
    return solver;
  };
  return { matrix, inverseOf, exact: (k: number) => 4 * Math.sin((Math.PI * k) / size) ** 2 };
}

test.each([9, 200])('the lowest real pairs of a ring of %i, by count or by bound', (size) => {
  const { matrix, inverseOf, exact } = ring(size);
  const problem = { size, mass: matrix(0, 1), shift: -SHIFT, shifted: matrix(1, SHIFT), inverse: inverseOf(SHIFT) };
  for (const search of [{ count: 7 }, { below: exact(3.5) }]) {
    const pairs = symmetricEigenpairs(problem, search);
    expect(pairs).toHaveLength(7);
    pairs.forEach(({ value, vector }, i) => {
      expect(value).toBeCloseTo(exact(Math.ceil(i / 2)), 11);
      for (const other of pairs) {
        expect(vector.reduce((sum, x, k) => sum + x * other.vector[k], 0)).toBeCloseTo(
          other.vector === vector ? 1 : 0,
          8,
        );
      }
    });
  }
});

test.each([9, 200])('the damped roots of a ring of %i, each twice and without its drift', (size) => {
  const { matrix, inverseOf, exact } = ring(size);
  const [c, energy] = [0.01, matrix(1, SHIFT ** 2)];
  const problem = {
    size,
    mass: matrix(0, 1),
    damping: matrix(0, c),
    shift: SHIFT,
    energy,
    inverse: inverseOf(SHIFT * (c + SHIFT)),
  };
  const { pairs } = quadraticEigenpairs(problem, { count: 6, above: 1e-3 });
  expect(pairs).toHaveLength(6);
  pairs.forEach(({ re, im }, i) => {
    expect(re).toBeCloseTo(-c / 2, 9);
    expect(im).toBeCloseTo(Math.sqrt(exact(1 + (i >> 1)) - (c / 2) ** 2), 9);
  });
});

test('a count or a bound that is no number is refused', () => {
  const { matrix, inverseOf } = ring(9);
  const [mass, energy] = [matrix(0, 1), matrix(1, SHIFT)];
  const problem = { size: 9, mass, damping: mass, shift: SHIFT, shifted: energy, energy, inverse: inverseOf(SHIFT) };
  expect(() => symmetricEigenpairs(problem, { count: Number.NaN })).toThrow(/count must be/);
  expect(() => quadraticEigenpairs(problem, { count: 2, above: Number.NaN })).toThrow(/above must be/);
});
