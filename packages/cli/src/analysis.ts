import type { InputPath, LawDefinition } from '@asterion/kernel';
import type { Block } from '@asterion/report';
import type { z } from 'zod';
import type { InputFile } from './files.ts';
import type { Cell } from './results.ts';

/**
 * One kind of study. It touches no file and prints nothing: all goes through its context, so that the same code serves
 * the command line, a worker thread and a queue.
 */
export interface Analysis<Study = unknown> {
  /** Heads the report. */
  readonly title: string;
  /** The study's keys, beside `analysis` and `title`. */
  readonly schema: z.ZodObject & z.ZodType<Study>;
  /** The commented study that `asterion init` writes. */
  readonly template: string;
  /** The texts of the files that the template names. */
  readonly templateFiles?: Readonly<Record<string, string>>;
  /** With this, the user is warned of any history that ends earlier. */
  lastInstant?(study: Study): number | undefined;
  /**
   * For an analysis that makes checkpoints: the keys on which its state at `time` depends. A run resumes only if they
   * are unchanged. The histories of `study` have been cut at that time, and those of `whole` have not.
   */
  upTo?(study: Study, time: number, whole: Study): Record<string, unknown>;
  /**
   * Throws an `InputError` whose path leads into the study, or an `AnalysisError`; what was emitted until then is kept.
   * Check the input before emitting the first row or file, which replace the results of an earlier run.
   */
  run(study: Study, context: Context): void | Promise<void>;
}

export interface Context {
  readonly threads: number;
  /** Reads a file that the study names under `key`, and parses it. Errors lead to the key, or to the file's own line. */
  read<T>(name: string, key: InputPath, parse: (bytes: InputFile['bytes']) => T | Promise<T>): Promise<T>;
  /** Like `read`, for a file too large to hold. Each pass over `chunks` reads it from its start. */
  stream<T>(name: string, key: InputPath, parse: (chunks: Iterable<Uint8Array>) => T | Promise<T>): Promise<T>;
  /** By English name or Code_Aster keyword, among the user's laws and ours. */
  findLaw(name: string, key: InputPath): Promise<LawDefinition>;

  /** `share` is the part of the work that is done, from 0 to 1. */
  progress(text: string, share?: number): void;
  warn(message: string, key?: InputPath): void;
  /** Adds to the summary, or replaces its entries. */
  summarise(values: Readonly<Record<string, Cell>>): void;
  /** Starts a table of results.json, also written as NAME.csv. */
  table(name: string, columns: readonly string[]): TableWriter;
  /** Writes a file among the results. `content` is called at once, or never if no files are wanted. */
  file(name: string, content: () => Uint8Array | string): void;
  /** Adds figures to the report. `draw` is called after the run, even a failed one, or never if no report is wanted. */
  figures(draw: () => readonly Block[] | Promise<readonly Block[]>): void;

  /** Like `table`, for rows that come with the steps: checkpoints move them to disk, and a resumed run finds them again. */
  stepTable(name: string, columns: readonly string[]): TableWriter;
  /** Returns `initial`, or what it had become at the checkpoint. It must be plain data, and be changed in place. */
  keep<T extends object>(name: string, initial: T): T;
  /** Offers a state to go on from, once all of its step has been emitted. The last one is always saved. */
  checkpoint(time: number, state: () => unknown, isLast: boolean): void;
  /** The state that this run goes on from, if any. */
  resumed<State>(): State | undefined;
}

export interface TableWriter {
  /** Fails the analysis on a number that is not finite. `null` stands for "no value". */
  add(row: readonly Cell[]): void;
  readonly length: number;
  /** A column of numbers as it stands, for a chart; any other cell is NaN, which a chart leaves as a gap. */
  column(name: string): number[];
}

/** Infers the type of the study from its schema. */
export const defineAnalysis = <Study>(analysis: Analysis<Study>): Analysis<Study> => analysis;
