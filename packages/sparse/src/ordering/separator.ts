import { coarsen, type Level } from './coarsen.ts';
import type { Graph } from './graph.ts';
import { Refiner, SEPARATOR } from './refine.ts';

/** Coarsening stops at this many vertices, or when a level keeps more than `STALLED` of them. */
const COARSEST = 64;
const STALLED = 0.9;
/** The separators grown on the coarsest graph. */
const SEEDS = 4;
/** Attempts part ways at the level with this share of the vertices. */
const REPEATED_SHARE = 1 / 6;

interface Bisection {
  readonly parts: Uint8Array;
  readonly cost: number;
}

/** Finds small vertex separators by the multilevel method: coarsen, split the coarsest graph, refine on the way back. */
export class Separators {
  readonly #refiner: Refiner;
  readonly #random: () => number;

  constructor(vertices: number, random: () => number) {
    this.#refiner = new Refiner(vertices);
    this.#random = random;
  }

  /** The part of each vertex. With several `attempts`, the cheap, coarse levels are repeated and the best is kept. */
  find(graph: Graph, attempts: number): Uint8Array {
    const total = graph.weights.reduce((sum, weight) => sum + weight, 0);
    const repeatBelow = REPEATED_SHARE * graph.weights.length;
    const bisect = (level: Level, tries: number): Bisection => {
      const size = level.weights.length;
      if (size <= COARSEST) return cheapest(SEEDS * tries, () => this.#refined(level, this.#grow(level, total)));
      if (tries > 1 && size < repeatBelow) return cheapest(tries, () => bisect(level, 1));
      const { coarse, coarseOf } = coarsen(level, (3 * total) / COARSEST, this.#random);
      if (coarse.weights.length > STALLED * size)
        return cheapest(SEEDS, () => this.#refined(level, this.#grow(level, total)));
      const coarseParts = bisect(coarse, tries).parts;
      const parts = new Uint8Array(size);
      for (let v = 0; v < size; v++) parts[v] = coarseParts[coarseOf[v]];
      return this.#refined(level, parts);
    };
    return bisect(graph, attempts).parts;
  }

  #refined(graph: Graph, parts: Uint8Array): Bisection {
    return { parts, cost: this.#refiner.refine(graph, parts) };
  }

  /** Grows part 0 breadth first from a random vertex, until it is as heavy as what lies beyond its front. */
  #grow({ start, adjacent, weights }: Graph, total: number): Uint8Array {
    const parts = new Uint8Array(weights.length).fill(1);
    const front = new Int32Array(weights.length);
    let seed = Math.floor(this.#random() * weights.length);
    for (let head = 0, tail = 0, inside = 0, beyond = total; inside < beyond; head++) {
      if (head === tail) {
        while (parts[seed] !== 1) seed = (seed + 1) % weights.length;
        front[tail++] = seed;
        beyond -= weights[seed];
      }
      const v = front[head];
      parts[v] = 0;
      inside += weights[v];
      for (let e = start[v]; e < start[v + 1]; e++) {
        const u = adjacent[e];
        if (parts[u] !== 1) continue;
        parts[u] = SEPARATOR;
        front[tail++] = u;
        beyond -= weights[u];
      }
    }
    return parts;
  }
}

function cheapest(tries: number, attempt: () => Bisection): Bisection {
  let best = attempt();
  for (let k = 1; k < tries; k++) {
    const next = attempt();
    if (next.cost < best.cost) best = next;
  }
  return best;
}
