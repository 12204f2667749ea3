import { CELLS, type CellType, POLYTOPES } from './cell-types.ts';

/** The function ξⁱ ηʲ ζᵏ / (1 − ζ)ᵐ. Only pyramids have terms with m = 1. */
type Term = readonly [i: number, j: number, k: number, m: number];

/** The shape functions Nₐ of a cell type. */
export interface ShapeFunctions {
  /** Writes Nₐ(ξ) to `values[a]`. */
  shape(xi: ArrayLike<number>, values: Float64Array): void;
  /** Writes ∂Nₐ/∂ξₖ to `out[a * dimension + k]`. */
  gradient(xi: ArrayLike<number>, out: Float64Array): void;
}

/** Bedrosian's terms, which are polynomials on every face and so join a pyramid to tetrahedra and bricks. */
const RATIONAL_TERMS: readonly Term[] = [
  [1, 1, 0, 1],
  [2, 1, 0, 1],
  [1, 2, 0, 1],
];

/** The terms that span the shape functions of a cell. */
function spaceOf(type: CellType): Term[] {
  const { family, nodeCount } = CELLS[type];
  const { dimension, corners } = POLYTOPES[family];
  const degree = nodeCount > corners.length ? 2 : 1;
  const powers = (axis: number) => [0, 1, 2].slice(0, axis < dimension ? degree + 1 : 1);
  const tensor = powers(0).flatMap((i) => powers(1).flatMap((j) => powers(2).map((k): Term => [i, j, k, 0])));
  const complete = tensor.filter(([i, j, k]) => i + j + k <= degree);
  if (family === 'triangle' || family === 'tetrahedron') return complete;
  if (family === 'pyramid') return [...complete, ...RATIONAL_TERMS].slice(0, nodeCount);
  if (family === 'wedge') return tensor.filter(([i, j, k]) => i + j <= degree && i + j + k <= degree + 1);
  const serendipity = tensor.length > nodeCount;
  return serendipity ? tensor.filter((term) => term.filter((power) => power === 2).length <= 1) : tensor;
}

const power = (x: number, n: number) => (n === 0 ? 1 : n === 1 ? x : x * x);
const slope = (x: number, n: number) => (n === 2 ? 2 * x : n);

/** Writes each term's value and its three derivatives, four numbers a term. */
function evaluateTerms(terms: readonly Term[], xi: ArrayLike<number>, out: Float64Array): void {
  const x = xi[0] ?? 0;
  const y = xi[1] ?? 0;
  const z = xi[2] ?? 0;
  // At the apex of a pyramid, the limit along its axis.
  const pole = Math.abs(1 - z) < 1e-14 ? 0 : 1 / (1 - z);
  for (let t = 0; t < terms.length; t++) {
    const term = terms[t];
    const f = power(x, term[0]);
    const g = power(y, term[1]);
    const h = term[3] ? pole : power(z, term[2]);
    out[4 * t] = f * g * h;
    out[4 * t + 1] = slope(x, term[0]) * g * h;
    out[4 * t + 2] = f * slope(y, term[1]) * h;
    out[4 * t + 3] = f * g * (term[3] ? pole * pole : slope(z, term[2]));
  }
}

/** Gauss-Jordan elimination with row pivoting. */
function inverse(matrix: number[][]): number[][] {
  const n = matrix.length;
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    const pivot = rows[best].map((value) => value / rows[best][k]);
    rows[best] = rows[k];
    for (let i = 0; i < n; i++) rows[i] = i === k ? pivot : rows[i].map((value, j) => value - rows[i][k] * pivot[j]);
  }
  return rows.map((row) => row.slice(n));
}

/** The basis of a cell's space in which Nₐ is 1 at node a and 0 at the others: the inverse of its Vandermonde matrix. */
export function shapeFunctions(type: CellType, nodes: readonly number[][]): ShapeFunctions {
  const { dimension } = POLYTOPES[CELLS[type].family];
  const terms = spaceOf(type);
  const n = terms.length;
  const evaluated = new Float64Array(4 * n);
  const atNodes = nodes.map((node) => {
    evaluateTerms(terms, node, evaluated);
    return terms.map((_, t) => evaluated[4 * t]);
  });
  const coefficients = Float64Array.from(inverse(atNodes).flat());

  const combine = (a: number, derivative: number) => {
    let sum = 0;
    for (let t = 0; t < n; t++) sum += coefficients[t * n + a] * evaluated[4 * t + derivative];
    return sum;
  };
  return {
    shape(xi, values) {
      evaluateTerms(terms, xi, evaluated);
      for (let a = 0; a < n; a++) values[a] = combine(a, 0);
    },
    gradient(xi, out) {
      evaluateTerms(terms, xi, evaluated);
      for (let a = 0; a < n; a++) for (let k = 0; k < dimension; k++) out[a * dimension + k] = combine(a, k + 1);
    },
  };
}
