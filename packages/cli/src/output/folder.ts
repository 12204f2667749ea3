import {
  accessSync,
  appendFileSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { AnalysisError, InputError } from '@asterion/kernel';
import { systemFault } from '../faults.ts';

/** Names the files that a run wrote, one a line, so that the next run removes those and no others. */
const MANIFEST = '.asterion-files';
const PARTIAL = '.asterion-partial';
const PLAIN_NAME = /^\w[\w.-]*$/;

/** The folder of a run's results. Nothing in it changes until the first write. */
export class OutputFolder {
  readonly path: string;
  private readonly earlier: Set<string>;
  private readonly written = new Set<string>();

  constructor(path: string) {
    this.path = path;
    let nearest = resolve(path);
    while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    try {
      if (!statSync(nearest).isDirectory()) throw new Error(`"${nearest}" is a file`);
      accessSync(nearest, constants.W_OK);
      const manifest = existsSync(join(path, MANIFEST)) ? readFileSync(join(path, MANIFEST), 'utf8') : '';
      this.earlier = new Set(manifest.split('\n').filter((name) => PLAIN_NAME.test(name)));
    } catch (error) {
      throw new InputError(`Cannot write in "${path}": ${systemFault(error)}. Choose another folder with --out.`);
    }
  }

  get isStarted(): boolean {
    return this.written.size > 0;
  }

  /** Keeps a result of the earlier run that this one takes as input. */
  spare(file: string): void {
    for (const name of this.earlier) if (resolve(this.path, name) === resolve(file)) this.earlier.delete(name);
  }

  checkFree(names: readonly string[]): void {
    for (const name of names) {
      const file = join(this.path, name);
      if (this.earlier.has(name) || this.written.has(name) || !existsSync(file)) continue;
      throw new InputError('The results would overwrite this file: move it, or choose another folder with --out.', {
        file,
      });
    }
  }

  /** A reader sees the whole file or none of it. */
  write(name: string, content: Uint8Array | string): void {
    if (!PLAIN_NAME.test(name)) throw new Error(`"${name}" is not a plain file name`);
    this.checkFree([name]);
    try {
      if (!this.isStarted) this.removeEarlierResults();
      if (!this.written.has(name)) appendFileSync(join(this.path, MANIFEST), `${name}\n`);
      this.written.add(name);
      writeFileSync(join(this.path, PARTIAL), content);
      renameSync(join(this.path, PARTIAL), join(this.path, name));
    } catch (error) {
      throw new AnalysisError(`Cannot write "${join(this.path, name)}": ${systemFault(error)}.`);
    }
  }

  private removeEarlierResults(): void {
    mkdirSync(this.path, { recursive: true });
    for (const name of [...this.earlier, MANIFEST]) rmSync(join(this.path, name), { force: true });
    this.earlier.clear();
  }
}
