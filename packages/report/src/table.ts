import type { Table, Value } from './blocks.ts';
import { escaped, formatValue } from './text.ts';

const ROWS_AT_EACH_END = 100;

export function tableHtml({ columns, rows }: Table): string {
  const isText = columns.map((_, j) => rows.some((row) => typeof row[j] === 'string'));
  const line = (tag: string, cells: readonly Value[]) => {
    const html = cells.map(
      (cell, j) => `<${tag}${isText[j] ? ' class="text"' : ''}>${escaped(formatValue(cell))}</${tag}>`,
    );
    return `<tr>${html.join('')}</tr>\n`;
  };
  const lines = (part: typeof rows) => part.map((row) => line('td', row)).join('');
  const omitted = rows.length - 2 * ROWS_AT_EACH_END;
  const gap = `<tr><td class="gap" colspan="${columns.length}">${omitted} rows are not shown</td></tr>`;
  const body =
    omitted > 1 ? lines(rows.slice(0, ROWS_AT_EACH_END)) + gap + lines(rows.slice(-ROWS_AT_EACH_END)) : lines(rows);
  return `<div class="scroll" tabindex="0"><table><thead>${line('th', columns)}</thead><tbody>${body}</tbody></table></div>`;
}
