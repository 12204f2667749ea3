import { checkedCount, checkedNumber } from '@asterion/kernel';
import { Profile, ProfileMatrix } from '../algebra/profile.ts';
import { each, refusal } from '../checks.ts';
import { DEGREE, TURN } from '../sweep.ts';
import type { BearingForce, FiniteGeometry, Force, JournalMotion } from './film.ts';

const DEFAULT_CELLS = [90, 6] as const;
const FEWEST_CELLS = 8;

/** The laminar, isoviscous Reynolds equation with the Swift-Stieber condition, pad by pad. */
export function finiteFilm(geometry: FiniteGeometry): BearingForce {
  const [around, along] = geometry.cells ?? DEFAULT_CELLS;
  checkedCount(around, 'cells', 1440);
  if (checkedCount(along, 'cells', 100) % 2 === 1) throw refusal('The cells along a bearing must be even.', 'cells');
  const arcs = geometry.padsDeg ? checkedPads(geometry.padsDeg) : [[0, 360]];
  const pads = arcs.map(([from, to]) => {
    const cells = Math.max(FEWEST_CELLS, Math.round((around * (to - from)) / 360));
    return new Pad(geometry, (to - from) * DEGREE, cells, along);
  });
  return (motion, force) => {
    force.fx = force.fy = 0;
    for (let k = 0; k < pads.length; k++) {
      // A plain bore is fed along its thickest film, wherever that is.
      pads[k].addForce(geometry.padsDeg ? arcs[k][0] * DEGREE : Math.atan2(-motion.y, -motion.x), motion, force);
    }
  };
}

function checkedPads(pads: NonNullable<FiniteGeometry['padsDeg']>): typeof pads {
  if (pads.length === 0) throw refusal('List at least one pad, or remove the key for a plain bore.', 'padsDeg');
  each('padsDeg', pads, ([from, to], i) => {
    const next = i + 1 < pads.length ? pads[i + 1][0] : pads[0][0] + 360;
    if (!(checkedNumber(from, 'from') < to && to <= next)) {
      throw refusal(`Pads must follow each other within one turn, as [10, 170], [190, 350] do; got [${from}, ${to}].`);
    }
  });
  return pads;
}

/** Central differences on half the length. Unknown `along·i + j` is the pressure at angle i + 1, j cells off the middle. */
class Pad {
  readonly #geometry: FiniteGeometry;
  readonly #along: number;
  readonly #step: number;
  /** The cosine, the sine and (h/c)³ at every half step. */
  readonly #cos: Float64Array;
  readonly #sin: Float64Array;
  readonly #cube: Float64Array;
  readonly #matrix: ProfileMatrix;
  readonly #wetted: ProfileMatrix;
  readonly #source: Float64Array;
  readonly #pressure: Float64Array;
  readonly #flow: Float64Array;
  /** Kept from call to call as a first guess; the solution does not depend on it. */
  readonly #isDry: Uint8Array;

  constructor(geometry: FiniteGeometry, arc: number, cells: number, along: number) {
    const size = (cells - 1) * along;
    this.#geometry = geometry;
    this.#along = along;
    this.#step = Math.min(arc, TURN) / cells;
    [this.#cos, this.#sin, this.#cube] = [0, 1, 2].map(() => new Float64Array(2 * cells));
    [this.#source, this.#pressure, this.#flow] = [0, 1, 2].map(() => new Float64Array(size));
    this.#matrix = new ProfileMatrix(new Profile(new Int32Array(size).map((_, k) => Math.max(k - along, 0))));
    this.#wetted = this.#matrix.copy();
    this.#isDry = new Uint8Array(size);
  }

  addForce(start: number, motion: JournalMotion, force: Force): void {
    this.#assemble(start, motion);
    for (let pass = 0; pass <= this.#isDry.length; pass++) if (this.#settle()) break;
    const along = this.#along;
    const { diameter, length } = this.#geometry;
    // Simpson's rule along the bearing is exact for the parabola of a short one.
    const area = ((diameter / 2) * this.#step * length) / (3 * along);
    for (let k = 0, half = 2; k < this.#pressure.length; k += along, half += 2) {
      let sum = this.#pressure[k];
      for (let j = 1; j < along; j++) sum += (j % 2 === 1 ? 4 : 2) * this.#pressure[k + j];
      force.fx -= area * sum * this.#cos[half];
      force.fy -= area * sum * this.#sin[half];
    }
  }

  /** −∂θ(H³ ∂θ p) − R² ∂z(H³ ∂z p) = 6ηR² (g·n)/c³. The rows of the mid-plane are halved, which keeps symmetry. */
  #assemble(start: number, { x, y, vx, vy, radiansPerSecond: speed }: JournalMotion): void {
    const { diameter, length, clearance, viscosity } = this.#geometry;
    const [cos, sin, cube, along] = [this.#cos, this.#sin, this.#cube, this.#along];
    for (let half = 1; half < cube.length; half++) {
      cos[half] = Math.cos(start + (half * this.#step) / 2);
      sin[half] = Math.sin(start + (half * this.#step) / 2);
      const H = 1 - (x * cos[half] + y * sin[half]) / clearance;
      cube[half] = H * H * H;
    }
    const { values: a, profile } = this.#matrix;
    const factor = (1.5 * viscosity * diameter ** 2) / clearance ** 3;
    for (let k = 0, half = 2; k < profile.size; half += 2) {
      const before = cube[half - 1] / this.#step ** 2;
      const after = cube[half + 1] / this.#step ** 2;
      const axial = cube[half] * ((along * diameter) / length) ** 2;
      const source = factor * ((speed * y + 2 * vx) * cos[half] + (2 * vy - speed * x) * sin[half]);
      for (let j = 0; j < along; j++, k++) {
        const weight = j === 0 ? 0.5 : 1;
        a[k] = weight * (before + after + 2 * axial);
        if (j > 0) a[profile.lower[k] + k - 1] = a[profile.upper[k] + k - 1] = -axial;
        if (k >= along) a[profile.lower[k] + k - along] = a[profile.upper[k] + k - along] = -weight * before;
        this.#source[k] = weight * source;
      }
    }
  }

  /** One pass of the active-set method for p ≥ 0, A·p ≥ source. True once the dry region stands still. */
  #settle(): boolean {
    const isDry = this.#isDry;
    const pressure = this.#pressure;
    const { values: a, profile } = this.#wetted.assign(this.#matrix);
    for (let k = 0; k < isDry.length; k++) {
      pressure[k] = isDry[k] ? 0 : this.#source[k];
      for (let j = profile.first[k]; j < k; j++) {
        if (isDry[k] || isDry[j]) a[profile.lower[k] + j] = a[profile.upper[k] + j] = 0;
      }
    }
    this.#wetted.factorize();
    this.#wetted.solve(pressure, pressure);
    this.#matrix.multiply(pressure, this.#flow);
    let isSettled = true;
    for (let k = 0; k < isDry.length; k++) {
      if (isDry[k] ? this.#flow[k] >= this.#source[k] : pressure[k] >= 0) continue;
      isDry[k] ^= 1;
      isSettled = false;
    }
    return isSettled;
  }
}
