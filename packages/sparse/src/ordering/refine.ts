import { IntegerList } from '../arrays.ts';
import { GainQueue } from './gain-queue.ts';
import type { Graph } from './graph.ts';

/** A vertex is in part 0, in part 1, or in the separator. */
export const SEPARATOR = 2;

const MAXIMUM_PASSES = 10;
/** A pass ends after this many moves without a better separator. */
const PATIENCE = 80;

/** Improves vertex separators by Fiduccia-Mattheyses passes, each of which moves the separator one way only. */
export class Refiner {
  readonly #queue: GainQueue;
  /** The changes since the best state: v left the separator, ~v entered it. */
  readonly #changes = new IntegerList();
  readonly #weights = new Int32Array(3);

  constructor(vertices: number) {
    this.#queue = new GainQueue(vertices);
  }

  /** Improves `parts` in place and returns its cost. */
  refine(graph: Graph, parts: Uint8Array): number {
    const weights = this.#weights.fill(0);
    for (let v = 0; v < parts.length; v++) weights[parts[v]] += graph.weights[v];
    let growing = weights[0] < weights[1] ? 0 : 1;
    for (let pass = 0, failures = 0; pass < MAXIMUM_PASSES && failures < 2; pass++, growing = 1 - growing) {
      failures = this.#pass(graph, parts, growing) ? 0 : failures + 1;
    }
    return this.#cost();
  }

  /** The separator's weight over the product of the parts', so that a small separator may pay for some imbalance. */
  #cost(): number {
    const weights = this.#weights;
    const rest = weights[0] + weights[1];
    return ((weights[SEPARATOR] + 1) * rest * rest + 1) / (weights[0] * weights[1]);
  }

  #pass({ start, adjacent, weights }: Graph, parts: Uint8Array, growing: number): boolean {
    const shrinking = 1 - growing;
    const queue = this.#queue;
    const changes = this.#changes;
    const totals = this.#weights;
    queue.size = 0;
    changes.length = 0;
    for (let v = 0; v < parts.length; v++) {
      if (parts[v] !== SEPARATOR) continue;
      let gain = weights[v];
      for (let e = start[v], end = start[v + 1]; e < end; e++) {
        if (parts[adjacent[e]] === shrinking) gain -= weights[adjacent[e]];
      }
      queue.insert(v, gain);
    }

    const patience = Math.min(queue.size, PATIENCE);
    const initial = this.#cost();
    let best = initial;
    for (let fruitless = 0; queue.size > 0 && fruitless < patience; fruitless++) {
      const v = queue.pop();
      parts[v] = growing;
      totals[growing] += weights[v];
      totals[SEPARATOR] -= weights[v];
      changes.push(v);
      for (let e = start[v], end = start[v + 1]; e < end; e++) {
        const u = adjacent[e];
        if (parts[u] !== shrinking) continue;
        let gain = weights[u];
        for (let f = start[u], last = start[u + 1]; f < last; f++) {
          const part = parts[adjacent[f]];
          if (part === shrinking) gain -= weights[adjacent[f]];
          else if (part === SEPARATOR) queue.raise(adjacent[f], weights[u]);
        }
        parts[u] = SEPARATOR;
        totals[shrinking] -= weights[u];
        totals[SEPARATOR] += weights[u];
        changes.push(~u);
        queue.insert(u, gain);
      }
      const cost = this.#cost();
      if (cost < best) {
        best = cost;
        changes.length = 0;
        fruitless = -1;
      }
    }

    while (changes.length > 0) {
      const change = changes.items[--changes.length];
      const v = change < 0 ? ~change : change;
      totals[parts[v]] -= weights[v];
      parts[v] = change < 0 ? shrinking : SEPARATOR;
      totals[parts[v]] += weights[v];
    }
    return best < initial;
  }
}
