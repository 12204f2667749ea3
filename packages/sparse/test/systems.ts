import { DirectSolver, type Pool, SparseMatrix, SparsePattern } from '../src/index.ts';

export interface Element {
  readonly unknowns: Int32Array;
  readonly dense: Float64Array;
}

export interface System {
  readonly blockSizes: Int32Array;
  readonly elements: readonly Element[];
}

/** Numbers in (−1, 1), by Park and Miller's generator. */
export function seeded(seed: number): () => number {
  let state = (Math.abs(seed) % 2147483646) + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

export const range = (length: number) => Array.from({ length }, (_, i) => i);

export function element(unknowns: readonly number[], entry: (i: number, j: number) => number): Element {
  const n = unknowns.length;
  const dense = new Float64Array(n * n).map((_, k) => entry(Math.floor(k / n), k % n));
  return { unknowns: Int32Array.from(unknowns), dense };
}

export function symmetricElement(unknowns: readonly number[], entry: (i: number, j: number) => number): Element {
  const { dense } = element(unknowns, entry);
  return element(unknowns, (i, j) => dense[Math.max(i, j) * unknowns.length + Math.min(i, j)]);
}

/** The equation Σ coefficients·x[unknowns] = …, enforced by a multiplier. */
export function constraint(multiplier: number, unknowns: readonly number[], coefficients: readonly number[]): Element {
  return symmetricElement([multiplier, ...unknowns], (i, j) => (j === 0 && i > 0 ? coefficients[i - 1] : 0));
}

/** The corner nodes of each cell in a box of nodes. */
export function gridCells(nx: number, ny: number, nz: number): number[][] {
  const corners = range(8).map((c) => (c & 1) + ((c >> 1) & 1) * nx + (c >> 2) * nx * ny);
  return range(nx * ny * (nz - 1))
    .filter((node) => node % nx < nx - 1 && Math.floor(node / nx) % ny < ny - 1)
    .map((node) => corners.map((corner) => node + corner));
}

/** A positive definite system with three unknowns at each node of a cube, and room for `extra` more. */
export function cube(n: number, random: () => number, extra = 0): System {
  const block = 3 + extra;
  const elements = gridCells(n, n, n).map((nodes) =>
    symmetricElement(
      nodes.flatMap((node) => range(3).map((k) => block * node + k)),
      (i, j) => (i === j ? 8 : random()),
    ),
  );
  return { blockSizes: new Int32Array(n ** 3).fill(block), elements };
}

/** A cantilever of unit length and bending stiffness; its condition number grows as cells⁴. The last but one unknown is the tip's deflection. */
export function beam(cells: number, clamped: boolean): System {
  const h = 1 / cells;
  const shape = [12, 6, -12, 6, 6, 4, -6, 2, -12, -6, 12, -6, 6, 2, -6, 4];
  const elements = range(cells).map((cell) =>
    element(
      range(4).map((k) => 2 * cell + k - (clamped ? 2 : 0)),
      (i, j) => shape[4 * i + j] * h ** ((i % 2) + (j % 2) - 3),
    ),
  );
  return { blockSizes: new Int32Array(clamped ? cells : cells + 1).fill(2), elements };
}

export function assemble({ blockSizes, elements }: System, symmetric: boolean): SparseMatrix {
  const pattern = new SparsePattern({ blockSizes, cliques: elements.map(({ unknowns }) => unknowns) });
  const matrix = new SparseMatrix(pattern, { symmetric });
  for (const { unknowns, dense } of elements) matrix.add(unknowns, dense);
  return matrix;
}

export function factorized(system: System, symmetric: boolean, pool?: Pool): DirectSolver {
  const matrix = assemble(system, symmetric);
  const solver = new DirectSolver(matrix.pattern, { symmetric, pool });
  solver.factorize(matrix);
  return solver;
}

export function randomVector({ blockSizes }: System, random: () => number): Float64Array {
  return new Float64Array(blockSizes.reduce((sum, size) => sum + size, 0)).map(random);
}

/** A·x, element by element, without the code under test. */
export function product({ elements }: System, x: Float64Array): Float64Array {
  const y = new Float64Array(x.length);
  for (const { unknowns, dense } of elements) {
    unknowns.forEach((row, i) => {
      unknowns.forEach((column, j) => {
        if (row >= 0 && column >= 0) y[row] += dense[i * unknowns.length + j] * x[column];
      });
    });
  }
  return y;
}

export const distance = (a: Float64Array, b: Float64Array) =>
  a.reduce((largest, value, i) => Math.max(largest, Math.abs(value - b[i])), 0);

export function solution(solver: DirectSolver, rhs: Float64Array): Float64Array {
  const x = new Float64Array(rhs.length);
  solver.solve(rhs, x);
  return x;
}

/** The largest residual, for a right-hand side made from a solution of order one. */
export function residual(system: System, solver: DirectSolver): number {
  const rhs = product(system, randomVector(system, seeded(7)));
  return distance(product(system, solution(solver, rhs)), rhs);
}
