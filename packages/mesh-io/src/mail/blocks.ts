import { InputError } from '@asterion/kernel';
import { CUT_SHORT } from '../numbers.ts';

const OPTION = /(\w+)\s*=\s*([^\s,]+)/g;

/** Goes through the blocks of a .mail file, word by word. */
export class MailScanner {
  line = 0;
  readonly #lines: readonly string[];
  #words: string[] = [];
  #next = 0;

  constructor(text: string) {
    this.#lines = text.trimEnd().split(/\r\n?|\n/);
  }

  /** Opens the next block, and gives its keyword and any NOM of its header; undefined at FIN. */
  open(): { keyword: string; name: string | undefined } | undefined {
    let keyword = 'FINSF';
    while (keyword === 'FINSF') keyword = this.#anyWord('FIN').toUpperCase();
    if (keyword === 'FIN') return undefined;
    const options = new Map<string, string>();
    const start = this.line;
    for (let text = this.#text(start); ; text = this.#text(++this.line)) {
      for (const [, key, value] of text.matchAll(OPTION)) options.set(key.toUpperCase(), value);
      const goesOn =
        this.line + 1 < start + Number(options.get('NBLIGE') ?? 1) || this.#text(this.line + 1).includes('=');
      if (!goesOn || this.line >= this.#lines.length) break;
    }
    const hasRecords = options.size === 0 && keyword !== 'TITRE';
    if (!hasRecords) this.#words = [];
    return { keyword, name: options.get('NOM') };
  }

  /** The next word of the block; undefined at its FINSF. */
  word(): string | undefined {
    const word = this.#anyWord('FINSF');
    return word.length === 5 && word.toUpperCase() === 'FINSF' ? undefined : word;
  }

  /** Whether the last word was the first of its line. */
  get startsLine(): boolean {
    return this.#next === 1;
  }

  skipBlock(): void {
    while (this.word() !== undefined || !this.startsLine);
  }

  fail(message: string, line = this.line): never {
    throw new InputError(message, { line });
  }

  #text(line: number): string {
    return (this.#lines[line - 1] ?? '').split('%', 1)[0];
  }

  #anyWord(awaited: string): string {
    while (this.#next >= this.#words.length) {
      if (this.line >= this.#lines.length) this.fail(`The file ends before ${awaited}. ${CUT_SHORT}`);
      this.#words = this.#text(++this.line).match(/[^\s,]+/g) ?? [];
      this.#next = 0;
    }
    return this.#words[this.#next++];
  }
}
