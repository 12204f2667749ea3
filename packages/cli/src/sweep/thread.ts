import { InputError } from '@asterion/kernel';
import { execute } from '../execute.ts';
import { explain } from '../faults.ts';
import { loadUserLaws } from '../laws/modules.ts';
import type { Cell, Results } from '../results.ts';
import { loadStudy } from '../study/load.ts';
import { knownName } from '../study/spelling.ts';
import type { Job, Outcome } from './job.ts';
import type { SweepOutput } from './schema.ts';

function outputOf({ summary, tables }: Results, output: SweepOutput): Cell {
  if (output.summary !== undefined) return summary[knownName('summary entry', output.summary, Object.keys(summary))];
  const { table = 'history', column = output.name, take = 'last' } = output;
  const { columns, rows } = tables[knownName('table', table, Object.keys(tables))];
  const index = columns.indexOf(knownName('column', column, columns));
  const cells = Array.from(rows, (row) => row[index]);
  if (take === 'first' || take === 'last') return cells.at(take === 'first' ? 0 : -1) ?? null;
  const numbers = cells.filter((cell) => typeof cell === 'number');
  if (numbers.length === 0) return null;
  return take === 'mean'
    ? numbers.reduce((sum, x) => sum + x / numbers.length, 0)
    : numbers.reduce((a, b) => Math[take](a, b));
}

/** Solves a sample in memory: it reads only the files of its job, and writes none. */
export default async function solveSample({ job, laws }: { job: Job; laws: readonly string[] }): Promise<Outcome> {
  // The lines of this copy of the study are not those of the user's.
  const plain = (message: string) => message.replaceAll(`${job.name}:1: `, '');
  try {
    const files = new Map(job.files);
    const study = await loadStudy({ name: job.name, bytes: Buffer.from(JSON.stringify(job.study) ?? '') });
    const { results } = await execute(study, {
      threads: 1,
      userLaws: await loadUserLaws(laws),
      read(name) {
        const bytes = files.get(name);
        if (!bytes) throw new InputError(`There is no file "${name}" beside the study.`);
        return { name, bytes };
      },
    });
    if (results.error) return { reason: plain(results.error) };
    return { values: job.outputs.map((output) => outputOf(results, output)), warnings: results.warnings.map(plain) };
  } catch (error) {
    return { reason: plain(explain(error).message) };
  }
}
