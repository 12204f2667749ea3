import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { largest, sumOfSquares } from './measures.ts';

const DIFFERENCE = 1e-5;
const LONGEST_STEP = 1.5;
const LEAST_STEP = 1e-9;
const LEAST_GAIN = 1e-9;

export interface Box {
  readonly low: readonly number[];
  readonly high: readonly number[];
  /** Undefined where the model cannot be evaluated. */
  residuals(x: readonly number[]): number[] | undefined;
}

export interface Minimum {
  readonly x: readonly number[];
  readonly residuals: readonly number[];
  readonly iterations: number;
  /** `blocked`: the way down leads where the model cannot be evaluated. */
  readonly outcome: 'converged' | 'blocked' | 'exhausted';
}

/** The columns of ∂r/∂x, by central differences; one-sided at a bound or where the model fails. */
export function jacobian(box: Box, x: readonly number[], r: readonly number[]): number[][] {
  return x.map((value, j) => {
    const [[a, ra], [b, rb]] = [
      Math.max(value - DIFFERENCE, box.low[j]),
      Math.min(value + DIFFERENCE, box.high[j]),
    ].map((moved) => {
      const there = moved === value ? undefined : box.residuals(x.map((other, k) => (k === j ? moved : other)));
      return there ? ([moved, there] as const) : ([value, r] as const);
    });
    return r.map((_, i) => (a === b ? 0 : (rb[i] - ra[i]) / (b - a)));
  });
}

export const decompose = (columns: number[][]) => new SingularValueDecomposition(new Matrix(columns).transpose());

const times = (matrix: Matrix, vector: readonly number[]) => matrix.mmul(Matrix.columnVector(vector)).getColumn(0);

/** The step that minimises ‖r + J s‖² + λ ‖s‖² within the box: an unknown that would leave it is held on its bound. */
function dampedStep(
  box: Box,
  x: readonly number[],
  r: readonly number[],
  J: number[][],
  free: readonly number[],
  lambda: number,
): number[] {
  if (free.length === 0) return [...x];
  const { leftSingularVectors: U, diagonal, rightSingularVectors: V } = decompose(free.map((j) => J[j]));
  const amounts = times(U.transpose(), r).map((along, k) => (-diagonal[k] * along) / (diagonal[k] ** 2 + lambda));
  const step = times(V, amounts);
  const shortening = Math.min(1, LONGEST_STEP / largest(step));
  const next = [...x];
  for (const [row, j] of free.entries()) next[j] += shortening * step[row];
  const stopped = free.find((j) => next[j] < box.low[j] || next[j] > box.high[j]);
  if (stopped === undefined) return next;
  const bound = next[stopped] < box.low[stopped] ? box.low[stopped] : box.high[stopped];
  const moved = r.map((value, i) => value + J[stopped][i] * (bound - x[stopped]));
  return dampedStep(
    box,
    x.map((value, j) => (j === stopped ? bound : value)),
    moved,
    J,
    free.filter((j) => j !== stopped),
    lambda,
  );
}

/** Levenberg-Marquardt with an active set for the bounds. The unknowns must be of like scale. */
export function minimise(
  box: Box,
  start: Pick<Minimum, 'x' | 'residuals'>,
  maxIterations: number,
  onIterate: (iteration: number, residuals: readonly number[]) => void,
): Minimum {
  let { x, residuals } = start;
  let lambda: number | undefined;
  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    onIterate(iterations, residuals);
    const cost = sumOfSquares(residuals);
    const J = jacobian(box, x, residuals);
    const gradient = times(new Matrix(J), residuals);
    const free = [...x.keys()].filter((j) => (gradient[j] > 0 ? x[j] > box.low[j] : x[j] < box.high[j]));
    const curvature = largest(J.map(sumOfSquares));
    if (curvature === 0) return { x, residuals, iterations, outcome: 'converged' };
    lambda = Math.max(lambda ?? 1e-3 * curvature, 1e-14 * curvature);
    for (let isBlocked = false; ; lambda *= 4) {
      const next = dampedStep(box, x, residuals, J, free, lambda);
      if (largest(next.map((value, j) => value - x[j])) < LEAST_STEP) {
        return { x, residuals, iterations, outcome: isBlocked ? 'blocked' : 'converged' };
      }
      const there = box.residuals(next);
      isBlocked = there === undefined;
      if (!there || !(sumOfSquares(there) < cost)) continue;
      [x, residuals] = [next, there];
      break;
    }
    if (sumOfSquares(residuals) > (1 - LEAST_GAIN) * cost) return { x, residuals, iterations, outcome: 'converged' };
    lambda /= 5;
  }
  return { x, residuals, iterations: maxIterations, outcome: 'exhausted' };
}
