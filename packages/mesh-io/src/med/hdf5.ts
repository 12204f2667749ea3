import { InputError } from '@asterion/kernel';
import type { Dataset, Group } from 'h5wasm';
import { isCredible } from '../limits.ts';
import { CUT_SHORT } from '../numbers.ts';
import { textOf } from '../text.ts';

type Library = typeof import('h5wasm');

/** Lends the root of an HDF5 file to `read`. The library weighs several megabytes, so it is loaded only here. */
export async function withHdf5<T>(bytes: Uint8Array, read: (root: Folder) => T): Promise<T> {
  const library = await import('h5wasm');
  const module = await library.ready;
  // Otherwise it prints its errors, and goes on.
  module.activate_throwing_error_handler();
  const path = '/asterion-mesh.h5';
  module.FS.writeFile(path, bytes);
  try {
    const file = guarded('/', () => new library.File(path, 'r'));
    try {
      return read(new Folder(file, { library, size: bytes.length }));
    } finally {
      guarded('/', () => file.close());
    }
  } finally {
    module.FS.unlink(path);
  }
}

function guarded<T>(path: string, call: () => T): T {
  try {
    return call();
  } catch {
    throw new InputError(`At ${path}: the HDF5 data cannot be read. ${CUT_SHORT}`);
  }
}

/** A group of an HDF5 file. Every fault is an `InputError` that names the path. */
export class Folder {
  readonly names: readonly string[];
  readonly #group: Group;
  readonly #file: { readonly library: Library; readonly size: number };

  constructor(group: Group, file: { library: Library; size: number }) {
    this.#group = group;
    this.#file = file;
    this.names = guarded(group.path, () => group.keys());
  }

  has(name: string): boolean {
    return this.names.includes(name);
  }

  folder(name: string): Folder {
    const child = this.#child(name);
    return child instanceof this.#file.library.Group ? new Folder(child, this.#file) : this.fail(`${name} is missing.`);
  }

  optional(name: string): Folder | undefined {
    return this.has(name) ? this.folder(name) : undefined;
  }

  folders(): Folder[] {
    return this.names.map((name) => this.folder(name));
  }

  /** An attribute of this group or, with `of`, of one of its datasets. */
  integer(name: string, of?: string): number {
    const value = Number(this.#attribute(name, of));
    return Number.isSafeInteger(value) ? value : this.fail(`The attribute ${name} is missing.`);
  }

  /** An attribute; empty if there is none. */
  text(name: string): string {
    return String(this.#attribute(name) ?? '');
  }

  /** The number of values in a dataset, known without reading them. */
  length(name: string): number {
    return this.#dataset(name).length;
  }

  numbers(name: string, count: number): ArrayLike<number> {
    const { dataset, length } = this.#dataset(name);
    if (length !== count) this.fail(`${name} should hold ${count} values, but holds ${length}.`);
    const values = count === 0 ? new Int32Array() : guarded(dataset.path, () => dataset.value);
    if (values instanceof BigInt64Array || values instanceof BigUint64Array)
      return new Float64Array(count).map((_, i) => Number(values[i]));
    return ArrayBuffer.isView(values) ? values : this.fail(`${name} does not hold numbers.`);
  }

  /** Names of a fixed width, which versions of MED store as bytes, as arrays of bytes, or as single characters. */
  words(name: string, count: number, width: number): string[] {
    const { dataset, length } = this.#dataset(name);
    const bytes = guarded(dataset.path, () => this.#rawBytes(dataset, length * dataset.metadata.size));
    if (count < 0 || bytes.length < count * width) this.fail(`${name} is too short for ${count} names.`);
    return Array.from({ length: count }, (_, i) => {
      const word = bytes.subarray(i * width, (i + 1) * width);
      return textOf(word.includes(0) ? word.subarray(0, word.indexOf(0)) : word).trim();
    });
  }

  fail(message: string): never {
    throw new InputError(`At ${this.#group.path}: ${message} ${CUT_SHORT}`);
  }

  /** The library would decode single characters one by one, and so lose accents. */
  #rawBytes(dataset: Dataset, size: number): Uint8Array {
    const module = this.#file.library.Module;
    const pointer = module._malloc(size + 1);
    try {
      module.get_dataset_data(dataset.file_id, dataset.path, null, null, null, BigInt(pointer));
      return module.HEAPU8.slice(pointer, pointer + size);
    } finally {
      module._free(pointer);
    }
  }

  #child(name: string) {
    return this.has(name) ? guarded(this.#group.path, () => this.#group.get(name)) : undefined;
  }

  #attribute(name: string, of?: string): unknown {
    const owner = of === undefined ? this.#group : this.#dataset(of).dataset;
    return guarded(owner.path, () => owner.attrs[name]?.value);
  }

  #dataset(name: string): { dataset: Dataset; length: number } {
    const dataset = this.#child(name);
    if (!(dataset instanceof this.#file.library.Dataset)) return this.fail(`${name} is missing.`);
    const { total_size: length, size } = guarded(dataset.path, () => dataset.metadata);
    if (!isCredible(length * size, this.#file.size))
      this.fail(`${name} announces ${length} values, more than the file can hold.`);
    return { dataset, length };
  }
}
