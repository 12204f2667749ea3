import { z } from 'zod';
import type { Job } from '../job.ts';
import { output } from '../schema.ts';

/** A job as the queue holds it: JSON, and nothing that is run or used as a path. */
const message = z.strictObject({
  format: z.literal(1),
  name: z.string(),
  study: z.unknown(),
  outputs: z.array(output),
  files: z.array(z.tuple([z.string(), z.string()])),
});

export const messageOf = ({ files, outputs, ...job }: Job): z.infer<typeof message> => ({
  format: 1,
  ...job,
  outputs: [...outputs],
  files: files.map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]),
});

export function jobOf(data: unknown): Job | undefined {
  const given = message.safeParse(data).data;
  return given && { ...given, files: given.files.map(([name, text]) => [name, Buffer.from(text, 'base64')]) };
}
