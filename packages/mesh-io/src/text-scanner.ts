import { InputError } from '@asterion/kernel';
import { parseReal } from '@asterion/kernel/text';
import { CUT_SHORT, type Numbers } from './numbers.ts';
import { textOf } from './text.ts';

const [LF, CR, SPACE, MINUS, POINT, ZERO, NINE] = [...'\n\r -.09'].map((character) => character.charCodeAt(0));
/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));
const LONGEST_WORD = 400;
const LONGEST_QUOTED = 40;

/** Reads words and numbers straight from the bytes of a text, and counts lines only when there is an error to place. */
export class TextScanner implements Numbers {
  readonly bytes: Uint8Array;
  position = 0;
  #lineHeld = false;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  remaining(): number {
    return this.bytes.length - this.position;
  }

  /** The next run of visible characters; empty at the end of the file. */
  word(): string {
    const { bytes } = this;
    const start = this.#skipBlanks();
    while (this.position < bytes.length && bytes[this.position] > SPACE) this.position++;
    let word = '';
    for (let i = start; i < this.position && i < start + LONGEST_WORD; i++) word += String.fromCharCode(bytes[i]);
    return word;
  }

  expect(keyword: string): void {
    const word = this.word();
    if (word !== keyword) this.unexpected(word, keyword);
  }

  /** The rest of this line or, if that is blank, the next line that is not. */
  line(): string {
    const { bytes } = this;
    const start = this.#skipBlanks();
    while (this.position < bytes.length && !isLineEnd(bytes[this.position])) this.position++;
    return textOf(bytes.subarray(start, this.position)).trim();
  }

  /** Moves past the next occurrence of an ASCII marker. */
  skipPast(marker: string): void {
    const { bytes } = this;
    const codes = new TextEncoder().encode(marker);
    for (let at = bytes.indexOf(codes[0], this.position); at >= 0; at = bytes.indexOf(codes[0], at + 1)) {
      if (codes.some((code, i) => bytes[at + i] !== code)) continue;
      this.position = at + codes.length;
      return;
    }
    this.unexpected('', marker);
  }

  integer(): number {
    const { bytes } = this;
    const start = this.#skipBlanks();
    let at = start;
    let value = 0;
    for (; bytes[at] >= ZERO && bytes[at] <= NINE; at++) value = 10 * value + (bytes[at] - ZERO);
    if (at > start && bytes[at] <= SPACE && value <= Number.MAX_SAFE_INTEGER) {
      this.position = at;
      return value;
    }
    const word = this.word();
    return /^[+-]?\d{1,15}$/.test(word) ? Number(word) : this.unexpected(word, 'a whole number');
  }

  size(): number {
    const value = this.integer();
    return value >= 0 ? value : this.unexpected(String(value), 'a whole number that is not negative');
  }

  real(): number {
    const { bytes } = this;
    const start = this.#skipBlanks();
    const negative = bytes[start] === MINUS;
    const first = negative ? start + 1 : start;
    let at = first;
    let digits = 0;
    let decimals = 0;
    for (; bytes[at] >= ZERO && bytes[at] <= NINE; at++) digits = 10 * digits + (bytes[at] - ZERO);
    if (at > first && bytes[at] === POINT) {
      for (at++; bytes[at] >= ZERO && bytes[at] <= NINE; at++, decimals++) digits = 10 * digits + (bytes[at] - ZERO);
    }
    // Clinger's fast path: the quotient of two exact doubles is correctly rounded.
    if (at > first && bytes[at] <= SPACE && digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS_OF_TEN.length) {
      this.position = at;
      return (negative ? -digits : digits) / POWERS_OF_TEN[decimals];
    }
    const word = this.word();
    const value = parseReal(word) ?? Number.NaN;
    return Number.isFinite(value) ? value : this.unexpected(word, 'a finite number with a decimal point');
  }

  skipReal(): void {
    if (this.word() === '') this.unexpected('', 'a number');
  }

  holdLine(): void {
    this.#lineHeld = true;
  }

  endRecord(): void {
    const { bytes } = this;
    this.#lineHeld = false;
    for (let at = this.position; at < bytes.length && !isLineEnd(bytes[at]); at++) {
      if (bytes[at] > SPACE) this.unexpected(this.word(), 'the end of the line');
    }
  }

  unexpected(word: string, wanted: string): never {
    if (word === '') return this.fail(`The file ends where ${wanted} should follow. ${CUT_SHORT}`);
    const found = JSON.stringify(word.slice(0, LONGEST_QUOTED));
    if (this.remaining() === 0) return this.fail(`The file ends with ${found} in place of ${wanted}. ${CUT_SHORT}`);
    return this.fail(
      `Expected ${wanted}, but found ${found}. Check this line, the one before, and the count above them.`,
    );
  }

  fail(message: string): never {
    const { bytes } = this;
    let end = this.position;
    while (end > 0 && bytes[end - 1] <= SPACE) end--;
    let line = 1;
    for (let i = 0; i < end; i++) if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
    throw new InputError(message, { line });
  }

  #skipBlanks(): number {
    const { bytes } = this;
    let at = this.position;
    for (; at < bytes.length && bytes[at] <= SPACE; at++) {
      if (this.#lineHeld && isLineEnd(bytes[at]))
        this.fail('The line ends too soon: a number is missing. Mend it or export again.');
    }
    this.position = at;
    return at;
  }
}

function isLineEnd(byte: number): boolean {
  return byte === LF || byte === CR;
}
