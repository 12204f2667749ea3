import { InputError } from '@asterion/kernel';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DenseProduct, SparsePattern } from '../src/index.ts';
import {
  assemble,
  beam,
  distance,
  element,
  product,
  randomVector,
  range,
  seeded,
  symmetricElement,
} from './systems.ts';

it('assembles unknowns in any order, repeated, skipped or covering part of a node', () => {
  const blockSizes = Int32Array.of(3, 1, 10, 2, 4, 1, 6);
  const cliques = fc.array(fc.array(fc.integer({ min: -2, max: 26 })));
  fc.assert(
    fc.property(cliques, fc.boolean(), (lists, symmetric) => {
      const random = seeded(5);
      const system = {
        blockSizes,
        elements: lists.map((list) => (symmetric ? symmetricElement : element)(list, random)),
      };
      const x = randomVector(system, random);
      const y = randomVector(system, random);
      assemble(system, symmetric).multiply(x, y);
      expect(distance(y, product(system, x))).toBeLessThan(1e-13);
    }),
  );
});

it('refuses what does not fit the pattern', () => {
  const matrix = assemble(beam(4, true), true);
  const x = new Float64Array(8);
  expect(() => matrix.add(Int32Array.of(0, 7), x)).toThrow(/does not couple/);
  expect(() => matrix.add(Int32Array.of(8), x)).toThrow(/no unknown 8/);
  expect(() => matrix.add(Int32Array.of(0, 1, 2), x)).toThrow(/9 entries/);
  expect(() => matrix.multiply(x, x)).toThrow(InputError);
  expect(() => new SparsePattern({ blockSizes: Int32Array.of(1, 0), cliques: [] })).toThrow(InputError);
  expect(() => new SparsePattern({ blockSizes: Int32Array.of(1), cliques: [Int32Array.of(1)] })).toThrow(InputError);
});

it('computes dense products of any shape', () => {
  const size = fc.integer({ min: 0, max: 23 });
  fc.assert(
    fc.property(size, size, size, (m, n, k) => {
      const random = seeded(m + n);
      const dense = new DenseProduct(m, n, k);
      const { a, b, c, strideA, strideB, strideC } = dense;
      for (const view of [a, b, c]) view.set(view.map(random));
      dense.run();
      const entries = (entry: (i: number, j: number) => number) =>
        range(m).map((i) => range(n).map((j) => entry(i, j)));
      expect(entries((i, j) => c[i * strideC + j])).toEqual(
        entries((i, j) => range(k).reduce((sum, p) => sum + a[p * strideA + i] * b[p * strideB + j], 0)),
      );
    }),
  );
});

it('keeps the views of a dense product while many more are made', () => {
  const first = new DenseProduct(1, 1, 1);
  first.a[0] = 6;
  first.b[0] = 7;
  for (let k = 0; k < 300; k++) new DenseProduct(20, 180, 81).a.fill(1);
  first.run();
  expect(first.c[0]).toBe(42);
});
