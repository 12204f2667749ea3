import { type Header, headerReader, splitUnit, uncommented } from './headers.ts';
import { isNumeric } from './numbers.ts';
import { type Grid, isBlank, type RawCell, type RawRow, type TableRequest } from './request.ts';
import { isUnit } from './units.ts';

/** Where a table stands in a grid. */
export interface Layout {
  readonly grid: Grid;
  readonly headers: readonly Header[];
  readonly headerLine: number;
  readonly units: RawRow | undefined;
  /** The sample's rows of values. */
  readonly body: readonly RawRow[];
  /** How many requested columns the headers name. */
  readonly named: number;
}

const filled = ({ cells }: RawRow) => cells.filter((cell) => !isBlank(cell));
const isNumbers = (row: RawRow) => 2 * filled(row).filter(isNumeric).length >= filled(row).length;
const isRule = (row: RawRow) => filled(row).every((cell) => /^[-=_ ]{3,}$/.test(String(cell)));
/** `#12` among other cells is a label. */
export const isComment = (row: RawRow): boolean =>
  typeof row.cells[0] === 'string' && row.cells[0].startsWith('#') && /^#(\s|#|$)/.test(row.cells[0]);

/** The reading that names most columns; then the one with the most even rows, and the most numbers. */
export function bestLayout(grids: readonly Grid[], request: TableRequest): Layout | undefined {
  const layouts = grids.filter(({ sample }) => sample.length > 0).map((grid) => layoutOf(grid, request));
  const merit = ({ grid, headers, body, named }: Layout) => {
    if (grid.sheet !== undefined) return named;
    const even = body.filter(
      ({ cells }) => headers.length > 1 && cells.length >= headers.length && cells.slice(headers.length).every(isBlank),
    );
    const cells = body.flatMap(filled);
    const isSplit = even.length > body.length / 2;
    // Names may hold spaces, so a cut at spaces must give more numbers than any other.
    const numbers = cells.filter(isNumeric).length / (cells.length + 1e-9);
    return 4 * named + 2 * Number(isSplit) + Math.round(10 * numbers) / 10;
  };
  return layouts.map((layout) => ({ layout, merit: merit(layout) })).sort((a, b) => b.merit - a.merit)[0]?.layout;
}

function layoutOf(grid: Grid, { columns = {}, positional }: TableRequest): Layout {
  const sample = grid.sample.filter((row) => !isRule(row));
  const readHeader = headerReader(columns);
  const headersOf = (row: RawRow) => withoutEmptyEnd(uncommented(row, grid.separator)).map(readHeader);
  const required = Object.values(columns).filter(({ optional }) => !optional).length;
  const isTitle = (row: RawRow) => positional && filled(row).length < required;
  const counts = sample.map((row) =>
    isNumbers(row) || isTitle(row) ? 0 : new Set(headersOf(row).flatMap(({ name }) => name ?? [])).size,
  );
  const named = Math.max(0, ...counts);
  const isUnits = (row: RawRow | undefined) => row !== undefined && isUnitsRow(uncommented(row, grid.separator));

  let at = named > 0 ? counts.lastIndexOf(named, endOfTitles(sample, counts.indexOf(named))) : firstFullRow(sample);
  if (named === 0 && positional) {
    const start = Math.max(
      0,
      sample.findIndex((row) => isNumbers(row) && !isComment(row)),
    );
    const width = withoutEmptyEnd(sample[start]?.cells ?? []).length;
    const hasUnits = isUnits(sample[start - 1]);
    at = start - (hasUnits ? 2 : 1);
    if (at < 0 || headersOf(sample[at]).length !== width) {
      const headers = Array.from({ length: width }, () => readHeader(''));
      const units = hasUnits ? sample[start - 1] : undefined;
      return { grid, headers, headerLine: sample[start]?.line ?? 1, units, body: sample.slice(start), named };
    }
  }
  const header = sample[at] ?? grid.sample[0];
  const units = isUnits(sample[at + 1]) ? sample[at + 1] : undefined;
  return {
    grid,
    headers: headersOf(header),
    headerLine: header.line,
    units,
    body: sample.slice(at + (units ? 2 : 1)),
    named,
  };
}

/** A title may use the names of the columns; the headers are the last row to do so before the numbers. */
function endOfTitles(sample: readonly RawRow[], from: number): number {
  const end = sample.findIndex((row, i) => i > from && row.cells.some(isNumeric));
  return end < 0 ? from : end - 1;
}

/** Titles have fewer cells than the rows of the table. */
function firstFullRow(sample: readonly RawRow[]): number {
  const widths = sample.filter((row) => !isComment(row)).map((row) => filled(row).length);
  const usual = widths.sort((a, b) => a - b)[widths.length >> 1];
  return Math.max(
    0,
    sample.findIndex(
      (row, i) => filled(row).length >= usual && (!isComment(row) || sample[i + 1]?.cells.some(isNumeric)),
    ),
  );
}

function isUnitsRow(cells: readonly RawCell[]): boolean {
  const texts = cells.map((cell) => String(cell).trim()).filter((text) => text !== '' && text !== '-');
  const isStated = (text: string) => splitUnit(text).label === '' || isUnit(text);
  return !texts.some(isNumeric) && 2 * texts.filter(isStated).length >= texts.length;
}

function withoutEmptyEnd(cells: readonly RawCell[]): readonly RawCell[] {
  return cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
}
