import { describeRange, type LawDefinition, type ParameterDescription } from '@asterion/kernel';
import type { z } from 'zod';
import { namesOf } from '../laws.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

function parameterSchema(parameter: ParameterDescription): JsonSchema {
  const { meaning } = parameter;
  if (parameter.kind === 'choice')
    return { description: meaning, enum: [...new Set(Object.entries(parameter.options).flat())] };
  if (parameter.kind === 'curve')
    return { description: `${meaning}: [[${parameter.variable}, value], …]`, type: 'array' };
  const { above, atLeast, below, atMost } = parameter.range;
  const bounds = { exclusiveMinimum: above, minimum: atLeast, exclusiveMaximum: below, maximum: atMost };
  const number: JsonSchema = { type: 'number', ...bounds };
  const description = `${meaning} (${describeRange(parameter.range)})`;
  const forms = parameter.kind === 'constant' ? number : { anyOf: [number, { type: 'object' as const }] };
  return { description, default: parameter.default, ...forms };
}

/** The JSON Schema of a material's law and of that law's parameters, from the laws' own descriptions. */
export function lawSchema(laws: readonly LawDefinition[]): JsonSchema {
  const allOf = laws.map((law) => {
    const entries = Object.entries(law.parameters).flatMap(([name, parameter]) =>
      [name, parameter.keyword ?? name].map((key) => [key, parameterSchema(parameter)]),
    );
    const condition = { properties: { law: { enum: namesOf(law) } }, required: ['law'] };
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    return { if: condition, then: { properties: Object.fromEntries(entries) } };
  });
  return { properties: { law: { enum: laws.flatMap(namesOf) } }, allOf };
}
