import { InputError } from '@asterion/kernel';
import { decodeText, wideEncoding } from '@asterion/kernel/text';

const BLOCK_BYTES = 2 ** 16;
export const LONGEST_ROW = 2 ** 20;
const [LF, CR] = [10, 13];

/** The text of a file in small blocks of whole lines, each ending in `\n`. `onGuess` hears of Windows-1252. */
export function* textBlocks(chunks: Iterable<Uint8Array>, onGuess: () => void): Generator<string> {
  for (const bytes of wholeLines(narrowBlocks(chunks))) {
    // The end-of-file character of DOS
    const { text, isGuessed } = decodeText(bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes);
    if (text.includes('\0')) throw new InputError('This is not a table. Save it as CSV or as an .xlsx workbook.');
    if (isGuessed) onGuess();
    const lines = text.replace(/\r\n?/g, '\n');
    yield lines.endsWith('\n') ? lines : `${lines}\n`;
  }
}

/** Small blocks, in which UTF-16 has become UTF-8. */
function* narrowBlocks(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let decoder: TextDecoder | false | undefined;
  for (const chunk of chunks) {
    const encoding = wideEncoding(chunk);
    decoder ??= encoding !== undefined && new TextDecoder(encoding);
    for (let start = 0; start < chunk.length; start += BLOCK_BYTES) {
      const block = chunk.subarray(start, start + BLOCK_BYTES);
      yield decoder ? Buffer.from(decoder.decode(block, { stream: true })) : block;
    }
  }
}

function* wholeLines(blocks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let rest = Buffer.alloc(0);
  for (const block of blocks) {
    const bytes = Buffer.concat([rest, block]);
    // A carriage return at the very end may be half of a line end.
    const end = Math.max(bytes.lastIndexOf(LF), bytes.subarray(0, -1).lastIndexOf(CR)) + 1;
    if (end > 0) yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
    if (rest.length > LONGEST_ROW) throw new InputError('A row holds 1 MB at most. Check that this file is a table.');
  }
  if (rest.length > 0) yield rest;
}
