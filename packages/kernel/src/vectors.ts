/** Long vectors, for solvers. They take typed arrays alone, so that the engine compiles them for one kind. */

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (a: Float64Array): number => Math.sqrt(dot(a, a));

/** y += factor · x, as far as the shorter one goes. */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  const size = Math.min(x.length, y.length);
  for (let i = 0; i < size; i++) y[i] += factor * x[i];
}

/** a − b, as a new vector. */
export const difference = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, i) => value - b[i]);

export function largestMagnitude(a: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i]));
  return largest;
}
