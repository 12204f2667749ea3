/** A binary heap of vertices, largest gain first, in which a gain can be raised. */
export class GainQueue {
  size = 0;
  readonly #heap: Int32Array;
  readonly #place: Int32Array;
  readonly #gain: Int32Array;

  constructor(vertices: number) {
    this.#heap = new Int32Array(vertices);
    this.#place = new Int32Array(vertices);
    this.#gain = new Int32Array(vertices);
  }

  insert(vertex: number, gain: number): void {
    this.#gain[vertex] = 0;
    this.#place[vertex] = this.size++;
    this.raise(vertex, gain);
  }

  raise(vertex: number, amount: number): void {
    const heap = this.#heap;
    const gain = this.#gain;
    gain[vertex] += amount;
    let at = this.#place[vertex];
    // Among equal gains the latest goes first, which keeps a run of moves in one region.
    for (; at > 0 && gain[heap[(at - 1) >> 1]] <= gain[vertex]; at = (at - 1) >> 1) this.#put(heap[(at - 1) >> 1], at);
    this.#put(vertex, at);
  }

  pop(): number {
    const heap = this.#heap;
    const gain = this.#gain;
    const top = heap[0];
    const last = heap[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && gain[heap[child + 1]] > gain[heap[child]]) child++;
      if (gain[heap[child]] < gain[last]) break;
      this.#put(heap[child], at);
      at = child;
    }
    this.#put(last, at);
    return top;
  }

  #put(vertex: number, at: number): void {
    this.#heap[at] = vertex;
    this.#place[vertex] = at;
  }
}
