import { InputError } from '@asterion/kernel';

/** The running sums of `counts`, from 0: where each of consecutive lists starts, and where the last one ends. */
export function startsOf(counts: Int32Array): Int32Array {
  const starts = new Int32Array(counts.length + 1);
  for (let i = 0; i < counts.length; i++) starts[i + 1] = starts[i] + counts[i];
  return starts;
}

export function identity(size: number): Int32Array {
  const indices = new Int32Array(size);
  for (let i = 0; i < size; i++) indices[i] = i;
  return indices;
}

export function inverse(permutation: Int32Array): Int32Array {
  const places = new Int32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) places[permutation[i]] = i;
  return places;
}

/** For each item, the list that holds it. */
export function ownersOf(starts: Int32Array): Int32Array {
  const owners = new Int32Array(starts[starts.length - 1]);
  for (let list = 0; list + 1 < starts.length; list++) owners.fill(list, starts[list], starts[list + 1]);
  return owners;
}

/** A list of integers that grows at its end. */
export class IntegerList {
  items = new Int32Array(64);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = item;
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}

export function checkLengths(size: number, ...vectors: Float64Array[]): void {
  for (const { length } of vectors) {
    if (length !== size) throw new InputError(`A vector has ${length} entries; the matrix needs ${size}.`);
  }
}

/** Zeroed memory, which other threads can see if `shared`. */
export function allocate(bytes: number, shared: boolean): ArrayBufferLike {
  return shared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

/** A copy of a record whose index arrays reach other threads without being copied again. */
export function withSharedIndices<T extends object>(record: T): T {
  const entries = Object.entries(record).map(([key, value]) => {
    if (!(value instanceof Int32Array)) return [key, value];
    const copy = new Int32Array(new SharedArrayBuffer(value.byteLength));
    copy.set(value);
    return [key, copy];
  });
  return Object.fromEntries(entries);
}
