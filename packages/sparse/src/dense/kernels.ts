import { BASE64 } from '#binary';

/** The exports of assembly/, which documents their arguments: sizes, and addresses in bytes. */
export type Kernels = Readonly<
  Record<
    'product' | 'gradientForm' | 'update' | 'factorizeDiagonal' | 'solveBelow',
    (...sizesAndAddresses: number[]) => void
  >
>;

const PAGE = 65536;
/** The kernels keep their own data below this address. */
const RESERVED = 2048;

let compiled: WebAssembly.Module | undefined;

/** Rounds a number of rows up to whole strips of four. */
export const padded = (count: number): number => (count + 3) & ~3;

/** An instance of the kernels with a memory of fixed size, so that views of it stay valid. */
export class Arena {
  readonly kernels: Kernels;
  readonly #buffer: ArrayBuffer;
  #used = RESERVED;

  constructor(bytes: number) {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BASE64), (character) => character.charCodeAt(0)));
    const pages = Math.ceil((RESERVED + bytes) / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as Kernels;
    this.#buffer = memory.buffer;
  }

  get freeBytes(): number {
    return this.#buffer.byteLength - this.#used;
  }

  /** Takes room for `padded(count)` numbers. */
  floats(count: number): Float64Array {
    const view = new Float64Array(this.#buffer, this.#used, count);
    this.#used += 8 * padded(count);
    return view;
  }

  /** Takes as much room as `floats`. */
  integers(count: number): Int32Array {
    return new Int32Array(this.#buffer, this.floats(count).byteOffset, count);
  }
}

const SHARED_BYTES = 1 << 22;
let shared: Arena | undefined;

/** Small products share arenas, since a process can hold only so many memories. A full one goes with its last user. */
export function sharedArena(bytes: number): Arena {
  if (!shared || shared.freeBytes < bytes) shared = new Arena(Math.max(bytes, SHARED_BYTES));
  return shared;
}
