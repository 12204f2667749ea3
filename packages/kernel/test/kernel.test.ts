import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  checkConditions,
  componentsOf,
  contract,
  createConditions,
  defineLaw,
  ELASTIC_PARAMETERS,
  findRoot,
  historyFunction,
  InputError,
  instantsOf,
  type Parameters,
  TabulatedFunction,
  tensor,
  unknownName,
  vonMises,
} from '../src/index.ts';

const definition = defineLaw({ name: 'inert', summary: '', parameters: ELASTIC_PARAMETERS }, () => ({
  traits: { tangent: 'secant', symmetric: true },
  stateVariables: [],
  integrate: () => 'converged',
  elasticTangent() {},
}));

function refusal(parameters: Parameters): InputError {
  try {
    definition.create(parameters);
  } catch (error) {
    if (error instanceof InputError) return error;
  }
  throw new Error('not refused');
}

const line = [
  [0, 10],
  [100, 5],
] as const;

test('Mandel vectors keep the tensor product', () => {
  const a = tensor({ xx: 1, xy: 2 });
  expect(contract(a, a)).toBeCloseTo(1 + 2 * 4, 14);
  expect(vonMises(a)).toBeCloseTo(Math.sqrt(1 + 3 * 4), 14);
  expect(componentsOf(a).xy).toBeCloseTo(2, 14);
});

describe('parameters', () => {
  test('go by English name or keyword, in any case', () => {
    expect(definition.create({ e: 1, POISSONRATIO: 0.2 }).parameters).toEqual({ youngModulus: 1, poissonRatio: 0.2 });
  });

  test.each<[Parameters, RegExp, unknown[]]>([
    [{ E: 1, NU: 0.5 }, /poissonRatio \(NU\) must be > -1 and < 0.5; got 0.5/, ['NU']],
    [{ E: 1, NU: '0,3' }, /must be a number/, ['NU']],
    [{ E: Number.NaN, NU: 0 }, /got NaN/, ['E']],
    [{ E: 1 }, /Missing parameter poissonRatio \(NU\)/, []],
    [{ E: 1, youngModulus: 1, NU: 0 }, /given twice/, ['youngModulus']],
    [{ E: 1, NU: 0, ALPAH: 1 }, /Did you mean "ALPHA"/, ['ALPAH']],
    [{ E: { temperature: [line[0], [50, -1]] }, NU: 0 }, /must be > 0/, ['E', 'temperature', 1]],
    [{ E: { temperature: [line[1], line[0]] }, NU: 0 }, /must increase/, ['E', 'temperature', 1]],
  ])('%j is refused', (parameters, message, path) => {
    expect(refusal(parameters).message).toMatch(message);
    expect(refusal(parameters).path).toEqual(path);
  });

  test('are held against the temperatures of the analysis', () => {
    const check = (parameters: Parameters, highest?: number) => () =>
      checkConditions(definition.create({ NU: 0, ...parameters }), highest ? { temperature: [0, highest] } : {});
    expect(check({ E: { temperature: line } }, 100)).not.toThrow();
    expect(check({ E: { temperature: line } })).toThrow(/depends on temperature/);
    expect(check({ E: { temperature: line } }, 101)).toThrow(/tabulated from 0 to 100/);
    expect(check({ E: { temperature: line, outside: 'linear' } }, 300)).toThrow(/extrapolates to -5/);
    expect(check({ E: 1, ALPHA: 1e-5 }, 100)).toThrow(/referenceTemperature/);
  });
});

test("an author's own field `parameters` is left alone", () => {
  class Spring {
    traits = { tangent: 'consistent', symmetric: true } as const;
    stateVariables = [];
    parameters = { stiffness: 7 };
    integrate = () => 'converged' as const;
    elasticTangent(_: unknown, tangent: Float64Array) {
      tangent[0] = this.parameters.stiffness;
    }
  }
  const law = defineLaw({ name: 'spring', summary: '', parameters: {} }, () => new Spring()).create({});
  const tangent = new Float64Array(36);
  law.elasticTangent(createConditions(), tangent);
  expect([tangent[0], law.parameters]).toEqual([7, {}]);
});

test('tables interpolate, and extrapolate only as told', () => {
  const table = (outside: 'refuse' | 'linear') => new TabulatedFunction(line, { variable: 'x', outside });
  expect(table('refuse').at(20)).toBe(9);
  expect(() => table('refuse').at(120)).toThrow(/outside the table/);
  expect(table('linear').at(120)).toBe(4);
  expect(historyFunction(line).at(120)).toBe(5);
});

test('times expand to round instants', () => {
  expect(instantsOf([{ to: 0.4, steps: 4 }, 2])).toEqual([0.1, 0.2, 0.3, 0.4, 2]);
  expect(instantsOf([0, 1])).toEqual([0, 1]);
  expect(() => instantsOf([1, 1])).toThrow(/must increase/);
  expect(() => instantsOf([{ to: 1, steps: 0.5 }])).toThrow(/whole number/);
});

test('roots are found to round-off, however flat the function', () => {
  const property = fc.property(fc.double({ min: 1e-6, max: 9, noNaN: true }), fc.nat(12), (root, k) => {
    const found = findRoot((x) => x ** (2 * k + 1) - root ** (2 * k + 1), 0, 10) ?? Number.NaN;
    expect(found / root).toBeCloseTo(1, 13);
  });
  fc.assert(property);
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeUndefined();
});

test('a distant name gets no suggestion', () => {
  expect(unknownName('group', 'zzz', ['base', 'top'])).toBe('Unknown group "zzz". Valid: base, top.');
});
