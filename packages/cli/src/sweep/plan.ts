import { basename } from 'node:path';
import { InputError, type InputPath, unknownName, within } from '@asterion/kernel';
import { digestOf } from '../checkpoint/encoding.ts';
import { besideFile, isFile, parseFile, readInput } from '../files.ts';
import { check, loadStudy } from '../study/load.ts';
import { replaced } from '../study/paths.ts';
import { isMapping } from '../study/shapes.ts';
import { StudySource } from '../study/source.ts';
import { spelling } from '../study/spelling.ts';
import { readTable } from '../tables/index.ts';
import { type Design, grid, latinHypercube } from './design.ts';
import type { Job } from './job.ts';
import { type SweepFile, sweepSchema } from './schema.ts';

/** A checked sweep, with all that its samples need. */
export interface Plan extends SweepFile {
  readonly source: StudySource;
  readonly design: Design;
  readonly warnings: readonly string[];
  /** Changes with anything that could change a result. */
  readonly digest: string;
  /** Samples are numbered from 1. */
  jobOf(sample: number): Job;
}

const OWN_COLUMNS = ['sample', 'status', 'reason'];

/** `materials.0.SY` or `materials[0].SY`, which must lead to a value of the study. */
function pathOf(key: string, study: unknown): InputPath {
  let data = study;
  return key
    .split(/[.[\]]+/)
    .filter(Boolean)
    .map((word) => {
      const known = Array.isArray(data) || isMapping(data) ? Object.keys(data) : [];
      const name = spelling(word, known);
      if (name === undefined) {
        throw new InputError(
          `The study has no ${key}. ${unknownName('key', word, known)} Give the study a value there.`,
        );
      }
      const step = Array.isArray(data) ? Number(name) : name;
      data = Reflect.get(Object(data), name);
      return step;
    });
}

function checkNames({ inputs, outputs }: SweepFile): void {
  const taken = [...OWN_COLUMNS];
  for (const [list, entries] of Object.entries({ inputs, outputs })) {
    for (const [i, { name }] of entries.entries()) {
      if (taken.includes(name))
        throw new InputError(`There is already a column "${name}": choose another name.`, { path: [list, i, 'name'] });
      taken.push(name);
    }
  }
  const mixed = outputs.findIndex(({ summary, table, column, take }) => summary && (table ?? column ?? take));
  if (mixed >= 0)
    throw new InputError('An output comes from the summary or from a table, not both.', { path: ['outputs', mixed] });
}

async function designOf(sweep: SweepFile, file: string, warn: (message: string) => void): Promise<Design> {
  const { inputs, table } = sweep;
  if (table === undefined) return sweep.latinHypercube ? latinHypercube(inputs, sweep.latinHypercube) : grid(inputs);
  if (sweep.latinHypercube) throw new InputError('Give a table or a latinHypercube, not both.', { path: ['table'] });
  const valued = inputs.findIndex((input) => Object.keys(input).length > 2);
  if (valued >= 0)
    throw new InputError('The table gives the values: keep only "name" and "key".', { path: ['inputs', valued] });
  const name = besideFile(file, table);
  const columns = Object.fromEntries(inputs.map(({ name }) => [name, { kind: 'any' as const }]));
  const { rows } = await parseFile({ name, bytes: within(['table'], () => readInput(name)) }, (bytes) =>
    readTable(bytes, { columns, warn }),
  );
  return rows.map((row) => inputs.map(({ name }) => row[name]));
}

const textsOf = (data: unknown): string[] =>
  typeof data === 'string' ? [data] : typeof data === 'object' && data ? Object.values(data).flatMap(textsOf) : [];

export async function planOf(file: string): Promise<Plan> {
  const input = { name: file, bytes: readInput(file) };
  const source = await parseFile(input, () => new StudySource(input));
  try {
    if (isMapping(source.data) && 'analysis' in source.data) {
      throw new InputError(
        'This is a study. A sweep is a file of its own that names it: "asterion init sweep" writes one.',
      );
    }
    const sweep = check(sweepSchema, source.data).output;
    checkNames(sweep);
    const studyFile = besideFile(file, sweep.study);
    const { data } = (await loadStudy({ name: studyFile, bytes: within(['study'], () => readInput(studyFile)) }))
      .source;
    const paths = sweep.inputs.map(({ key }, i) =>
      within(['inputs', i, 'key'], () => [key].flat().map((one) => pathOf(one, data))),
    );
    const warnings = [...source.warnings];
    const design = await designOf(sweep, file, (message) => warnings.push(message));
    // Any text of a study may be the name of a file.
    const names = [...new Set(textsOf([data, design]))].filter((text) => isFile(besideFile(studyFile, text)));
    const files = new Map(names.map((name) => [name, readInput(besideFile(studyFile, name))]));
    const jobOf = (sample: number): Job => {
      let study = data;
      for (const [i, places] of paths.entries())
        for (const path of places) study = replaced(study, path, () => design[sample - 1][i]);
      const named = new Set(textsOf(study));
      return {
        name: basename(studyFile),
        study,
        outputs: sweep.outputs,
        files: [...files].filter(([name]) => named.has(name)),
      };
    };
    const digest = digestOf(JSON.stringify([data, paths, design, sweep.outputs, names]), ...files.values());
    return { ...sweep, source, design, warnings, digest, jobOf };
  } catch (error) {
    throw source.located(error);
  }
}
