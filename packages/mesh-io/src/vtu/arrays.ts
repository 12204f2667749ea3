import { InputError } from '@asterion/kernel';
import type { XmlElement } from '@rgrove/parse-xml';
import { isCredible } from '../limits.ts';
import { CUT_SHORT } from '../numbers.ts';
import { textOf } from '../text.ts';
import { childrenOf, type VtkDocument } from './document.ts';

const NUMBER_TYPES = new Map(
  Object.entries({
    Int8: Int8Array,
    UInt8: Uint8Array,
    Int16: Int16Array,
    UInt16: Uint16Array,
    Int32: Int32Array,
    UInt32: Uint32Array,
    Int64: BigInt64Array,
    UInt64: BigUint64Array,
    Float32: Float32Array,
    Float64: Float64Array,
  }),
);
export const LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

export const holdsNumbers = (array: XmlElement): boolean => NUMBER_TYPES.has(array.attributes.type);

/** Reads the `<DataArray>`s of one file: as text, base64 or raw bytes, in place or appended, compressed or not. */
export class ArrayReader {
  readonly #appended: Uint8Array;
  readonly #isRaw: boolean;
  readonly #isCompressed: boolean;
  readonly #isSwapped: boolean;
  readonly #headerType: 'UInt32' | 'UInt64';
  readonly #offsets: readonly number[];

  /** `arrays` are all those of the file: in base64, one ends where the next starts. */
  constructor({ root, appended }: VtkDocument, arrays: readonly XmlElement[]) {
    const { compressor, byte_order, header_type } = root.attributes;
    if (compressor && compressor !== 'vtkZLibDataCompressor') {
      throw new InputError(`The compressor ${compressor} is not supported. Save the file with ZLib, or with none.`);
    }
    this.#appended = appended;
    this.#isRaw = childrenOf(root, 'AppendedData')[0]?.attributes.encoding !== 'base64';
    this.#isCompressed = Boolean(compressor);
    this.#isSwapped = (byte_order === 'BigEndian') === LITTLE_ENDIAN;
    this.#headerType = header_type === 'UInt64' ? 'UInt64' : 'UInt32';
    this.#offsets = arrays
      .map(({ attributes }) => Number(attributes.offset))
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
  }

  /** The values of an array, which must number `count`. */
  async read(array: XmlElement, count: number): Promise<Float64Array> {
    const { Name = 'Points', type, format } = array.attributes;
    const fail = (cause: string): never => {
      throw new InputError(`The array "${Name}" ${cause}. ${CUT_SHORT}`);
    };
    const width = NUMBER_TYPES.get(type)?.BYTES_PER_ELEMENT ?? fail('does not hold numbers');
    if (format === 'ascii') {
      const words = ownText(array).match(/\S+/g) ?? [];
      if (words.length !== count) fail(`has ${words.length} values, not ${count}`);
      return new Float64Array(count).map((_, i) => Number(words[i]));
    }
    const stored = this.#stored(array) ?? fail('is not valid base64');
    const bytes = isCredible(count * width, stored.length) ? await this.#unpacked(stored, count * width) : undefined;
    return this.#numbers(bytes ?? fail(`does not hold the ${count} values that are announced`), type);
  }

  #stored(array: XmlElement): Uint8Array | undefined {
    if (array.attributes.format !== 'appended') return fromBase64(ownText(array));
    const offset = Number(array.attributes.offset);
    if (this.#isRaw) return this.#appended.subarray(offset >= 0 ? offset : Infinity);
    return fromBase64(
      textOf(
        this.#appended.subarray(
          offset,
          this.#offsets.find((next) => next > offset),
        ),
      ),
    );
  }

  /** Plain data follow their length. Compressed blocks follow their number, two unpacked sizes, and each packed size. */
  async #unpacked(stored: Uint8Array, size: number): Promise<Uint8Array | undefined> {
    const width = this.#headerType === 'UInt64' ? 8 : 4;
    const header = (count: number) =>
      count * width <= stored.length ? this.#numbers(stored.subarray(0, count * width), this.#headerType) : [];
    const [first] = header(1);
    if (!this.#isCompressed)
      return first === size && width + size <= stored.length ? stored.subarray(width, width + size) : undefined;

    const bytes = new Uint8Array(size);
    let [from, filled] = [(3 + first) * width, 0];
    for (const packed of header(3 + first).slice(3)) {
      filled += await inflateInto(bytes.subarray(filled), stored.subarray(from, from + packed));
      if (Number.isNaN(filled)) return undefined;
      from += packed;
    }
    return filled === size ? bytes : undefined;
  }

  #numbers(bytes: Uint8Array, type: string): Float64Array {
    const View = NUMBER_TYPES.get(type) ?? Uint8Array;
    const aligned = new Uint8Array(bytes);
    const width = View.BYTES_PER_ELEMENT;
    if (this.#isSwapped) for (let at = 0; at < aligned.length; at += width) aligned.subarray(at, at + width).reverse();
    const values = new View(aligned.buffer);
    return values instanceof Float64Array ? values : new Float64Array(values.length).map((_, i) => Number(values[i]));
  }
}

/** Without the `<InformationKey>`s that ParaView nests in an array. */
const ownText = ({ children }: XmlElement) =>
  children.map((child) => (child.type === 'text' && 'text' in child ? child.text : '')).join('');

/** A header and its data may be encoded one after the other, each with its own padding. */
function fromBase64(text: string): Uint8Array | undefined {
  try {
    const characters = text.split(/=+/).map(atob).join('');
    return new Uint8Array(characters.length).map((_, i) => characters.charCodeAt(i));
  } catch {
    return undefined;
  }
}

/** The number of bytes written; NaN if the block is damaged or does not fit. */
async function inflateInto(target: Uint8Array, block: Uint8Array): Promise<number> {
  const reader = new Blob([new Uint8Array(block)]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  let size = 0;
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      target.set(part.value, size);
      size += part.value.length;
    }
    return size;
  } catch {
    return Number.NaN;
  }
}
