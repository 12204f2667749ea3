import type { Forces } from './forces.ts';

export const FACETS = 36;
/** The positions of the facets at 0° and ±45°; the first is at −90°. */
export const ALONG_X = FACETS / 2;
const DIAGONAL = FACETS / 4;

/** An area below this, in m²/m, is round-off of the forces, and does not make a face a tension face. */
const NEGLIGIBLE = 1e-12;

export const angleOf = (facet: number): number => -90 + (180 * facet) / FACETS;
const tabulate = (f: (radians: number) => number, length = FACETS) =>
  Float64Array.from({ length }, (_, facet) => f((angleOf(facet) * Math.PI) / 180)).map((x) =>
    Math.abs(x) < 1e-12 ? 0 : x,
  );

export const COS = tabulate(Math.cos);
export const SIN = tabulate(Math.sin);
const COS_DOUBLE = tabulate((angle) => Math.cos(2 * angle), ALONG_X + 1);

export const normalForce = ({ nxx, nyy, nxy }: Forces, c: number, s: number): number =>
  nxx * c * c + nyy * s * s + 2 * nxy * c * s;
export const moment = ({ mxx, myy, mxy }: Forces, c: number, s: number): number =>
  mxx * c * c + myy * s * s + 2 * mxy * c * s;
export const shearForce = ({ qx, qy }: Forces, c: number, s: number): number => Math.abs(qx * c + qy * s);

/** The steel that one face needs on each facet, and the lightest orthogonal bars that provide it. */
export class Face {
  readonly need = new Float64Array(FACETS);
  x = 0;
  y = 0;
  private readonly folded = new Float64Array(ALONG_X + 1);

  require(facet: number, area: number): void {
    if (area > this.need[facet]) this.need[facet] = area;
  }

  /** Bars provide p + q cos 2θ, with p = (Ax + Ay)/2: the least p is the concave hull of the needs, read at cos 2θ = 0. */
  solve(isLeastX: boolean): void {
    const { need, folded: a } = this;
    const u = COS_DOUBLE;
    for (let i = 0; i <= ALONG_X; i++) a[i] = Math.max(need[i], need[(FACETS - i) % FACETS]);
    let p = a[DIAGONAL];
    for (let j = 0; j < DIAGONAL; j++) {
      for (let i = DIAGONAL + 1; i <= ALONG_X; i++) {
        const chord = a[j] * u[i] - a[i] * u[j];
        if (chord > p * (u[i] - u[j])) p = chord / (u[i] - u[j]);
      }
    }
    let least = -Infinity;
    let most = Infinity;
    for (let i = DIAGONAL + 1; i <= ALONG_X; i++) least = Math.max(least, (a[i] - p) / u[i]);
    for (let j = 0; j < DIAGONAL; j++) most = Math.min(most, (a[j] - p) / u[j]);
    const q = isLeastX ? least : (least + most) / 2;
    const roundOff = Math.max(1e-12 * p, NEGLIGIBLE);
    this.x = p + q > roundOff ? p + q : 0;
    this.y = p - q > roundOff ? p - q : 0;
  }

  provided(c: number, s: number): number {
    return this.x * c * c + this.y * s * s;
  }
}
