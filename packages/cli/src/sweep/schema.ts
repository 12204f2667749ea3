import { z } from 'zod';

export const MOST_SAMPLES = 1_000_000;

const name = z.string().min(1).describe('A column of the table of samples');

const input = z.strictObject({
  name,
  key: z
    .union([z.string(), z.array(z.string()).min(1)])
    .describe('Where the value goes in the study, such as materials.0.SY; or several such places'),
  values: z.array(z.unknown()).min(1).optional(),
  from: z.number().optional(),
  to: z.number().optional(),
  count: z.int().min(2).max(MOST_SAMPLES).optional().describe('Of a grid: the number of values, ends included'),
  scale: z.enum(['linear', 'log']).optional(),
});

export const output = z.strictObject({
  name,
  summary: z.string().optional().describe('An entry of the summary'),
  table: z.string().optional().describe('history if omitted'),
  column: z.string().optional().describe('The name of the output if omitted'),
  take: z.enum(['last', 'first', 'min', 'max', 'mean']).optional(),
});

export const sweepSchema = z.strictObject({
  title: z.string().optional(),
  study: z.string().min(1),
  inputs: z.array(input).min(1),
  table: z.string().min(1).optional().describe('A table with a column for each input and a row for each sample'),
  latinHypercube: z.strictObject({ samples: z.int().min(1).max(MOST_SAMPLES), seed: z.int().min(0) }).optional(),
  outputs: z.array(output).min(1),
});

export type SweepFile = z.infer<typeof sweepSchema>;
export type SweepInput = z.infer<typeof input>;
export type SweepOutput = z.infer<typeof output>;
