import type { Cell, Row } from '../results.ts';

/** What a spreadsheet would run as a formula: at the start of the text, or of a cell if it splits at semicolons or tabs. */
const FORMULA = /(^|[;\t\r\n])(?=[ "]*[-+=@])/g;

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = cell.replace(FORMULA, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 quoting, with numbers at full precision. */
export function* csvLines(...parts: readonly Iterable<Row>[]): Generator<string> {
  for (const rows of parts) for (const row of rows) yield `${row.map(field).join(',')}\n`;
}
