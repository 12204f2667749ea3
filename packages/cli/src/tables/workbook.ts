import { InputError, unknownName } from '@asterion/kernel';
import { type Grid, isBlank, type RawCell, SAMPLE_ROWS } from './request.ts';

const MOST_UNPACKED_BYTES = 400 * 2 ** 20;
const SAVE_AGAIN = 'Save it as CSV or as an .xlsx workbook without a password.';

/** Whether a file that starts so is a workbook. The binary workbooks of old are refused. */
export function isWorkbook([a, b, c, d]: Uint8Array): boolean {
  if (a === 0xd0 && b === 0xcf && c === 0x11)
    throw new InputError(`This is an .xls or a locked workbook. ${SAVE_AGAIN}`);
  return a === 0x50 && b === 0x4b && c === 3 && d === 4;
}

/** The sheets that hold anything, or the one that is named. */
export async function workbookGrids(chunks: Iterable<Uint8Array>, wanted: string | undefined): Promise<Grid[]> {
  const bytes = Buffer.concat([...chunks]);
  const sheets = await readSheets(bytes).catch((error: Error) => {
    throw error instanceof InputError
      ? error
      : new InputError(`This workbook cannot be read (${error.message}). ${SAVE_AGAIN}`);
  });
  const chosen = sheets.filter(({ sheet }) => wanted === undefined || sheet.toLowerCase() === wanted.toLowerCase());
  if (wanted !== undefined && chosen.length === 0) {
    throw new InputError(
      unknownName(
        'sheet',
        wanted,
        sheets.map(({ sheet }) => sheet),
      ),
    );
  }
  return chosen.flatMap(({ sheet, data }) => {
    const rows = data
      .map((cells, row) => ({ cells: cells.map(rawCell), line: row + 1 }))
      .filter(({ cells }) => !cells.every(isBlank));
    return rows.length === 0 ? [] : { sheet, sample: rows.slice(0, SAMPLE_ROWS), rows: () => rows };
  });
}

async function readSheets(bytes: Buffer) {
  const [{ unzipSync }, { default: readWorkbook }] = await Promise.all([
    import('fflate'),
    import('read-excel-file/node'),
  ]);
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      unpacked += originalSize;
      return false;
    },
  });
  if (unpacked > MOST_UNPACKED_BYTES)
    throw new InputError('A workbook holds 400 MB at most, unpacked. Save the sheet as CSV.');
  return readWorkbook(bytes);
}

function rawCell(cell: unknown): RawCell {
  if (typeof cell === 'number') return cell;
  return cell instanceof Date ? String(cell.toJSON()) : String(cell ?? '');
}
