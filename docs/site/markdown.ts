import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';

export interface FencedBlock {
  readonly language: string;
  readonly code: string;
  readonly line: number;
  /** The text of an HTML comment just above the block. */
  readonly note?: string;
}

export function fencedBlocks(markdown: string): FencedBlock[] {
  const blocks: FencedBlock[] = [];
  visit(fromMarkdown(markdown), 'code', ({ lang, value, position }, index = 0, parent) => {
    if (!/^(```|~~~)/.test(markdown.slice(position?.start.offset))) return;
    const above = parent?.children[index - 1];
    const note = above?.type === 'html' ? /^<!-- (.*) -->$/.exec(above.value)?.[1] : undefined;
    blocks.push({ language: lang ?? '', code: value, line: position?.start.line ?? 0, note });
  });
  return blocks;
}

/** Gives every link and image the address that `move` returns. A link that is given none becomes plain text. */
export function moveLinks(markdown: string, move: (url: string) => string | undefined): string {
  const edits: { start: number; end: number; text: string }[] = [];
  visit(fromMarkdown(markdown), (node) => {
    if (node.type !== 'link' && node.type !== 'image' && node.type !== 'definition') return;
    const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
    const at = markdown.lastIndexOf(node.url, end - node.url.length);
    const url = move(node.url);
    if (url !== undefined) edits.push({ start: at, end: at + node.url.length, text: url });
    else edits.push({ start, end: start + 1, text: '' }, { start: at - ']('.length, end, text: '' });
  });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), markdown);
}

export const titleOf = (markdown: string): string | undefined => /^# (.+)$/m.exec(markdown)?.[1];

export const code = (text: string): string => `\`${text}\``;

export function fence(language: string, text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const mark = '`'.repeat(longest + 1);
  return `${mark}${language}\n${text.trimEnd()}\n${mark}`;
}

/** A column that is empty throughout is left out. */
export function table(headers: readonly string[], rows: readonly (readonly string[])[]): string {
  const escaped = (cell: string) => cell.replace(/\||<(?=\S)/g, '\\$&');
  const line = (cells: readonly string[]) =>
    `| ${cells
      .filter((_, column) => rows.some((row) => row[column]))
      .map(escaped)
      .join(' | ')} |`;
  return [headers, headers.map(() => '---'), ...rows].map(line).join('\n');
}
