import { parseReal } from '@asterion/kernel/text';
import type { RawCell } from './request.ts';

type Mark = '.' | ',';

const SPACED_THOUSANDS = /^[-+]?\d{1,3}([\s'’]\d{3})+([.,]\d*)?$/;
const MARKED_THOUSANDS = { '.': /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
/** A thousand and more, or a number with three decimals. */
const DOUBTFUL = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const OTHER = { '.': ',', ',': '.' } as const;

function parseWith(mark: Mark, cell: string, hasThousands: boolean): number | undefined {
  let text = cell.trim().replaceAll('\u2212', '-');
  if (SPACED_THOUSANDS.test(text)) text = text.replace(/[\s'’]/g, '');
  if (MARKED_THOUSANDS[mark].test(text) && (hasThousands || !DOUBTFUL.test(text)))
    text = text.replaceAll(OTHER[mark], '');
  return text.includes(OTHER[mark]) ? undefined : parseReal(text.replace(',', '.'));
}

/** With either decimal mark. */
export const isNumeric = (cell: RawCell | undefined): boolean =>
  typeof cell === 'string'
    ? (parseWith('.', cell, false) ?? parseWith(',', cell, false)) !== undefined
    : cell !== undefined;

/** Reads the numbers of one table, which has one decimal mark throughout. */
export class NumberReader {
  mark: Mark | undefined;
  /** The cell from which the mark was guessed, if none proved it. */
  doubt: string | undefined;
  readonly #hasThousands: boolean;

  constructor(sample: readonly RawCell[]) {
    const marked = sample.flatMap((cell) =>
      typeof cell === 'string' && /[.,]/.test(cell) && isNumeric(cell) ? cell.trim() : [],
    );
    this.#hasThousands = marked.some((text) => /[.,].*[.,]/.test(text));
    const proof = marked.find((text) => !DOUBTFUL.test(text));
    if (proof !== undefined) this.read(proof);
  }

  /** Undefined if the cell is no finite number, or has the wrong mark. */
  read(cell: RawCell): number | undefined {
    if (typeof cell === 'number') return Number.isFinite(cell) ? cell : undefined;
    if (this.mark === undefined && /[.,]/.test(cell) && isNumeric(cell)) {
      this.mark = parseWith('.', cell, false) === undefined ? ',' : '.';
      if (DOUBTFUL.test(cell.trim())) this.doubt = cell.trim();
    }
    const plain =
      this.mark !== ',' ? parseReal(cell) : cell.includes('.') ? undefined : parseReal(cell.replace(',', '.'));
    const value = plain ?? parseWith(this.mark ?? '.', cell, this.#hasThousands);
    if (this.doubt !== undefined && value !== undefined && /[.,]/.test(cell) && !DOUBTFUL.test(cell.trim()))
      this.doubt = undefined;
    return Number.isFinite(value) ? value : undefined;
  }
}
