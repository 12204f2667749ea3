import { InputError } from '@asterion/kernel';
import type { XmlElement } from '@rgrove/parse-xml';
import { checkSize, MOST_TEXT_BYTES } from '../limits.ts';
import { CUT_SHORT } from '../numbers.ts';
import { textOf } from '../text.ts';

const UNDERSCORE = 0x5f;

export interface VtkDocument {
  readonly root: XmlElement;
  /** What follows the underscore of `<AppendedData>`. */
  readonly appended: Uint8Array;
}

/** Appended data may be raw bytes, which are not XML, so they are cut out first. */
export async function parseDocument(bytes: Uint8Array): Promise<VtkDocument> {
  let xml = bytes;
  let appended = bytes.subarray(0, 0);
  const tag = find(bytes, '<AppendedData', 'first');
  if (tag >= 0) {
    const [start, end] = [bytes.indexOf(UNDERSCORE, tag), find(bytes, '</AppendedData>', 'last')];
    if (end < tag) throw new InputError(`The file ends inside its appended data. ${CUT_SHORT}`);
    if (start >= 0 && start < end) [xml, appended] = [bytes.subarray(0, start), bytes.subarray(start + 1, end)];
  }
  checkSize(xml.length, MOST_TEXT_BYTES, 'The text of a VTU file');
  const text = textOf(xml) + (xml === bytes ? '' : '</AppendedData></VTKFile>');
  const { parseXml } = await import('@rgrove/parse-xml');
  try {
    return { root: parseXml(text).root as XmlElement, appended };
  } catch (error) {
    const { message, line } = error as Error & { line?: number };
    throw new InputError(`The XML is not well formed: ${message.split(/ \(line|\n/)[0].slice(0, 100)}. ${CUT_SHORT}`, {
      line,
    });
  }
}

export const childrenOf = (element: XmlElement | undefined, name: string): XmlElement[] =>
  (element?.children ?? []).filter((child): child is XmlElement => 'attributes' in child && child.name === name);

function find(bytes: Uint8Array, marker: string, which: 'first' | 'last'): number {
  const codes = new TextEncoder().encode(marker);
  const isHere = (at: number) => codes.every((code, i) => bytes[at + i] === code);
  const step = (at: number) =>
    which === 'first' ? bytes.indexOf(codes[0], at + 1) : bytes.subarray(0, at).lastIndexOf(codes[0]);
  let at = step(which === 'first' ? -1 : bytes.length);
  while (at >= 0 && !isHere(at)) at = step(at);
  return at;
}
