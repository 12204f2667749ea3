import { AnalysisError, InputError } from '@asterion/kernel';
import type { TableWriter } from './analysis.ts';

export type Cell = number | string | boolean | null;

export type Row = readonly Cell[];

/** A list, or rows that have gone to a file. */
export interface Rows extends Iterable<Row> {
  readonly length: number;
  push(row: Row): void;
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: Rows;
}

/** The content of results.json. */
export interface Results {
  readonly format: 1;
  readonly analysis: string;
  readonly status: 'done' | 'failed';
  /** Where and why a failed analysis stopped. */
  readonly error?: string;
  readonly summary: Record<string, Cell>;
  readonly warnings: string[];
  readonly tables: Record<string, Table>;
}

export function checkFinite(value: Cell | undefined, describe: () => string): void {
  if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) {
    throw new AnalysisError(
      `The analysis gave ${value} for ${describe()}. Check the magnitudes and units of the input.`,
    );
  }
}

export function tableWriter(name: string, { columns, rows }: Table): TableWriter {
  const repeated = columns.find((column, i) => columns.indexOf(column) !== i);
  if (repeated !== undefined) {
    throw new InputError(`The table ${name} would have two columns called "${repeated}": rename one.`);
  }
  return {
    add(row) {
      if (row.length !== columns.length) throw new Error(`A row of ${name} needs ${columns.length} cells`);
      for (let i = 0; i < row.length; i++)
        checkFinite(row[i], () => `${columns[i]} in row ${rows.length + 1} of ${name}`);
      rows.push([...row]);
    },
    get length() {
      return rows.length;
    },
    column(column) {
      const index = columns.indexOf(column);
      if (index < 0) throw new Error(`The table ${name} has no column ${column}`);
      return Array.from(rows, (row) => (typeof row[index] === 'number' ? row[index] : Number.NaN));
    },
  };
}
