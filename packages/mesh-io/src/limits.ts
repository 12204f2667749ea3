import { InputError } from '@asterion/kernel';

const MEGABYTE = 2 ** 20;
export const MOST_BYTES = 2000 * MEGABYTE;
/** For formats that are held as one string. */
export const MOST_TEXT_BYTES = 500 * MEGABYTE;
/** Deflate packs no better than this, so a file that announces more is damaged. */
const BEST_COMPRESSION = 1032;

export function checkSize(size: number, most: number, what: string): void {
  if (size <= most) return;
  throw new InputError(
    `${what} holds ${most / MEGABYTE} MB at most, not ${Math.ceil(size / MEGABYTE)} MB. Use a coarser mesh or a binary format.`,
  );
}

/** Whether an array of `announced` bytes can come out of `stored` ones, and be held. */
export const isCredible = (announced: number, stored: number): boolean =>
  announced >= 0 && announced <= Math.min(MOST_BYTES, BEST_COMPRESSION * stored);
