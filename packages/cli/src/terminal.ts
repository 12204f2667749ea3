import { rounded } from '@asterion/kernel';

export interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** The part of `process` that commands print to. */
export interface Terminal {
  readonly stdout: Stream;
  readonly stderr: Stream;
}

/** Keeps a name from a user's file from steering the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

/** Indented lines of names and values, the values in one column. */
export function aligned(entries: readonly (readonly [string, unknown])[]): string[] {
  const width = entries.reduce((widest, [name]) => Math.max(widest, name.length), 0);
  const shown = (value: unknown) => (typeof value === 'number' && !Number.isInteger(value) ? rounded(value) : value);
  return entries.map(([name, value]) => `  ${name.padEnd(width)}  ${shown(value)}`);
}

export function printLines(stream: Stream, lines: readonly string[]): void {
  if (lines.length > 0) stream.write(`${printable(lines.join('\n'))}\n`);
}
