import { InputError } from '@asterion/kernel';
import { CUT_SHORT, type Numbers } from './numbers.ts';

/** A place in a file, which a text scanner and a binary one may share. */
interface Cursor {
  readonly bytes: Uint8Array;
  position: number;
}

export interface BinaryLayout {
  readonly littleEndian: boolean;
  /** The width of a `size_t`. */
  readonly sizeBytes: 4 | 8;
}

export class BinaryScanner implements Numbers {
  readonly #cursor: Cursor;
  readonly #layout: BinaryLayout;
  readonly #view: DataView;

  constructor(cursor: Cursor, layout: BinaryLayout) {
    this.#cursor = cursor;
    this.#layout = layout;
    this.#view = new DataView(cursor.bytes.buffer, cursor.bytes.byteOffset, cursor.bytes.byteLength);
  }

  remaining(): number {
    return this.#cursor.bytes.length - this.#cursor.position;
  }

  integer(): number {
    return this.#view.getInt32(this.#advance(4), this.#layout.littleEndian);
  }

  size(): number {
    const { littleEndian, sizeBytes } = this.#layout;
    const first = this.#view.getUint32(this.#advance(4), littleEndian);
    if (sizeBytes === 4) return first;
    const second = this.#view.getUint32(this.#advance(4), littleEndian);
    return littleEndian ? first + 2 ** 32 * second : second + 2 ** 32 * first;
  }

  real(): number {
    const value = this.#view.getFloat64(this.#advance(8), this.#layout.littleEndian);
    return Number.isFinite(value)
      ? value
      : this.fail(`Expected a finite number, but found ${value}. Export the file again.`);
  }

  skipReal(): void {
    this.#advance(8);
  }

  // Binary records have no lines.
  holdLine(): void {}
  endRecord(): void {}

  fail(message: string): never {
    throw new InputError(`At byte ${this.#cursor.position}: ${message}`);
  }

  #advance(width: number): number {
    if (this.remaining() < width) this.fail(`The data end too soon. ${CUT_SHORT}`);
    this.#cursor.position += width;
    return this.#cursor.position - width;
  }
}
