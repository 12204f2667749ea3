export interface ColumnRequest {
  /** A number by default. `any` is a number where the cell reads as one, and text otherwise. */
  readonly kind?: 'number' | 'text' | 'any';
  /** Other headers that mean this column. Case, accents, spaces, hyphens and underscores never matter. */
  readonly aliases?: readonly string[];
  /**
   * The unit wanted, such as `N.m/m`, or `1` for a pure number. A column that states another is converted or refused.
   * Without this, values come as written, and a stated unit earns a warning.
   */
  readonly unit?: string;
  /** The column may be absent. */
  readonly optional?: boolean;
  /** Its cells may be empty. */
  readonly gaps?: boolean;
}

export type ColumnRequests = Readonly<Record<string, ColumnRequest>>;

export interface TableRequest<Columns extends ColumnRequests = ColumnRequests> {
  /** If omitted, every column is read under its own header, as `{ kind: 'any', gaps: true }`. */
  readonly columns?: Columns;
  /** A table without these headers has the columns in the order of the request. */
  readonly positional?: boolean;
  /** The sheet of a workbook; by default the first that has the columns. */
  readonly sheet?: string;
  /** Refuses numbers such as `1,234` that nothing in the table settles, where a warning would not be safe enough. */
  readonly refuseDoubt?: boolean;
  /** Hears of columns and sheets left unread, units left unconverted, and guesses. */
  warn(message: string): void;
}

type Value<C> = C extends { kind: 'text' } ? string : C extends { kind: 'any' } ? number | string : number;

export type Row<Columns extends ColumnRequests> = string extends keyof Columns
  ? Record<string, number | string | undefined>
  : {
      -readonly [Name in keyof Columns]:
        | Value<Columns[Name]>
        | (Columns[Name] extends { optional: true } | { gaps: true } ? undefined : never);
    };

/** A column that was found. */
export interface Column {
  /** Its key in each row. */
  readonly name: string;
  /** The unit that the file states. */
  readonly statedUnit: string | undefined;
}

/** Text from a text file; a workbook also has numbers. */
export type RawCell = string | number;

/** A row before its cells are given a meaning. */
export interface RawRow {
  readonly cells: readonly RawCell[];
  readonly line: number;
}

/** One way to see a file as rows: a sheet of a workbook, or a text cut at one separator. */
export interface Grid {
  readonly sheet?: string;
  readonly separator?: string;
  /** The first rows that are not empty. */
  readonly sample: readonly RawRow[];
  /** All rows that are not empty. */
  rows(): Iterable<RawRow>;
}

export const SAMPLE_ROWS = 200;

export const isBlank = (cell: RawCell | undefined): boolean =>
  cell === undefined || (typeof cell === 'string' && cell.trim() === '');
