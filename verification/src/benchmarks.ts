import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readStored, type Warn } from './stored.ts';

// JSON has null for a figure that is not finite.
const figure = z.number().nullable();

/** What `npm run bench` stores of a suite. */
export const BENCHMARK = z.object({
  format: z.literal(1),
  name: z.string(),
  description: z.string(),
  date: z.iso.datetime(),
  machine: z.object({ cpu: z.string().optional(), cores: z.number(), node: z.string() }),
  ratios: z.array(
    z.object({
      name: z.string(),
      value: figure,
      baseline: figure,
      unit: z.string(),
      ratio: figure,
      atMost: z.number().optional(),
      atLeast: z.number().optional(),
      status: z.enum(['met', 'missed', 'shown']),
    }),
  ),
  notes: z.array(z.string()),
  error: z.string().optional(),
});

export type Benchmark = z.infer<typeof BENCHMARK>;

export function readBenchmarks(folder: string, warn: Warn): Benchmark[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return names.sort().flatMap((name) => readStored(join(folder, name), BENCHMARK, "a benchmark's record", warn) ?? []);
}
