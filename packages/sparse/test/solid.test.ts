import { InputError } from '@asterion/kernel';
import { expect, it } from 'vitest';
import { GradientForm, SingularMatrixError, SolidSolver, SparseMatrix, SparsePattern } from '../src/index.ts';
import { createRandom } from '../src/random.ts';

it.each([
  [3, true],
  [3, false],
  [2, true],
  [1, false],
] as const)('sums a gradient form of %s components (symmetric: %s)', (components, symmetric) => {
  const [nodes, points, random] = [7, 2, createRandom()];
  const form = new GradientForm({ nodes, points, components });
  const { gradients: g, moduli: A, stride } = form;
  g.set(g.map(random));
  A.set(A.map(random));
  if (symmetric) A.set(A.map((value, n) => value + A[n - (n % 81) + 9 * (n % 9) + Math.floor((n % 81) / 9)]));
  form.run();
  const size = nodes * components;
  form.matrix.forEach((entry, n) => {
    const [[a, i], [b, j]] = [Math.floor(n / size), n % size].map((at) => [
      Math.floor(at / components),
      at % components,
    ]);
    let sum = 0;
    for (let p = 0; p < points; p++)
      for (let k = 0; k < 3; k++)
        for (let l = 0; l < 3; l++)
          sum += g[(3 * p + k) * stride + a] * A[81 * p + 9 * (3 * i + k) + 3 * j + l] * g[(3 * p + l) * stride + b];
    expect(entry).toBeCloseTo(sum, 12);
  });
});

/** A cubic lattice of springs that resist every relative motion, with a spring of stiffness `ground` at each node. */
function lattice(n: number) {
  const places = Array.from({ length: n ** 3 }, (_, node) => [1, n, n * n].map((step) => Math.floor(node / step) % n));
  const springs = places.flatMap((place, node) =>
    [1, n, n * n]
      .filter((_, k) => place[k] > 0)
      .flatMap((step) => [0, 1, 2].map((axis) => Int32Array.of(3 * node + axis, 3 * (node - step) + axis))),
  );
  const pattern = new SparsePattern({ blockSizes: new Int32Array(n ** 3).fill(3), cliques: springs });
  const axes = Uint8Array.from({ length: pattern.size }, (_, i) => i % 3);
  const solid = { axes, positions: Float64Array.from(places.flat()), cornersAround: () => undefined };
  const solver = new SolidSolver(pattern, { solid });
  const iterationsWith = (ground: number) => {
    const matrix = new SparseMatrix(pattern, { symmetric: true });
    for (const unknowns of springs) matrix.add(unknowns, Float64Array.of(1, -1, -1, 1));
    for (let i = 0; i < pattern.size; i++) matrix.add(Int32Array.of(i), Float64Array.of(ground));
    const exact = new Float64Array(pattern.size).map(createRandom());
    const x = new Float64Array(pattern.size);
    matrix.multiply(exact, x);
    solver.factorize(matrix);
    solver.solve(x, x);
    expect(Math.max(...x.map((value, i) => Math.abs(value - exact[i])))).toBeLessThan(1e-7);
    return solver.iterations;
  };
  return { pattern, solid, iterationsWith };
}

it('factorises an indefinite matrix, and returns to multigrid later', () => {
  const { iterationsWith } = lattice(7);
  const isIterative = [0.01, 0.02, -1.1, 0.01, 0.01, 0.01, 0.01, 0.01].map((ground) => iterationsWith(ground) > 0);
  expect(isIterative).toEqual([true, true, false, false, false, false, false, true]);
});

it('renews coarse levels that no longer fit the matrix', () => {
  const { iterationsWith } = lattice(7);
  for (const ground of [1e-3, 100, 1e-3, 1]) expect(iterationsWith(ground)).toBeGreaterThan(0);
});

it('names a free unknown, although the load has a solution', () => {
  expect(() => lattice(5).iterationsWith(0)).toThrow(SingularMatrixError);
});

it('refuses a description that does not fit the pattern', () => {
  const { pattern, solid } = lattice(2);
  expect(() => new SolidSolver(pattern, { solid: { ...solid, axes: solid.axes.map(() => 0) } })).toThrow(InputError);
});
