import { printable, type Stream } from '../terminal.ts';

const BAR_WIDTH = 20;
const LEAST_PAUSE_MS = 50;
const ERASE_LINE = '\r\x1b[K';

/** One line that rewrites itself on a terminal, and is silent in a pipe or a log. */
export class ProgressLine {
  private readonly stream: Stream;
  private shownAt = -Infinity;

  constructor(stream: Stream) {
    this.stream = stream;
  }

  show(text: string, share?: number): void {
    // A line without a share announces a stage that may be long, so it is never dropped.
    if (!this.stream.isTTY || (share !== undefined && performance.now() - this.shownAt < LEAST_PAUSE_MS)) return;
    this.shownAt = performance.now();
    const line = share === undefined ? text : `${bar(Math.min(Math.max(share, 0), 1))} ${text}`;
    this.stream.write(ERASE_LINE + printable(line).slice(0, (this.stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.shownAt > -Infinity) this.stream.write(ERASE_LINE);
    this.shownAt = -Infinity;
  }
}

const bar = (share: number) =>
  `${'█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')} ${String(Math.floor(100 * share)).padStart(3)}%`;
