import { AnalysisError } from '@asterion/kernel';
import { BLOCKS_BASE64 } from '#binary';
import type { Pool } from '../pool.ts';
import { Unsuited } from './unsuited.ts';

/** The exports of assembly/blocks/, which documents their arguments. */
const KERNELS = ['addProduct', 'relax', 'multiply', 'narrow', 'tripleProduct'] as const;
type KernelName = (typeof KERNELS)[number];
type Kernels = Readonly<Record<KernelName, (...numbers: number[]) => void>>;

const PAGE = 65536;
const MOST_PAGES = 65536;
/** Products are bound by the memory's bandwidth, so more threads would only wait. */
const MOST_THREADS = 8;
/** A thread takes this many matrix blocks at a time. */
const SLICE_BLOCKS = 12_000;
/** Kernels follow each other within microseconds: a thread looks this many times before it sleeps. */
const SPINS = 10_000;

// The board's places. Slices are numbered through all kernels, so that a late thread cannot take one twice.
const [SHIFT, JOINED, BELL, FIRST, NEXT, END, DONE, FAILED, KERNEL, ROWS, SCRATCH, SCRATCH_BYTES] = Array(12).keys();

/** A stretch of work, during which the workers watch the board. */
export interface Shift {
  readonly number: number;
  readonly memory: WebAssembly.Memory;
  readonly board: Int32Array;
  readonly parameters: Float64Array;
}

let compiled: WebAssembly.Module | undefined;

function kernelsOn(memory: WebAssembly.Memory): Kernels {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BLOCKS_BASE64), (character) => character.charCodeAt(0)));
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as Kernels;
}

function waitWhile(board: Int32Array, place: number, value: number): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(board, place) !== value) return;
  Atomics.wait(board, place, value);
}

function takeSlices({ board, parameters: p }: Shift, kernels: Kernels, thread: number): void {
  for (let slice = Atomics.load(board, NEXT); slice < Atomics.load(board, END); slice = Atomics.load(board, NEXT)) {
    if (Atomics.compareExchange(board, NEXT, slice, slice + 1) !== slice) continue;
    const end = board[END];
    const share = board[ROWS] / (end - board[FIRST]);
    const from = Math.round((slice - board[FIRST]) * share);
    const to = Math.round((slice + 1 - board[FIRST]) * share);
    const name = KERNELS[board[KERNEL]];
    const sixth = name === 'tripleProduct' ? board[SCRATCH] + thread * board[SCRATCH_BYTES] : p[5];
    try {
      kernels[name](from, to, p[0], p[1], p[2], p[3], p[4], sixth, p[6], p[7]);
    } catch (error) {
      Atomics.store(board, FAILED, 1);
      throw error;
    } finally {
      if (Atomics.add(board, DONE, 1) + 1 === end) Atomics.notify(board, DONE);
    }
  }
}

/** A worker's part in a shift. */
export function serve(shift: Shift): void {
  const { board, number } = shift;
  // A worker that comes late may take a number in the next shift, so the count says which shift it belongs to.
  const joined = Atomics.load(board, JOINED);
  const thread = joined - number * MOST_THREADS;
  if (thread < 1 || thread >= MOST_THREADS) return;
  if (Atomics.compareExchange(board, JOINED, joined, joined + 1) !== joined) {
    serve(shift);
    return;
  }
  const kernels = kernelsOn(shift.memory);
  for (let bell = Atomics.load(board, BELL); Atomics.load(board, SHIFT) === number; bell = Atomics.load(board, BELL)) {
    takeSlices(shift, kernels, thread);
    waitWhile(board, BELL, bell);
  }
}

/** One WebAssembly memory, and the threads that run the block kernels on it. Rows never depend on who computes them. */
export class Team {
  /** No matrix has more block rows. */
  readonly capacity: number;
  readonly #pool: Pool | undefined;
  readonly #kernels: Kernels;
  #shift: Shift;
  #used = 1024;

  constructor(rows: number, pool: Pool | undefined) {
    const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
    const board = new Int32Array(new SharedArrayBuffer(64));
    this.#shift = { number: 0, memory, board, parameters: new Float64Array(new SharedArrayBuffer(64)) };
    this.capacity = rows;
    this.#pool = pool && pool.threads > 1 ? pool : undefined;
    this.#kernels = kernelsOn(memory);
    board[SCRATCH_BYTES] = 88 * rows;
    board[SCRATCH] = this.#take(Math.min(pool?.threads ?? 1, MOST_THREADS) * 88 * rows);
  }

  doubles(count: number): Float64Array {
    const address = this.#take(8 * count);
    return new Float64Array(this.#shift.memory.buffer, address, count);
  }

  singles(count: number): Float32Array {
    const address = this.#take(4 * count);
    return new Float32Array(this.#shift.memory.buffer, address, count);
  }

  integers(values: ArrayLike<number>): Int32Array {
    const address = this.#take(4 * values.length);
    const copy = new Int32Array(this.#shift.memory.buffer, address, values.length);
    copy.set(values);
    return copy;
  }

  /** The workers help with the kernels that `work` runs, and do nothing else meanwhile. It must not allocate. */
  together<T>(work: () => T): T {
    const { board } = this.#shift;
    const number = this.#shift.number + 1;
    this.#shift = { ...this.#shift, number };
    Atomics.store(board, SHIFT, number);
    Atomics.store(board, JOINED, number * MOST_THREADS + 1);
    this.#pool?.broadcast(this.#shift);
    try {
      return work();
    } finally {
      Atomics.store(board, SHIFT, 0);
      this.#ring();
    }
  }

  /** Runs a kernel on all rows of a matrix, which is its first argument. */
  run(name: KernelName, matrix: { address: number; rows: number; blocks: number }, ...parameters: number[]): void {
    const shift = this.#shift;
    const { board } = shift;
    const slices = this.#pool ? Math.ceil((matrix.blocks + 1) / SLICE_BLOCKS) : 1;
    const end = board[END] + slices;
    shift.parameters[0] = matrix.address;
    shift.parameters.set(parameters, 1);
    board[KERNEL] = KERNELS.indexOf(name);
    board[ROWS] = matrix.rows;
    board[FIRST] = board[END];
    Atomics.store(board, END, end);
    if (slices > 1) this.#ring();
    takeSlices(shift, this.#kernels, 0);
    for (let done = Atomics.load(board, DONE); done < end; done = Atomics.load(board, DONE))
      waitWhile(board, DONE, done);
    if (board[FAILED]) throw new AnalysisError('A thread of the solver failed. Try with one thread.');
  }

  #ring(): void {
    Atomics.add(this.#shift.board, BELL, 1);
    Atomics.notify(this.#shift.board, BELL);
  }

  /** Zeroed room, with a margin for the kernels, which read four numbers where they need three. */
  #take(bytes: number): number {
    const { memory } = this.#shift;
    const address = this.#used;
    this.#used += 64 * Math.ceil((bytes + 16) / 64);
    const missing = Math.ceil((this.#used - memory.buffer.byteLength) / PAGE);
    try {
      if (missing > 0) memory.grow(missing);
    } catch (cause) {
      throw new Unsuited('The levels do not fit in one WebAssembly memory.', { cause });
    }
    return address;
  }
}
