import { InputError } from '@asterion/kernel';
import { type BoundColumn, bindColumns } from './columns.ts';
import { bestLayout, isComment, type Layout } from './layout.ts';
import { isNumeric, NumberReader } from './numbers.ts';
import { type Column, type ColumnRequests, isBlank, type RawRow, type Row, type TableRequest } from './request.ts';
import { textGrids } from './text-grids.ts';
import { isWorkbook, workbookGrids } from './workbook.ts';

export type { Column, ColumnRequests, Row, TableRequest } from './request.ts';

const TOTAL = /^\s*((grand )?total|totaux|sum|somme)\s*:?\s*$/i;

/** The bytes of a file, whole or in chunks that can be gone through again. */
export type TableSource = Uint8Array | Iterable<Uint8Array>;

export interface OpenTable<R> {
  /** Those that were found, in the file's order. */
  readonly columns: readonly Column[];
  /** Reads the file from its start, and keeps no row. May be called again. */
  forEach(visit: (row: R, line: number) => void): void;
}

export interface Table<R> {
  readonly columns: readonly Column[];
  readonly rows: R[];
  /** The line of each row, for messages. */
  readonly lines: number[];
}

/** Reads a whole table of text or a workbook. It has one row at least. */
export async function readTable<const Columns extends ColumnRequests>(
  source: TableSource,
  request: TableRequest<Columns>,
): Promise<Table<Row<Columns>>> {
  const opened = await openTable(source, request);
  const table: Table<Row<Columns>> = { columns: opened.columns, rows: [], lines: [] };
  opened.forEach((row, line) => {
    table.rows.push(row);
    table.lines.push(line);
  });
  return table;
}

/** Finds and checks the headers; the rows are read on demand, from a text in constant memory. */
export async function openTable<const Columns extends ColumnRequests>(
  source: TableSource,
  request: TableRequest<Columns>,
): Promise<OpenTable<Row<Columns>>> {
  const chunks = source instanceof Uint8Array ? [source] : source;
  const [head = new Uint8Array()] = chunks;
  let isGuessed = false;
  const grids = isWorkbook(head)
    ? await workbookGrids(chunks, request.sheet)
    : textGrids(chunks, () => {
        isGuessed = true;
      });
  const layout = bestLayout(grids, request);
  if (!layout) throw new InputError('The table is empty. Export it again.');
  const { grid, body } = layout;
  if (grid.sheet !== undefined && grids.length > 1)
    request.warn(`Of ${grids.length} sheets, only "${grid.sheet}" was read.`);
  const columns = bindColumns(layout, request);
  if (body.length === 0) throw new InputError('The table has headers but no rows.', { line: layout.headerLine });

  const numeric = columns.filter(({ kind }) => kind !== 'text');
  const numbers = new NumberReader(body.flatMap(({ cells }) => numeric.map(({ position }) => cells[position] ?? '')));
  return {
    columns: columns.map(({ name, statedUnit }) => ({ name, statedUnit })),
    forEach(visit) {
      let hasAccents = false;
      let last = body[0];
      for (const raw of grid.rows()) {
        if (raw.line < body[0].line || (isComment(raw) && !fillsTable(raw, layout))) continue;
        checkWidth(raw, layout);
        const row: Record<string, unknown> = {};
        for (const column of columns) row[column.name] = cellValue(raw, column, numbers);
        hasAccents ||= isGuessed && /[^\p{ASCII}]/u.test(Object.values(row).join());
        last = raw;
        visit(row as Row<Columns>, raw.line);
      }
      if (last.cells.some((cell) => TOTAL.test(String(cell)))) {
        request.warn(`Line ${last.line} looks like a total, and was read like any other row. If it is one, remove it.`);
      }
      if (hasAccents)
        request.warn(
          'The table is not in UTF-8, and was read as Windows-1252. If its names look wrong, save it as UTF-8.',
        );
      if (numbers.doubt !== undefined && (numbers.mark === ',') !== (grid.separator === ';')) {
        if (request.refuseDoubt)
          throw new InputError(
            `"${numbers.doubt}" may have three decimals or count thousands. Write the numbers without a thousands separator, and with other than three decimals.`,
          );
        request.warn(
          `"${numbers.doubt}" was read as a number with three decimals. If it counts thousands, remove the separator.`,
        );
      }
    },
  };
}

/** A row such as `# 12;0,5;3` is data, whatever its label. */
const fillsTable = ({ cells }: RawRow, { headers, grid }: Layout) =>
  grid.separator !== ' ' && cells.length >= headers.length && cells.some(isNumeric);

function checkWidth({ cells, line }: RawRow, { headers, grid: { separator } }: Layout): void {
  if (cells.length === headers.length) return;
  // Between spaces, nothing shows which value is the missing one.
  if (cells.length < headers.length ? separator !== ' ' : cells.slice(headers.length).every(isBlank)) return;
  const mend =
    separator === ',' ? 'With decimal commas, separate the columns by semicolons.' : 'Give one value for each.';
  throw new InputError(`This row has ${cells.length} values for ${headers.length} columns. ${mend}`, { line });
}

function cellValue({ cells, line }: RawRow, column: BoundColumn, numbers: NumberReader): number | string | undefined {
  const { name, kind, position } = column;
  const cell = cells[position] ?? '';
  const value = kind === 'text' ? undefined : numbers.read(cell);
  if (value !== undefined) return column.offset === 0 ? column.factor * value : column.factor * value + column.offset;
  const text = String(cell).trim();
  if (text === '') {
    if (column.gaps) return undefined;
    throw new InputError(`"${name}" has no value here. Give one, or remove the row.`, { line });
  }
  // A slice would keep its whole block of the file in memory; joining makes a copy.
  if (kind === 'text' || (kind === 'any' && !isNumeric(text))) return ` ${text}`.slice(1);
  const isMixed = isNumeric(text) && text.includes(numbers.mark === ',' ? '.' : ',');
  const mend = isMixed
    ? ` Other numbers have a decimal ${numbers.mark === ',' ? 'comma' : 'point'}: use one mark throughout.`
    : '';
  throw new InputError(
    `Expected a finite number for "${name}", but found ${JSON.stringify(text.slice(0, 40))}.${mend}`,
    { line },
  );
}
