/** The numbers of a file in sequence, whether it stores them as text or in binary. */
export interface Numbers {
  /** A 32-bit integer in binary. */
  integer(): number;
  /** A count or a label, never negative; a `size_t` in binary. */
  size(): number;
  /** A finite number. */
  real(): number;
  /** Passes over a number that is not needed, and need not be finite. */
  skipReal(): void;
  /** The numbers from here to `endRecord` must stand on the current line of a text. */
  holdLine(): void;
  /** Checks that a line of text holds nothing more. */
  endRecord(): void;
  /** The number of bytes not yet read. */
  remaining(): number;
  /** Throws an `InputError` located at the last thing read. */
  fail(message: string): never;
}

export const CUT_SHORT = 'The file is cut short or damaged: export or copy it again.';

/** Checks a declared count before anything is allocated for it: each number of a record takes two bytes at least. */
export function announcedCount(input: Numbers, count: number, what: string, numbersEach = 1): number {
  if (count < 0 || 2 * numbersEach * count > input.remaining()) {
    input.fail(`${count} ${what} are announced, but only ${input.remaining()} bytes follow. ${CUT_SHORT}`);
  }
  return count;
}
