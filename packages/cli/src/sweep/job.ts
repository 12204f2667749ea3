import { z } from 'zod';
import type { SweepOutput } from './schema.ts';

/** One sample, whole: it can be solved where none of its files is. */
export interface Job {
  /** Of the study's file, for messages. */
  readonly name: string;
  readonly study: unknown;
  readonly outputs: readonly SweepOutput[];
  readonly files: readonly (readonly [name: string, bytes: Uint8Array])[];
}

export const outcomeSchema = z.union([
  z.object({
    values: z.array(z.union([z.number(), z.string(), z.boolean(), z.null()])),
    warnings: z.array(z.string()),
  }),
  z.object({ reason: z.string() }),
]);

export type Outcome = z.infer<typeof outcomeSchema>;

/** Where samples are solved. */
export interface Runner {
  /** How many it takes at a time. */
  readonly width: number;
  /** Rejects only if the runner itself is lost. `keep` must store the outcome before it returns. */
  solve(sample: number, job: Job, keep: (outcome: Outcome) => void): Promise<void>;
  close(): Promise<void>;
}
