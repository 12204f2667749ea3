import fc from 'fast-check';
import { expect, test } from 'vitest';
import { determinant, invert, Spectrum, sandwich, tensor } from '../src/index.ts';

// Few distinct values make repeated eigenvalues and zero components common.
const tensors = fc
  .array(fc.oneof(fc.integer({ min: -1, max: 1 }), fc.integer({ min: -999, max: 999 })), { minLength: 6, maxLength: 6 })
  .map((values) => Float64Array.from(values));

function expectClose(actual: Float64Array, expected: Float64Array, digits: number) {
  for (let i = 0; i < 6; i++) expect(actual[i]).toBeCloseTo(expected[i], digits);
}

test('a spectrum diagonalises its tensor and rebuilds it', () => {
  const [spectrum, out] = [new Spectrum(), tensor()];
  const property = fc.property(tensors, (a) => {
    spectrum.decompose(a);
    spectrum.compose(spectrum.values, out);
    expectClose(out, a, 10);
    spectrum.toPrincipal(a, out);
    expectClose(out, Float64Array.of(...spectrum.values, 0, 0, 0), 10);
    spectrum.fromPrincipal(out, out);
    expectClose(out, a, 10);
    expect(spectrum.values.reduce((product, value) => product * value)).toBeCloseTo(determinant(a), 4);
  });
  fc.assert(property);
});

test('a · a⁻¹ · a = a', () => {
  const out = tensor();
  const property = fc.property(tensors, (a) => {
    fc.pre(Math.abs(determinant(a)) > 1e4);
    invert(a, out);
    sandwich(a, out, out);
    expectClose(out, a, 6);
  });
  fc.assert(property);
});
