import { expect, test } from 'vitest';
import { defineLaw } from '../src/index.ts';

const behaviour = { traits: {}, stateVariables: [], integrate() {}, elasticTangent() {} };
const define = (parameters: unknown, built: unknown = behaviour) =>
  defineLaw({ name: 'mine', summary: '', parameters: parameters as never }, () => built as never);

test.each([
  [undefined, 'must describe its "parameters"'],
  [{ a: { kind: 'number' } }, 'parameter a with one of the kinds coefficient'],
  [{ a: { kind: 'constant' } }, 'parameter a with its "range"'],
  [{ a: { kind: 'list', item: { b: { kind: 'choice' } } } }, 'parameter b with its "options"'],
])('the description %j is refused', (parameters, message) => {
  expect(() => define(parameters)).toThrow(message);
});

test.each(Object.keys(behaviour))('a law without %s is refused', (member) => {
  expect(() => define({}, { ...behaviour, [member]: undefined }).create({})).toThrow(`with "${member}"`);
});

test('a builder that returns nothing is refused, and a whole law is not', () => {
  expect(() => define({}, null).create({})).toThrow('must return an object');
  expect(define({}).create({}).stateVariables).toEqual([]);
});
