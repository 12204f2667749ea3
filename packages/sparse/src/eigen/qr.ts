import { AnalysisError } from '@asterion/kernel';
import type { Hessenberg } from './hessenberg.ts';
import type { Complex } from './operators.ts';

const MOST_SWEEPS = 300;
const stalled = () => new AnalysisError('The QR iteration did not converge.');

/** The real eigenvalues, and of each conjugate pair the one below the real axis, by Francis's double shifts. */
export function eigenvaluesOf({ entries, size: n }: Hessenberg): Complex[] {
  const h = entries.slice();
  const values: Complex[] = [];
  for (let last = n - 1, sweeps = 0; last >= 0; ) {
    // Between the copies of a multiple eigenvalue, round-off can keep an entry a little above the usual bound.
    const tolerance = Number.EPSILON * 2 ** Math.floor(sweeps / 15);
    let first = last;
    while (first > 0 && !isNegligible(h, n, first, tolerance)) first--;
    if (first > 0) h[first * n + first - 1] = 0;
    const d = h[last * n + last];
    if (first === last) {
      values.push({ re: d, im: 0 });
    } else {
      const a = h[(last - 1) * n + last - 1];
      const bc = h[(last - 1) * n + last] * h[last * n + last - 1];
      if (first < last - 1) {
        if (++sweeps > MOST_SWEEPS) throw stalled();
        // An occasional arbitrary shift breaks the cycles that symmetric spectra fall into.
        const kick = sweeps % 10 === 0 ? Math.abs(h[last * n + last - 1]) + Math.abs(h[(last - 1) * n + last - 2]) : 0;
        sweep(h, n, first, last, { a: a + 0.75 * kick, d: d + 0.75 * kick, bc });
        continue;
      }
      const discriminant = ((a - d) / 2) ** 2 + bc;
      const [mean, root] = [(a + d) / 2, Math.sqrt(Math.abs(discriminant))];
      if (discriminant < 0) values.push({ re: mean, im: -root });
      else values.push({ re: mean + root, im: 0 }, { re: mean - root, im: 0 });
    }
    last = first - 1;
    sweeps = 0;
  }
  return values;
}

/** The diagonal of a nearly skew matrix is no measure of its size, so the next subdiagonal entry counts too. */
function isNegligible(h: Float64Array, n: number, i: number, tolerance: number): boolean {
  const at = i * n + i;
  const size = Math.abs(h[at]) + Math.abs(h[at - n - 1]) + (i > 1 ? Math.abs(h[at - n - 2]) : 0);
  return Math.abs(h[at - 1]) <= tolerance * (size + (i < n - 1 ? Math.abs(h[at + n]) : 0));
}

/** Chases down the block the bulge of two shifts, which are the eigenvalues of [a b; c d]. */
function sweep(
  h: Float64Array,
  n: number,
  first: number,
  last: number,
  { a, d, bc }: Record<'a' | 'd' | 'bc', number>,
): void {
  const top = first * n + first;
  let x = (h[top] - a) * (h[top] - d) - bc + h[top + 1] * h[top + n];
  let y = h[top + n] * (h[top] - a + (h[top + n + 1] - d));
  let z = h[top + n] * h[top + 2 * n + 1];
  for (let k = first; k < last; k++) {
    const hasThird = k + 2 <= last;
    const left = k * n + k - 1;
    if (k > first) {
      x = h[left];
      y = h[left + n];
      z = hasThird ? h[left + 2 * n] : 0;
    }
    const norm = Math.sqrt(x * x + y * y + z * z) * (x < 0 ? -1 : 1);
    if (norm === 0) continue;
    if (k > first) {
      h[left] = -norm;
      h[left + n] = 0;
      if (hasThird) h[left + 2 * n] = 0;
    }
    // The reflection is 1 − τ (1, p, q)(1, p, q)ᵀ. Without a third row q is 0, and any place serves for it.
    const tau = (x + norm) / norm;
    const p = y / (x + norm);
    const q = z / (x + norm);
    const third = hasThird ? 2 : 1;
    for (let j = k * n + k, end = k * n + last; j <= end; j++) {
      const s = tau * (h[j] + p * h[j + n] + q * h[j + third * n]);
      h[j] -= s;
      h[j + n] -= s * p;
      h[j + third * n] -= s * q;
    }
    for (let i = first * n + k, end = Math.min(k + 3, last) * n + k; i <= end; i += n) {
      const s = tau * (h[i] + p * h[i + 1] + q * h[i + third]);
      h[i] -= s;
      h[i + 1] -= s * p;
      h[i + third] -= s * q;
    }
  }
}

/** The eigenpairs of a symmetric H, which is tridiagonal, by Wilkinson's shifts. The vectors are orthonormal. */
export function symmetricPairsOf({ entries, size: n }: Hessenberg): { value: number; vector: Float64Array }[] {
  const d = Float64Array.from({ length: n }, (_, i) => entries[i * n + i]);
  const e = Float64Array.from({ length: n }, (_, i) => (i < n - 1 ? entries[(i + 1) * n + i] : 0));
  const vectors = Array.from(d, (_, i) => new Float64Array(n).fill(1, i, i + 1));
  for (let last = n - 1, sweeps = 0; last > 0; ) {
    let first = last;
    while (first > 0 && Math.abs(e[first - 1]) > Number.EPSILON * (Math.abs(d[first - 1]) + Math.abs(d[first])))
      first--;
    if (first === last) {
      last--;
      sweeps = 0;
      continue;
    }
    if (++sweeps > MOST_SWEEPS) throw stalled();
    const half = (d[last - 1] - d[last]) / 2;
    let x = d[first] - d[last] + e[last - 1] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, e[last - 1]));
    let bulge = e[first];
    for (let k = first; k < last; k++) {
      const r = Math.hypot(x, bulge);
      const [c, s] = r === 0 ? [1, 0] : [x / r, bulge / r];
      if (k > first) e[k - 1] = r;
      const t = s * (d[k + 1] - d[k]) + 2 * c * e[k];
      d[k] += s * t;
      d[k + 1] -= s * t;
      x = e[k] = c * t - e[k];
      bulge = s * e[k + 1];
      e[k + 1] *= c;
      rotate(vectors[k], vectors[k + 1], c, s);
    }
  }
  return vectors.map((vector, i) => ({ value: d[i], vector }));
}

function rotate(u: Float64Array, v: Float64Array, c: number, s: number): void {
  for (let i = 0; i < u.length; i++) {
    const first = u[i];
    u[i] = c * first + s * v[i];
    v[i] = c * v[i] - s * first;
  }
}
