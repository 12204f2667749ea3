import { type LawDefinition, within } from '@asterion/kernel';
import type { Context } from './analysis.ts';
import { explain, locatedMessage } from './faults.ts';
import { type InputFile, parseFile } from './files.ts';
import { findLaw } from './laws/catalogue.ts';
import { checkFinite, type Results, type Rows, tableWriter } from './results.ts';
import type { Study } from './study/load.ts';

/** What a checkpoint holds of a run, beside its tables and files. */
export interface Memory extends Pick<Results, 'summary' | 'warnings'> {
  readonly time: number;
  readonly state: unknown;
  readonly kept: Readonly<Record<string, object>>;
}

export interface Recovery {
  readonly resumed: Memory | undefined;
  rows(table: string, columns: readonly string[]): Rows;
  /** Calls `memory` if a checkpoint is due. */
  save(memory: () => Memory, isLast: boolean): void;
}

/** What a run needs from the place where it runs. */
export interface Host {
  readonly threads: number;
  readonly userLaws: readonly LawDefinition[];
  /** A file by the name that the study gives it. */
  read(name: string): InputFile;
  /** Omitted by a host that holds its files in memory. */
  stream?(name: string): { name: string; chunks: Iterable<Uint8Array> };
  /** Omitted if no files are wanted. */
  write?(name: string, content: Uint8Array | string): void;
  progress?: Context['progress'];
  /** Omitted if no checkpoints are wanted. */
  readonly recovery?: Recovery;
}

export interface Execution {
  readonly results: Results;
  readonly exitStatus: number;
  readonly figures: readonly Parameters<Context['figures']>[0][];
}

/** Runs a checked study. A failure is part of the results, beside all that came before it. */
export async function execute(study: Study, host: Host): Promise<Execution> {
  const output: Pick<Results, 'summary' | 'warnings' | 'tables'> = { summary: {}, warnings: [], tables: {} };
  const figures: Execution['figures'][number][] = [];
  const { recovery } = host;
  const kept: Record<string, object> = {};
  /** Those about the study itself are found anew by each run. */
  let studyWarnings = 0;
  const open = (name: string, columns: readonly string[], rows: Rows) => {
    const writer = tableWriter(name, { columns, rows });
    output.tables[name] = { columns, rows };
    return writer;
  };
  const context: Context = {
    threads: host.threads,
    read: async (name, key, parse) =>
      parseFile(
        within(key, () => host.read(name)),
        parse,
      ),
    async stream(name, key, parse) {
      const file = within(key, () => host.stream?.(name));
      if (!file) return context.read(name, key, (bytes) => parse([bytes]));
      return parseFile({ name: file.name, bytes: new Uint8Array() }, () => parse(file.chunks));
    },
    findLaw: (name, key) => findLaw(name, key, host.userLaws),
    progress: (text, share) => host.progress?.(text, share),
    warn(message, path) {
      const text = path ? locatedMessage({ ...study.source.locate(path), path, message }) : message;
      if (!output.warnings.includes(text)) output.warnings.push(text);
    },
    summarise(values) {
      for (const [name, value] of Object.entries(values)) checkFinite(value, () => name);
      Object.assign(output.summary, values);
    },
    table: (name, columns) => open(name, columns, []),
    file: (name, content) => host.write?.(name, content()),
    figures: (draw) => void figures.push(draw),
    stepTable: (name, columns) => open(name, columns, recovery?.rows(name, columns) ?? []),
    keep(name, initial) {
      kept[name] = Object.assign(initial, recovery?.resumed?.kept[name]);
      return initial;
    },
    checkpoint: (time, state, isLast) =>
      recovery?.save(
        () => ({ time, state: state(), kept, summary: output.summary, warnings: output.warnings.slice(studyWarnings) }),
        isLast,
      ),
    resumed: <State>() => recovery?.resumed?.state as State | undefined,
  };

  const head = { format: 1, analysis: study.name } as const;
  try {
    for (const warning of study.source.warnings) context.warn(warning);
    warnOfShortHistories(study, context);
    studyWarnings = output.warnings.length;
    output.warnings.push(...(recovery?.resumed?.warnings ?? []));
    context.summarise(recovery?.resumed?.summary ?? {});
    await study.analysis.run(study.values, context);
    return { results: { ...head, status: 'done', ...output }, exitStatus: 0, figures };
  } catch (error) {
    const { message, exitStatus } = explain(study.source.located(error));
    return { results: { ...head, status: 'failed', error: message, ...output }, exitStatus, figures };
  }
}

function warnOfShortHistories({ analysis, values, histories }: Study, context: Context): void {
  const last = analysis.lastInstant?.(values) ?? -Infinity;
  for (const { path, end } of histories.filter(({ end }) => end < last)) {
    context.warn(`This history ends at time ${end}, before the last instant ${last}: it holds its last value.`, path);
  }
}
