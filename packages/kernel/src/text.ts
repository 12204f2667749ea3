/** What all readers of users' files share: encodings, and numbers as Fortran writes them. */

export interface DecodedText {
  readonly text: string;
  /** The bytes are not Unicode, and Windows-1252 was assumed. */
  readonly isGuessed: boolean;
}

const REAL = /^[-+]?(\d+(\.\d*)?|\.\d+)([de][-+]?\d+)?$/i;

/** The form of UTF-16 that a text starts in, known by its mark or by the zero half of its first character. */
export function wideEncoding([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** UTF-8 or UTF-16, with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  try {
    return { text: new TextDecoder(wideEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes), isGuessed: false };
  } catch {
    // Without `stream`, some releases of Node decode Latin-1 instead, which lacks œ, € and ’.
    return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), isGuessed: true };
  }
}

/** The value of a decimal number such as `-.5`, `2e11` or `2.1D5`; undefined for any other text. */
export function parseReal(text: string): number | undefined {
  if (!REAL.test(text)) return undefined;
  const value = Number(text);
  return Number.isNaN(value) ? Number(text.replace(/d/i, 'e')) : value;
}
