/** Each term is n xⁱ yʲ, with i ≥ 0. */
export type Terms = readonly (readonly [i: number, j: number, n: number])[];

/** A double power series f(x, y). Each derivative is scaled by its variables: `xy` is x y ∂²f/∂x∂y. */
export class Series {
  value = Number.NaN;
  x = Number.NaN;
  y = Number.NaN;
  xx = Number.NaN;
  xy = Number.NaN;
  yy = Number.NaN;
  private readonly i: Int32Array;
  private readonly j: Int32Array;
  private readonly n: Float64Array;
  private readonly xPowers: Float64Array;
  private readonly yPowers: Float64Array;
  /** Where y⁰ stands in `yPowers`. */
  private readonly origin: number;

  constructor(terms: Terms) {
    this.i = Int32Array.from(terms, (term) => term[0]);
    this.j = Int32Array.from(terms, (term) => term[1]);
    this.n = Float64Array.from(terms, (term) => term[2]);
    this.origin = Math.abs(Math.min(0, ...this.j));
    this.xPowers = new Float64Array(Math.max(...this.i) + 1).fill(1);
    this.yPowers = new Float64Array(this.origin + Math.max(...this.j) + 1).fill(1);
  }

  evaluate(x: number, y: number): this {
    const { i, j, n, xPowers, yPowers, origin } = this;
    for (let k = 1, power = x; k < xPowers.length; k++, power *= x) xPowers[k] = power;
    for (let k = origin + 1, power = y; k < yPowers.length; k++, power *= y) yPowers[k] = power;
    for (let k = origin - 1, inverse = 1 / y; k >= 0; k--) yPowers[k] = yPowers[k + 1] * inverse;
    let sum = 0,
      byI = 0,
      byJ = 0,
      byII = 0,
      byIJ = 0,
      byJJ = 0;
    for (let k = 0; k < n.length; k++) {
      const term = n[k] * xPowers[i[k]] * yPowers[origin + j[k]];
      const iTerm = i[k] * term;
      const jTerm = j[k] * term;
      sum += term;
      byI += iTerm;
      byJ += jTerm;
      byII += i[k] * iTerm;
      byIJ += j[k] * iTerm;
      byJJ += j[k] * jTerm;
    }
    this.value = sum;
    this.x = byI;
    this.y = byJ;
    this.xx = byII - byI;
    this.xy = byIJ;
    this.yy = byJJ - byJ;
    return this;
  }
}
