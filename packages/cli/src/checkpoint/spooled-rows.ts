import { createHash } from 'node:crypto';
import { streamInput } from '../files.ts';
import { csvLines } from '../output/csv.ts';
import type { OutputFolder } from '../output/folder.ts';
import type { Row, Rows } from '../results.ts';
import { damaged } from './encoding.ts';

const MOST_PENDING = 4096;

/** How much of a table's file a checkpoint vouches for. */
export interface SpoolMark {
  readonly rows: number;
  readonly bytes: number;
  readonly digest: string;
}

/** The rows of a table that grows with the steps. Each flush moves them from memory to NAME.rows, and adds to NAME.csv. */
export class SpooledRows implements Rows {
  private readonly name: string;
  private readonly columns: readonly string[];
  private readonly folder: OutputFolder;
  private readonly hash = createHash('sha256');
  private stored = { rows: 0, bytes: 0 };
  private pending: Row[] = [];
  private hasCsv = false;

  constructor(name: string, columns: readonly string[], folder: OutputFolder, mark?: SpoolMark) {
    this.name = name;
    this.columns = columns;
    this.folder = folder;
    if (!mark) return;
    this.stored = { rows: mark.rows, bytes: mark.bytes };
    for (const chunk of this.chunks()) this.hash.update(chunk);
    if (this.hash.copy().digest('hex') !== mark.digest) throw damaged(folder.pathOf(`${name}.rows`));
  }

  get length(): number {
    return this.stored.rows + this.pending.length;
  }

  push(row: Row): void {
    if (this.pending.push(row) >= MOST_PENDING) this.flush();
  }

  *[Symbol.iterator](): Iterator<Row> {
    const decoder = new TextDecoder();
    let rest = '';
    for (const chunk of this.chunks()) {
      const lines = (rest + decoder.decode(chunk, { stream: true })).split('\n');
      rest = lines.pop() ?? '';
      for (const line of lines) yield JSON.parse(line);
    }
    yield* this.pending;
  }

  flush(): SpoolMark {
    const { folder, name, columns, pending, stored } = this;
    const bytes = Buffer.from(pending.map((row) => `${JSON.stringify(row)}\n`).join(''));
    folder.append(`${name}.rows`, bytes, stored.bytes);
    if (this.hasCsv) folder.append(`${name}.csv`, [...csvLines(pending)].join(''));
    else folder.write(`${name}.csv`, csvLines([columns], this));
    this.hasCsv = true;
    this.hash.update(bytes);
    this.stored = { rows: this.length, bytes: stored.bytes + bytes.length };
    this.pending = [];
    return { ...this.stored, digest: this.hash.copy().digest('hex') };
  }

  private *chunks(): Generator<Uint8Array> {
    let left = this.stored.bytes;
    for (const chunk of left > 0 ? streamInput(this.folder.pathOf(`${this.name}.rows`)) : []) {
      yield chunk.subarray(0, left);
      left -= chunk.length;
      if (left <= 0) return;
    }
  }
}
