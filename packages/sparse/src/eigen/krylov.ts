import { AnalysisError } from '@asterion/kernel';
import { addScaled, dot } from '@asterion/kernel/vectors';
import { createRandom } from '../random.ts';
import { addFour, dotFour, scale } from './operators.ts';

export interface KrylovProblem {
  readonly size: number;
  /** out = A·x; `weighted` is B·x. */
  apply(x: Float64Array, weighted: Float64Array, out: Float64Array): void;
  /** out = B·x, where xᵀBy is the inner product. B may be singular where A ignores its null space. */
  weigh(x: Float64Array, out: Float64Array): void;
}

/** A vector that orthogonalisation shrinks by this much lay in the space already. */
const DEPENDENT = 1e-11;
/** The space is not restarted, so a search that does not converge must end before the memory does. */
const LARGEST_DIMENSION = 3000;
const CHUNK = 4096;

/**
 * Ruhe's band form of the block Arnoldi method: A·V = V·H + a remainder, with Vᵀ·B·V = 1. A block of p starting vectors
 * finds p copies of a multiple eigenvalue.
 */
export class KrylovSpace {
  readonly #problem: KrylovProblem;
  readonly #block: number;
  readonly #shares = new Float64Array(4);
  readonly #random = createRandom();
  readonly #vectors: Float64Array[] = [];
  readonly #weighted: Float64Array[] = [];
  /** Column j of H: the coordinates of A·v_j. */
  readonly #columns: Float64Array[] = [];
  #chunk = new Float64Array(0);
  #used = 0;

  constructor(problem: KrylovProblem, block: number) {
    this.#problem = problem;
    this.#block = block;
    for (let k = 0; k < block; k++) this.#addRandom();
  }

  get dimension(): number {
    return this.#columns.length;
  }

  /** The space holds every eigenvector of A whose eigenvalue is not zero. */
  get isComplete(): boolean {
    return this.#columns.length === this.#vectors.length;
  }

  growTo(dimension: number): void {
    if (this.dimension >= LARGEST_DIMENSION) {
      throw new AnalysisError(`The eigenvalues did not converge in ${LARGEST_DIMENSION} vectors. Ask for fewer.`);
    }
    while (this.dimension < dimension && !this.isComplete) {
      const image = this.#allocate();
      this.#problem.apply(this.#vectors[this.dimension], this.#weighted[this.dimension], image);
      const column = this.#add(image);
      this.#columns.push(column);
      if (column.at(-1) === 0) this.#addRandom();
    }
  }

  /** The square part of H, by rows. */
  projection(): Float64Array {
    const m = this.dimension;
    const matrix = new Float64Array(m * m);
    this.#columns.forEach((column, j) => {
      for (let i = 0; i < Math.min(m, column.length); i++) matrix[i * m + j] = column[i];
    });
    return matrix;
  }

  /** ‖A·V·y − V·H·y‖ */
  residual(y: Float64Array): number {
    let squares = 0;
    for (let i = this.dimension; i < this.#vectors.length; i++) {
      let sum = 0;
      for (let j = y.length - 1; j >= 0 && i < this.#columns[j].length; j--) sum += this.#columns[j][i] * y[j];
      squares += sum * sum;
    }
    return Math.sqrt(squares);
  }

  /** The first `length` entries of V·y. */
  combine(y: Float64Array, length: number): Float64Array {
    const x = this.#allocate(length);
    let j = 0;
    for (; j + 4 <= y.length; j += 4) addFour(x, 1, y, j, this.#vectors, j);
    for (; j < y.length; j++) addScaled(x, y[j], this.#vectors[j]);
    return x;
  }

  /** A buffer for each vector would cost a small problem more than its arithmetic. */
  #allocate(length = this.#problem.size): Float64Array {
    if (this.#used + length > this.#chunk.length)
      [this.#chunk, this.#used] = [new Float64Array(Math.max(length, CHUNK)), 0];
    this.#used += length;
    return this.#chunk.subarray(this.#used - length, this.#used);
  }

  /** Two products with A damp what a random vector has of the unwanted end of the spectrum. */
  #addRandom(): void {
    const { size, apply, weigh } = this.#problem;
    if (this.#vectors.length === size) return;
    const [x, weighted] = [this.#allocate(), this.#allocate()];
    for (let i = 0; i < size; i++) x[i] = this.#random() - 0.5;
    for (let pass = 0; pass < 2; pass++) {
      weigh(x, weighted);
      apply(x.slice(), weighted, x);
    }
    this.#add(x);
  }

  /** Returns the coordinates of x; the last is 0 if x adds nothing to the space. */
  #add(x: Float64Array): Float64Array {
    const count = this.#vectors.length;
    const coordinates = this.#allocate(count + 1);
    const weighted = this.#allocate();
    // A symmetric or skew operator leaves x large shares of the latest vectors only. Once those are gone, one pass of
    // Gram-Schmidt is enough, unless it takes away more than it leaves.
    this.#orthogonalise(x, Math.max(count - 2 * this.#block - 2, 0), coordinates);
    let square = 0;
    for (let pass = 0, removed = Infinity; pass < 3 && removed > square; pass++) {
      removed = this.#orthogonalise(x, 0, coordinates);
      this.#problem.weigh(x, weighted);
      square = dot(x, weighted);
    }
    if (!Number.isFinite(square)) throw new AnalysisError('The eigenvalue problem has entries that are not finite.');
    if (count === x.length || square <= DEPENDENT ** 2 * dot(coordinates, coordinates)) return coordinates;
    coordinates[count] = Math.sqrt(square);
    scale(x, 1 / coordinates[count]);
    scale(weighted, 1 / coordinates[count]);
    this.#vectors.push(x);
    this.#weighted.push(weighted);
    return coordinates;
  }

  /** Takes from x its shares of the vectors from `from` on, four at a time, and returns the sum of their squares. */
  #orthogonalise(x: Float64Array, from: number, coordinates: Float64Array): number {
    const shares = this.#shares;
    let [i, removed] = [from, 0];
    for (; i + 4 <= this.#vectors.length; i += 4) {
      dotFour(this.#weighted, i, x, shares);
      addFour(x, -1, shares, 0, this.#vectors, i);
      for (let k = 0; k < 4; k++) coordinates[i + k] += shares[k];
      removed += dot(shares, shares);
    }
    for (; i < this.#vectors.length; i++) {
      const share = dot(this.#weighted[i], x);
      addScaled(x, -share, this.#vectors[i]);
      coordinates[i] += share;
      removed += share * share;
    }
    return removed;
  }
}
