import {
  appendFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { AnalysisError, InputError } from '@asterion/kernel';
import { isInputError, systemFault } from '../faults.ts';
import { lock } from './lock.ts';

/** Names the files that a run wrote, one a line, so that the next run removes those and no others. */
const MANIFEST = '.asterion-files';
const PARTIAL = '.asterion-partial';
const PLAIN_NAME = /^\w[\w.-]*$/;
const BATCH_LENGTH = 2 ** 16;

/** Whole, or piece by piece. */
export type Content = Uint8Array | string | Iterable<Uint8Array | string>;

function withFile(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function writePieces(descriptor: number, content: Content): void {
  let batch = '';
  for (const piece of typeof content === 'string' || content instanceof Uint8Array ? [content] : content) {
    if (typeof piece === 'string') batch += piece;
    if (typeof piece === 'string' && batch.length < BATCH_LENGTH) continue;
    writeFileSync(descriptor, batch);
    batch = '';
    if (typeof piece !== 'string') writeFileSync(descriptor, piece);
  }
  writeFileSync(descriptor, batch);
}

/** The folder of a run's results, locked until `close`. No earlier result changes until the first write. */
export class OutputFolder {
  readonly path: string;
  isStarted = false;
  private readonly earlier: Set<string>;
  private readonly written = new Set<string>();
  private readonly unsynced = new Set<string>();
  private readonly unlock: () => void;
  /** The nearest folder that was there before. */
  private readonly base: string;

  constructor(path: string) {
    this.path = path;
    this.base = resolve(path);
    while (!existsSync(this.base) && this.base !== dirname(this.base)) this.base = dirname(this.base);
    try {
      if (!statSync(this.base).isDirectory()) throw new Error(`"${this.base}" is a file`);
      mkdirSync(path, { recursive: true });
      this.unlock = lock(path);
      const manifest = existsSync(this.pathOf(MANIFEST)) ? readFileSync(this.pathOf(MANIFEST), 'utf8') : '';
      this.earlier = new Set(manifest.split('\n').filter((name) => PLAIN_NAME.test(name)));
    } catch (error) {
      if (isInputError(error)) throw error;
      throw new InputError(`Cannot write in "${path}": ${systemFault(error)}. Choose another folder with --out.`);
    }
  }

  /** The names of the files of this run. */
  get files(): string[] {
    return [...this.written];
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  /** Keeps a result of the earlier run that this one takes as input. */
  spare(file: string): void {
    for (const name of this.earlier) if (resolve(this.path, name) === resolve(file)) this.earlier.delete(name);
  }

  /** Takes these files of the earlier run as this one's. */
  continueWith(names: readonly string[]): void {
    for (const name of names.filter((name) => PLAIN_NAME.test(name))) {
      this.earlier.delete(name);
      this.written.add(name);
    }
  }

  checkFree(names: readonly string[]): void {
    for (const name of names) {
      const file = this.pathOf(name);
      if (this.earlier.has(name) || this.written.has(name) || !existsSync(file)) continue;
      throw new InputError('The results would overwrite this file: move it, or choose another folder with --out.', {
        file,
      });
    }
  }

  /** A reader sees the whole file or none of it. */
  write(name: string, content: Content): void {
    this.change(name, () => this.replace(name, content));
  }

  /** Like `write`, and proof against a power cut: first every earlier file reaches the disk, then this one. */
  commit(name: string, content: Content): void {
    this.change(name, () => {
      for (const other of [...this.unsynced, MANIFEST]) withFile(this.pathOf(other), 'a', fsyncSync);
      this.unsynced.clear();
      this.replace(name, content, fsyncSync);
    });
  }

  /** Adds to the end of a file, or after its first `length` bytes. */
  append(name: string, content: Uint8Array | string, length?: number): void {
    this.change(name, () => {
      appendFileSync(this.pathOf(name), '');
      if (length !== undefined) truncateSync(this.pathOf(name), length);
      appendFileSync(this.pathOf(name), content);
    });
  }

  /** Gives the folder back. One that was made for nothing is removed. */
  close(): void {
    rmSync(this.pathOf(PARTIAL), { force: true });
    this.unlock();
    for (let made = resolve(this.path); made !== this.base && readdirSync(made).length === 0; made = dirname(made)) {
      rmdirSync(made);
    }
  }

  private change(name: string, action: () => void): void {
    if (!PLAIN_NAME.test(name)) throw new Error(`"${name}" is not a plain file name`);
    this.checkFree([name]);
    try {
      if (!this.isStarted) this.removeEarlierResults();
      if (!this.written.has(name)) appendFileSync(this.pathOf(MANIFEST), `${name}\n`);
      this.written.add(name);
      action();
      this.unsynced.add(name);
    } catch (error) {
      throw new AnalysisError(`Cannot write "${this.pathOf(name)}": ${systemFault(error)}.`);
    }
  }

  private replace(name: string, content: Content, finish?: (descriptor: number) => void): void {
    withFile(this.pathOf(PARTIAL), 'w', (descriptor) => {
      writePieces(descriptor, content);
      finish?.(descriptor);
    });
    renameSync(this.pathOf(PARTIAL), this.pathOf(name));
  }

  private removeEarlierResults(): void {
    // A checkpoint must not outlive the files that it names.
    const names = [...this.earlier].sort(
      (a, b) => Number(b.startsWith('checkpoint')) - Number(a.startsWith('checkpoint')),
    );
    for (const name of names) rmSync(this.pathOf(name), { force: true });
    this.earlier.clear();
    this.replace(
      MANIFEST,
      this.files.map((name) => `${name}\n`),
    );
    this.isStarted = true;
  }
}
