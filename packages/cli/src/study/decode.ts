import { InputError } from '@asterion/kernel';

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

export interface DecodedText {
  readonly text: string;
  /** The bytes are not Unicode, and Windows-1252 was assumed. */
  readonly isGuessed: boolean;
}

function decode(bytes: Uint8Array): DecodedText {
  try {
    return { text: new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes), isGuessed: false };
  } catch {
    return { text: new TextDecoder('windows-1252').decode(bytes), isGuessed: true };
  }
}

/** UTF-8 or UTF-16, with or without a mark, or else Windows-1252; lines come out ending in `\n`. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { text, isGuessed } = decode(bytes);
  if (text.includes('\0')) throw new InputError('This is not a text file: save the study as YAML or JSON, in UTF-8.');
  return { text: text.replace(/\r\n?/g, '\n'), isGuessed };
}
