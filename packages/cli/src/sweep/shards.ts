import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@asterion/kernel';
import { JOURNAL, type Outcomes, readJournal } from './journal.ts';

/** Part `index`, from 1, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

const SHARD_FOLDER = /^shard-\d+-of-(\d+)$/;

export const folderOf = ({ index, count }: Shard): string => `shard-${index}-of-${count}`;

/** Samples are dealt in turn, so that each shard gets its share of the slow ones. */
export const shardOf = (sample: number, count: number): number => ((sample - 1) % count) + 1;

/** The outcomes of the shards in a results folder, which must cover the samples. */
export function mergeShards(folder: string, sweep: string, samples: readonly number[]): Outcomes {
  const names = readdirSync(folder).filter((name) => SHARD_FOLDER.test(name));
  if (names.length === 0) throw new InputError(`"${folder}" holds no shard. Run the sweep with --shard i/n first.`);
  const journals = names.map((name) => readJournal(join(folder, name, JOURNAL), sweep));
  const outcomes: Outcomes = new Map(journals.flatMap((journal) => (journal instanceof Map ? [...journal] : [])));
  const missing = samples.filter((sample) => !outcomes.has(sample));
  if (missing.length === 0) return outcomes;
  const refusal = journals.find((journal) => journal instanceof InputError);
  if (refusal) throw refusal;
  const count = Number(SHARD_FOLDER.exec(names[0])?.[1]);
  const shards = [...new Set(missing.map((sample) => shardOf(sample, count)))].sort((a, b) => a - b);
  throw new InputError(
    `${missing.length} of ${samples.length} samples are missing. Run --shard ${shards.map((index) => `${index}/${count}`).join(', ')}, then merge again.`,
  );
}
