import { CellMap, tripleProduct } from './cell-map.ts';
import { CELLS, type CellType } from './cell-types.ts';
import { quadrature } from './quadrature.ts';

/** Convergence is only linear at the tip of a quarter-point cell. */
const MAX_ITERATIONS = 50;
const CONVERGED_STEP = 1e-11;
/** A step is cut to this length, so that a curved cell's map is not followed far outside it. */
const LONGEST_STEP = 1;

/** Finds the reference coordinates of a point, by Gauss-Newton so that shells and lines are served too. */
export class InverseMap extends CellMap {
  readonly #values = new Float64Array(this.reference.nodeCount);
  readonly #gradient = new Float64Array(3 * this.reference.nodeCount);
  readonly #residual = new Float64Array(3);
  readonly #metric = new Float64Array(9);
  readonly #cramer = new Float64Array(9);
  readonly #step = new Float64Array(3);

  /**
   * Writes to `xi` the place in the loaded cell for `target`, a position relative to the first node.
   * Returns how far outside the target is, as a share of the cell; `xi` is then on the cell's boundary.
   */
  solve(target: ArrayLike<number>, xi: Float64Array): number {
    xi.set(quadrature(this.reference.type, 1).points);
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      this.#distance(target, xi);
      const length = this.#findStep(xi);
      if (!Number.isFinite(length)) break;
      for (let k = 0; k < 3; k++) xi[k] += this.#step[k] / Math.max(1, length / LONGEST_STEP);
      if (length < CONVERGED_STEP) break;
    }
    const offSurface = this.#distance(target, xi) / this.size;
    return Math.max(offSurface, clampToCell(this.reference.type, xi));
  }

  #distance(target: ArrayLike<number>, xi: Float64Array): number {
    const r = this.#residual;
    this.reference.shape(xi, this.#values);
    r.set(target);
    for (let a = 0; a < this.#values.length; a++) {
      for (let i = 0; i < 3; i++) r[i] -= this.#values[a] * this.offsets[3 * a + i];
    }
    return Math.hypot(r[0], r[1], r[2]);
  }

  /** Solves JᵀJ Δξ = Jᵀr by Cramer's rule, and returns |Δξ|. */
  #findStep(xi: Float64Array): number {
    this.reference.gradient(xi, this.#gradient);
    this.differentiate(this.#gradient);
    const t = this.tangents;
    for (let k = 0; k < 3; k++) {
      for (let l = 0; l < 3; l++) this.#metric[3 * k + l] = dot(t, k, t, l);
      if (k >= this.reference.dimension) this.#metric[4 * k] = 1;
    }
    for (let k = 0; k < 3; k++) {
      this.#cramer.set(this.#metric);
      for (let l = 0; l < 3; l++) this.#cramer[3 * k + l] = dot(t, l, this.#residual, 0);
      this.#step[k] = tripleProduct(this.#cramer) / tripleProduct(this.#metric);
    }
    return Math.hypot(this.#step[0], this.#step[1], this.#step[2]);
  }
}

function dot(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
}

/** Brings `xi` into the reference cell, and returns how far out it was, as a share of the cell's width. */
function clampToCell(type: CellType, xi: Float64Array): number {
  switch (CELLS[type].family) {
    case 'triangle':
    case 'tetrahedron':
      return clampToSimplex(xi, 3);
    case 'wedge':
      return Math.max(clampToSimplex(xi, 2), clamp(xi, 2, -1, 1) / 2);
    case 'pyramid':
      return Math.max(
        clamp(xi, 2, 0, 1),
        clamp(xi, 0, xi[2] - 1, 1 - xi[2]) / 2,
        clamp(xi, 1, xi[2] - 1, 1 - xi[2]) / 2,
      );
    default:
      return Math.max(clamp(xi, 0, -1, 1), clamp(xi, 1, -1, 1), clamp(xi, 2, -1, 1)) / 2;
  }
}

function clamp(xi: Float64Array, k: number, low: number, high: number): number {
  const before = xi[k];
  xi[k] = Math.min(high, Math.max(low, before));
  return Math.abs(xi[k] - before);
}

function clampToSimplex(xi: Float64Array, dimension: number): number {
  let excess = 0;
  let sum = 0;
  for (let k = 0; k < dimension; k++) {
    excess = Math.max(excess, clamp(xi, k, 0, Infinity));
    sum += xi[k];
  }
  if (sum > 1) for (let k = 0; k < dimension; k++) xi[k] /= sum;
  return Math.max(excess, sum - 1);
}
