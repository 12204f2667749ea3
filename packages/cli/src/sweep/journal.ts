import { existsSync } from 'node:fs';
import { InputError } from '@asterion/kernel';
import { z } from 'zod';
import { readInput } from '../files.ts';
import type { OutputFolder } from '../output/folder.ts';
import { type Outcome, outcomeSchema } from './job.ts';

/** A heading, then a line of JSON for each sample as it ends. */
export const JOURNAL = 'samples.jsonl';
const FORMAT = 1;

const heading = z.object({ format: z.number(), sweep: z.string().optional() });
const entry = z.object({ sample: z.int(), outcome: outcomeSchema });

export type Outcomes = Map<number, Outcome>;

function parsed<T>(schema: z.ZodType<T>, line: string): T | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** The outcomes that a journal holds of a sweep, or why it is not that sweep's. A line that a kill cut is solved again. */
export function readJournal(file: string, sweep: string): Outcomes | InputError {
  if (!existsSync(file)) return new Map();
  const [first, ...lines] = new TextDecoder().decode(readInput(file)).split('\n');
  const head = parsed(heading, first);
  const refuse = (message: string) => new InputError(message, { file });
  if (!head) return refuse('This journal is damaged. Run the sweep without --resume or --merge to start again.');
  if (head.format > FORMAT)
    return refuse(`This journal has the newer format ${head.format}; ours is ${FORMAT}. Update Asterion.`);
  if (head.sweep !== sweep) {
    return refuse(
      'This journal is of a different sweep: its study, files, samples or outputs have changed. Undo that, or start again.',
    );
  }
  return new Map(lines.flatMap((line) => parsed(entry, line) ?? []).map(({ sample, outcome }) => [sample, outcome]));
}

const lineOf = ([sample, outcome]: readonly [number, Outcome]) => `${JSON.stringify({ sample, outcome })}\n`;

/** Starts the journal with the outcomes known, and returns what adds one to both. */
export function openJournal(
  folder: OutputFolder,
  sweep: string,
  outcomes: Outcomes,
): (sample: number, outcome: Outcome) => void {
  if (outcomes.size > 0 && existsSync(folder.pathOf(JOURNAL))) folder.continueWith([JOURNAL]);
  folder.commit(JOURNAL, [`${JSON.stringify({ format: FORMAT, sweep })}\n`, ...[...outcomes].map(lineOf)]);
  return (sample, outcome) => {
    folder.append(JOURNAL, lineOf([sample, outcome]));
    outcomes.set(sample, outcome);
  };
}
