import { dot } from '@asterion/kernel/vectors';

/** How everything imposed changes over a step. */
export interface Change {
  readonly timeStep: number;
  /** Forces, imposed values and external variables: each in its own units. */
  readonly vectors: readonly Float64Array[];
}

const PARALLEL_COSINE = 0.999;
const RATIO_AGREEMENT = 0.05;
const LONGEST_REACH = 3;

/**
 * The multiple of the previous step that the next one is, if the loading goes on in the same proportions. The previous
 * increment, so scaled, is then a better first guess than an elastic one, and costs no factorisation.
 */
export function continuationRatio(previous: Change, next: Change): number | undefined {
  const ratios: number[] = [];
  for (const [i, b] of next.vectors.entries()) {
    const a = previous.vectors[i];
    const [aa, ab, bb] = [dot(a, a), dot(a, b), dot(b, b)];
    if (aa === 0 && bb === 0) continue;
    if (!(ab > PARALLEL_COSINE * Math.sqrt(aa * bb))) return undefined;
    ratios.push(ab / aa);
  }
  const [ratio = next.timeStep / previous.timeStep] = ratios;
  const agree = ratios.every((other) => Math.abs(other / ratio - 1) < RATIO_AGREEMENT);
  return agree && ratio <= LONGEST_REACH ? ratio : undefined;
}
