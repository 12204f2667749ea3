import { decodeText, wideEncoding } from '@asterion/kernel/text';

/** Removes a UTF-8 mark, and turns UTF-16 into UTF-8. Any other content is returned as it is. */
export function narrowed(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.subarray(3);
  return wideEncoding(bytes) ? new TextEncoder().encode(textOf(bytes)) : bytes;
}

export const textOf = (bytes: Uint8Array): string => decodeText(bytes).text;
