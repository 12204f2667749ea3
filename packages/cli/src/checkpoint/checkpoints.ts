import { existsSync } from 'node:fs';
import { InputError } from '@asterion/kernel';
import type { Memory, Recovery } from '../execute.ts';
import { readInput } from '../files.ts';
import { codeOfLaws } from '../laws/modules.ts';
import type { OutputFolder } from '../output/folder.ts';
import type { Rows } from '../results.ts';
import { loadStudy, type Study } from '../study/load.ts';
import { decode, digestOf, encode } from './encoding.ts';
import { firstDifference } from './past.ts';
import { SpooledRows, type SpoolMark } from './spooled-rows.ts';

const CHECKPOINT = 'checkpoint.bin';

/** The pause between checkpoints is this many times the cost of the last one… */
const PAUSE_PER_COST = 50;
/** …and at least this share of the time run so far, within these bounds. */
const PAUSE = { share: 0.05, leastMs: 250, mostMs: 60_000 };

interface Stored extends Memory {
  readonly study: string;
  /** The checksum of each file that was read, by the name that the study gives it. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly laws: readonly string[];
  readonly tables: Readonly<Record<string, SpoolMark>>;
  readonly files: readonly string[];
}

/** The checkpoint of a results folder. */
export class Checkpoints implements Recovery {
  resumed: Stored | undefined;
  private readonly folder: OutputFolder;
  private readonly study: Study;
  private readonly laws: readonly string[];
  private readonly inputs = new Map<string, string>();
  private readonly tables = new Map<string, SpooledRows>();
  private readonly start = performance.now();
  private due = this.start + PAUSE.leastMs;

  constructor(folder: OutputFolder, study: Study, lawModules?: readonly string[]) {
    this.folder = folder;
    this.study = study;
    this.laws = codeOfLaws(lawModules).map((code) => digestOf(code));
  }

  /** Takes up the folder's checkpoint, if it has one. */
  async resume(): Promise<void> {
    const file = this.folder.pathOf(CHECKPOINT);
    if (!existsSync(file)) return;
    const stored = decode(readInput(file), file) as Stored;
    const earlier = await loadStudy({ name: file, bytes: Buffer.from(stored.study) });
    const key = firstDifference(earlier, this.study, stored.time);
    if (key) throw this.foreign(`"${key}" differs up to time ${stored.time}`);
    if (stored.laws.join() !== this.laws.join()) throw this.foreign('the modules given to --law differ');
    this.resumed = stored;
    this.folder.continueWith([...stored.files, CHECKPOINT]);
  }

  noteInput(name: string, bytes: Uint8Array): void {
    const digest = digestOf(bytes);
    const inputs = this.resumed?.inputs ?? {};
    if (Object.hasOwn(inputs, name) && inputs[name] !== digest) throw this.foreign(`the file ${name} has changed`);
    this.inputs.set(name, digest);
  }

  rows(name: string, columns: readonly string[]): Rows {
    const rows = new SpooledRows(name, columns, this.folder, this.resumed?.tables[name]);
    this.tables.set(name, rows);
    return rows;
  }

  save(memory: () => Memory, isLast: boolean): void {
    const began = performance.now();
    if (began < this.due && !isLast) return;
    const { folder, laws } = this;
    const tables = Object.fromEntries([...this.tables].map(([name, rows]) => [name, rows.flush()]));
    const inputs = Object.fromEntries(this.inputs);
    const stored: Stored = { ...memory(), study: this.study.source.text, inputs, laws, tables, files: folder.files };
    folder.commit(CHECKPOINT, encode(stored));
    const now = performance.now();
    const least = Math.min(Math.max(PAUSE.share * (now - this.start), PAUSE.leastMs), PAUSE.mostMs);
    this.due = now + Math.max(PAUSE_PER_COST * (now - began), least);
  }

  private foreign(reason: string): InputError {
    return new InputError(
      `This checkpoint is of a different study: ${reason}. Undo that change, or run without --resume to start again.`,
      { file: this.folder.pathOf(CHECKPOINT) },
    );
  }
}
