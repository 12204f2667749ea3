import { InputError } from '@asterion/kernel';
import { directionOf, heldDirections, largestLoad, lengthOf, nodalSums, type Truss } from './truss.ts';

/** The largest unbalanced force, over the largest load. */
const BALANCED = 1e-10;
/** A pivot that falls to this share of its diagonal marks a mechanism. */
const MECHANISM = 1e-12;

export const noTruss = (): InputError =>
  new InputError(
    'No truss within the concrete can carry these loads to these supports. Add or fix a support, allow longer bars, or reduce the cover.',
    { path: ['loads'] },
  );

/** Cholesky's factor, in place. A mechanism's unknown gets an infinite pivot, which holds it still. */
function factorise(k: Float64Array, size: number, held: Uint8Array): void {
  for (let i = 0; i < size; i++) {
    const diagonal = k[i * size + i];
    for (let j = 0; j <= i; j++) {
      let sum = k[i * size + j];
      for (let m = 0; m < j; m++) sum -= k[i * size + m] * k[j * size + m];
      if (j < i) k[i * size + j] = sum / k[j * size + j];
      else k[i * size + i] = held[i] || sum <= MECHANISM * diagonal ? Infinity : Math.sqrt(sum);
    }
  }
}

function substitute(k: Float64Array, x: Float64Array): void {
  const size = x.length;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) x[i] -= k[i * size + j] * x[j];
    x[i] /= k[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    x[i] /= k[i * size + i];
    for (let j = 0; j < i; j++) x[j] -= k[i * size + j] * x[i];
  }
}

/**
 * Adds to `start` the elastic forces that restore equilibrium, for bars of axial stiffness `rigidities` (E A).
 * A mechanism will do if it balances the loads; otherwise the answer is undefined.
 */
export function equilibrate(
  truss: Truss,
  rigidities: ArrayLike<number>,
  start?: ArrayLike<number>,
): Float64Array | undefined {
  const size = 2 * truss.nodes.length;
  const held = heldDirections(truss);
  const k = new Float64Array(size * size);
  const bars = truss.bars.map((bar, i) => {
    const [c, s] = directionOf(truss, bar);
    const [a, b] = bar;
    return {
      unknowns: [2 * a, 2 * a + 1, 2 * b, 2 * b + 1],
      cosines: [-c, -s, c, s],
      stiffness: rigidities[i] / lengthOf(truss, bar),
    };
  });
  for (const { unknowns, cosines, stiffness } of bars) {
    for (let p = 0; p < 4; p++)
      for (let q = 0; q < 4; q++) k[unknowns[p] * size + unknowns[q]] += stiffness * cosines[p] * cosines[q];
  }
  factorise(k, size, held);
  const forces = start ? Float64Array.from(start) : new Float64Array(bars.length);
  const tolerance = BALANCED * largestLoad(truss);
  for (let refinement = 0; refinement < 6; refinement++) {
    const x = nodalSums(truss, forces);
    if (x.every((sum, i) => held[i] || Math.abs(sum) <= tolerance)) return forces;
    substitute(k, x);
    for (const [i, { unknowns, cosines, stiffness }] of bars.entries()) {
      for (let p = 0; p < 4; p++) forces[i] += stiffness * cosines[p] * x[unknowns[p]];
    }
  }
  return undefined;
}
