import { InputError } from '@asterion/kernel';
import Papa from 'papaparse';
import { type Grid, isBlank, type RawRow, SAMPLE_ROWS } from './request.ts';
import { LONGEST_ROW, textBlocks } from './text-blocks.ts';

/** Where two separators fit equally, the earlier wins. */
const SEPARATORS = ['\t', ';', ',', '|', ' '];
const WORD = /"[^"]*"|\[[^\]]*\]|\([^)]*\)|[^ \t]+/g;

/** A text, as cut by each separator that it may have. */
export function textGrids(chunks: Iterable<Uint8Array>, onGuess: () => void): Grid[] {
  return SEPARATORS.map((separator) => {
    function* rows(isStrict: boolean) {
      const blocks = textBlocks(chunks, onGuess);
      for (const row of separator === ' ' ? spacedRows(blocks) : separatedRows(blocks, separator, isStrict)) {
        if (!row.cells.every(isBlank)) yield row;
      }
    }
    const sample: RawRow[] = [];
    for (const row of rows(false)) if (sample.push(row) === SAMPLE_ROWS) break;
    return { separator, sample, rows: () => rows(true) };
  });
}

/** With the wrong separator, quotes fall out of place; so only a strict reading complains of them. */
function* separatedRows(blocks: Iterable<string>, delimiter: string, isStrict: boolean): Generator<RawRow> {
  let line = 1;
  let rest = '';
  const badQuotes = () =>
    new InputError('A quotation mark is not closed, or text follows it. Mend the quotes.', { line });
  for (const block of blocks) {
    const text = rest + block;
    const hasQuotes = text.includes('"');
    const parsed: Papa.ParseResult<string[]> = new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, true);
    for (const [row, cells] of parsed.data.entries()) {
      if (isStrict && parsed.errors[0]?.row === row) throw badQuotes();
      yield { cells, line };
      line += hasQuotes ? cells.join('').split('\n').length : 1;
    }
    rest = text.slice(parsed.meta.cursor);
    if (rest.length > LONGEST_ROW) break;
  }
  if (isStrict && rest !== '') throw badQuotes();
}

function* spacedRows(blocks: Iterable<string>): Generator<RawRow> {
  let line = 1;
  for (const block of blocks) {
    for (const text of block.slice(0, -1).split('\n')) {
      const words: string[] = text.match(WORD) ?? [];
      yield { cells: /["[(]/.test(text) ? withUnitsAttached(words) : words, line: line++ };
    }
  }
}

/** `Mxx [kN]` is one header, but `[s] [MPa]` is a row of two units. */
function withUnitsAttached(words: readonly string[]): string[] {
  const isBracketed = (word: string) => /^[[(]/.test(word);
  const cells: string[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    if (last !== undefined && isBracketed(word) && !isBracketed(last) && !/^[-#]$/.test(last))
      cells[cells.length - 1] += ` ${word}`;
    else cells.push(word.replace(/^"(.*)"$/, '$1'));
  }
  return cells;
}
