import { checkedCount, checkedNumber } from '@asterion/kernel';
import { addScaled, dot } from '@asterion/kernel/vectors';
import { Hessenberg } from './hessenberg.ts';
import { KrylovSpace } from './krylov.ts';
import { type Complex, type ComplexVector, type Inverse, type LinearMap, scale } from './operators.ts';
import { eigenvaluesOf } from './qr.ts';

/** (λ²·M + λ·C + K)·x = 0, with M symmetric and semi-definite, and any real C and K. */
export interface QuadraticProblem {
  readonly size: number;
  readonly mass: LinearMap;
  readonly damping: LinearMap;
  /** Real. A positive one, somewhat below the lowest frequency, admits a free body. */
  readonly shift: number;
  /** Of K + shift·C + shift²·M. */
  readonly inverse: Inverse;
  /** A symmetric positive definite likeness of K + shift²·M. It measures vectors, and does not alter the results. */
  readonly energy: LinearMap;
}

/** Which roots of a quadratic problem to find. */
export interface QuadraticSearch {
  /** With 0, only growing roots near the shift are looked for. */
  readonly count: number;
  /** Only roots whose imaginary part exceeds this positive number. */
  readonly above: number;
  /** The greatest multiplicity that is sure to be found; 2 if omitted. */
  readonly multiplicity?: number;
  /** On the relative residual of each pair; 1e-7 if omitted. */
  readonly tolerance?: number;
}

/** A root λ and its vector, of any length. */
export interface ComplexEigenpair extends Complex {
  readonly vector: ComplexVector;
}

/** The roots that a search has found. */
export interface QuadraticSpectrum {
  /** By ascending imaginary part. */
  readonly pairs: ComplexEigenpair[];
  /** The greatest real part, beyond `above`, of the other roots that converged; else −∞. One far from the shift may not. */
  readonly otherGrowth: number;
}

/** A root λ, and the eigenvalue 1/(λ − shift) that stands for it. */
interface Root extends Complex {
  readonly inverted: Complex;
}

/** A root with |Re λ| / |λ| beyond this does not oscillate to speak of. */
const APERIODIC = 0.995;
/** Beside the largest, a smaller eigenvalue of the inverse is the round-off of a motion without mass. */
const MASSLESS = 1e-7;
const COINCIDENT = 1e-9;
/** Enough vectors for a real root within a factor of four of the shift to converge. */
const GROWTH_DIMENSION = 60;

const modulus = ({ re, im }: Complex) => Math.sqrt(re * re + im * im);

/**
 * The oscillating roots of lowest frequency, by shift-invert block Arnoldi on the state (x, λx). In the energy's inner
 * product the operator is nearly skew, so that no spurious root comes near the wanted ones.
 */
export function quadraticEigenpairs(problem: QuadraticProblem, search: QuadraticSearch): QuadraticSpectrum {
  const { count, above, multiplicity = 2, tolerance = 1e-7 } = search;
  if (count !== 0) checkedCount(count, 'count');
  checkedCount(multiplicity, 'multiplicity');
  checkedNumber(above, 'above', { above: 0 });
  checkedNumber(tolerance, 'tolerance', { above: 0 });
  const usual = count === 0 ? GROWTH_DIMENSION : Math.ceil(3.3 * count) + 5 * multiplicity;
  // The whole space of a small problem holds every copy of a root, and one chain of vectors leaves H in Hessenberg form.
  const isSmall = 2 * problem.size <= 1.3 * usual;
  const space = stateSpace(problem, isSmall ? 1 : multiplicity);
  const oscillates = (root: Root) => root.im > above && Math.abs(root.re) < APERIODIC * modulus(root);
  for (let m = isSmall ? 2 * problem.size : usual; ; m = Math.ceil(1.15 * m) + 2) {
    space.growTo(m);
    const reduced = new Hessenberg(space.projection(), space.dimension);
    const roots = rootsOf(reduced, problem.shift);
    const wanted = roots.filter(oscillates).slice(0, count);
    if (wanted.length < count && !space.isComplete) continue;
    const vectors = convergedVectors(space, reduced, wanted.toReversed(), tolerance)?.reverse();
    if (!vectors) continue;
    const growing = roots.filter(
      (root) => !wanted.includes(root) && root.re > Math.max(above, Math.sqrt(tolerance) * modulus(root)),
    );
    const certain = growing.filter((root) => convergedVectors(space, reduced, [root], tolerance));
    return {
      pairs: wanted.map(({ re, im }, i) => ({
        re,
        im,
        vector: { re: space.combine(vectors[i].re, problem.size), im: space.combine(vectors[i].im, problem.size) },
      })),
      otherGrowth: Math.max(...certain.map(({ re }) => re)),
    };
  }
}

function stateSpace({ size: n, mass, damping, shift, inverse, energy }: QuadraticProblem, block: number): KrylovSpace {
  const [q, load, product] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  const half = (state: Float64Array, from: number) => {
    for (let i = 0; i < n; i++) q[i] = state[from + i];
    return q;
  };
  return new KrylovSpace(
    {
      size: 2 * n,
      // (q, v) ↦ (x, q + σx), where (K + σC + σ²M)·x = −M·v − (C + σM)·q
      apply(state, weighted, out) {
        damping.multiply(half(state, 0), load);
        mass.multiply(q, product);
        for (let i = 0; i < n; i++) load[i] = -load[i] - shift * product[i] - weighted[n + i];
        inverse.solve(load, load);
        for (let i = 0; i < n; i++) {
          out[i] = load[i];
          out[n + i] = q[i] + shift * load[i];
        }
      },
      weigh(state, out) {
        energy.multiply(half(state, 0), product);
        out.set(product);
        mass.multiply(half(state, n), product);
        out.set(product, n);
      },
    },
    block,
  );
}

function rootsOf(reduced: Hessenberg, shift: number): Root[] {
  const values = eigenvaluesOf(reduced);
  const least = MASSLESS * Math.max(...values.map(modulus));
  return values
    .filter((value) => modulus(value) > least)
    .map((inverted) => {
      const square = modulus(inverted) ** 2;
      return { re: shift + inverted.re / square, im: -inverted.im / square, inverted };
    })
    .sort((a, b) => a.im - b.im);
}

/** Unit vectors in the space's coordinates, orthogonal where roots coincide; undefined if one has not converged. */
function convergedVectors(space: KrylovSpace, reduced: Hessenberg, roots: readonly Root[], tolerance: number) {
  const vectors: ComplexVector[] = [];
  for (const root of roots) {
    const y = reduced.eigenvector(root.inverted);
    vectors.forEach((other, i) => {
      if (Math.abs(roots[i].re - root.re) + Math.abs(roots[i].im - root.im) < COINCIDENT * modulus(root))
        removeShare(y, other);
    });
    const factor = 1 / Math.sqrt(dot(y.re, y.re) + dot(y.im, y.im));
    scale(y.re, factor);
    scale(y.im, factor);
    // δλ = δμ / μ², which must be small beside λ even where the shift is far from it.
    const bound = tolerance * modulus(root.inverted) ** 2 * modulus(root);
    if (!(Math.hypot(space.residual(y.re), space.residual(y.im)) <= bound)) return undefined;
    vectors.push(y);
  }
  return vectors;
}

/** y −= (unitᴴ·y) unit */
function removeShare(y: ComplexVector, unit: ComplexVector): void {
  const re = dot(unit.re, y.re) + dot(unit.im, y.im);
  const im = dot(unit.re, y.im) - dot(unit.im, y.re);
  addScaled(y.re, -re, unit.re);
  addScaled(y.re, im, unit.im);
  addScaled(y.im, -re, unit.im);
  addScaled(y.im, -im, unit.re);
}
