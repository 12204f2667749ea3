const MOST_ITERATIONS = 200;

/**
 * A root of `f` between `a` and `b`, to round-off or to `tolerance` on the abscissa; `undefined` if `f` has the same
 * sign at both ends or is not a number somewhere. Chandrupatla's method: inverse quadratic steps where the last three
 * points allow them, bisection elsewhere.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance = 0): number | undefined {
  let fa = f(a);
  let fb = f(b);
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) === -Math.sign(fb))) return undefined;
  for (let iteration = 0, t = 0.5; iteration < MOST_ITERATIONS; iteration++) {
    const x = a + t * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) return undefined;
    // The bracket becomes [x, b]; c is the end that is dropped.
    let c = a;
    let fc = fa;
    if (Math.sign(fx) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    a = x;
    fa = fx;
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const least = (2 * Number.EPSILON * Math.abs(best) + tolerance / 2 + Number.MIN_VALUE) / Math.abs(b - a);
    if (fx === 0 || least > 0.5) return best;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const quadratic = (fa * fc) / ((fb - fa) * (fb - fc)) + (((c - a) / (b - a)) * fa * fb) / ((fc - fa) * (fc - fb));
    t = phi * phi < xi && (1 - phi) ** 2 < 1 - xi ? Math.min(Math.max(quadratic, least), 1 - least) : 0.5;
  }
  return Math.abs(fa) < Math.abs(fb) ? a : b;
}
