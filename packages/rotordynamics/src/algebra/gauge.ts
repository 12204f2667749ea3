import type { ComplexVector } from '@asterion/sparse';

/** A linear form of the unknowns, such as the displacement across a bearing. Its transpose spreads a force. */
export interface Gauge {
  readonly indices: Int32Array;
  readonly weights: Float64Array;
}

/** Terms with a negative index or no weight are left out. */
export function gaugeOf(terms: readonly (readonly [index: number, weight: number])[]): Gauge {
  const kept = terms.filter((term) => term[0] >= 0 && term[1] !== 0);
  const gauge = { indices: new Int32Array(kept.length), weights: new Float64Array(kept.length) };
  for (let k = 0; k < kept.length; k++) {
    gauge.indices[k] = kept[k][0];
    gauge.weights[k] = kept[k][1];
  }
  return gauge;
}

export const NOTHING = gaugeOf([]);

export const unitGauge = (index: number, weight = 1): Gauge => gaugeOf([[index, weight]]);

export const denseGauge = (weights: ArrayLike<number>): Gauge =>
  gaugeOf(Array.from(weights, (weight, i) => [i, weight]));

export const termsOf = ({ indices, weights }: Gauge, factor = 1): [number, number][] =>
  Array.from(indices, (index, k) => [index, factor * weights[k]]);

export const combined = (gauges: readonly Gauge[], factors: readonly number[]): Gauge =>
  gaugeOf(gauges.flatMap((gauge, i) => termsOf(gauge, factors[i])));

export function read({ indices, weights }: Gauge, q: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += weights[k] * q[indices[k]];
  return sum;
}

export function readComplex(
  { indices, weights }: Gauge,
  { re, im }: ComplexVector,
  out: { re: number; im: number },
): void {
  let a = 0;
  let b = 0;
  for (let k = 0; k < indices.length; k++) {
    a += weights[k] * re[indices[k]];
    b += weights[k] * im[indices[k]];
  }
  out.re = a;
  out.im = b;
}

export function spread({ indices, weights }: Gauge, force: number, out: Float64Array): void {
  for (let k = 0; k < indices.length; k++) out[indices[k]] += weights[k] * force;
}
