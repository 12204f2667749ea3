import {
  describeRange,
  type LawDefinition,
  type ParameterDescription,
  type ParameterDescriptions,
} from '@asterion/kernel';
import type { z } from 'zod';
import { namesOf } from '../laws/catalogue.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

function parameterSchema(parameter: ParameterDescription): JsonSchema {
  const { meaning } = parameter;
  if (parameter.kind === 'choice')
    return { description: meaning, enum: [...new Set(Object.entries(parameter.options).flat())] };
  if (parameter.kind === 'curve')
    return { description: `${meaning}: [[${parameter.variable}, value], …]`, type: 'array' };
  if (parameter.kind === 'list') {
    return { description: meaning, type: 'array', items: { type: 'object', properties: propertiesOf(parameter.item) } };
  }
  const { above, atLeast, below, atMost } = parameter.range;
  const bounds = { exclusiveMinimum: above, minimum: atLeast, exclusiveMaximum: below, maximum: atMost };
  const number: JsonSchema = { type: 'number', ...bounds };
  const description = `${meaning} (${describeRange(parameter.range)})`;
  const forms = parameter.kind === 'constant' ? number : { anyOf: [number, { type: 'object' as const }] };
  return { description, default: parameter.default, ...forms };
}

const propertiesOf = (parameters: ParameterDescriptions): Record<string, JsonSchema> =>
  Object.fromEntries(
    Object.entries(parameters).flatMap(([name, parameter]) =>
      [name, parameter.keyword ?? name].map((key) => [key, parameterSchema(parameter)]),
    ),
  );

/** The JSON Schema of a material's law and of that law's parameters, from the laws' own descriptions. */
export function lawSchema(laws: readonly LawDefinition[]): JsonSchema {
  const allOf = laws.map((law) => {
    const condition = { properties: { law: { enum: namesOf(law) } }, required: ['law'] };
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    return { if: condition, then: { properties: propertiesOf(law.parameters) } };
  });
  return { properties: { law: { enum: laws.flatMap(namesOf) } }, allOf };
}
