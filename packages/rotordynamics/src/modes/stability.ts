import { ProfileMatrix } from '../algebra/profile.ts';
import type { Model } from '../model/model.ts';
import { dampingRatioOf, type PartSolver } from './part-solver.ts';

/** A damping ratio must fall below minus this to count as unstable. */
const NEUTRAL = 1e-8;
const FEWEST_MODES = 6;
/** Where nothing bounds the frequency of a growing mode, this many are examined. */
const EXAMINED_MODES = 24;
/** The ratio of one real shift to the next, and the last of them (1/s), at which inertia outweighs any stiffness. */
const RUNG = 4;
const TOP_RUNG = 1e9;

/**
 * Whether any bending motion grows, be it among the modes that were asked for or not. Only a link can feed a motion,
 * so the links' coefficients say where to search. Torsion and axial motion have none that can.
 */
export class Stability {
  readonly #solver: PartSolver;
  readonly #shift: number;
  readonly #slowest: number;
  readonly #mostModes: number;

  constructor(model: Model, solver: PartSolver, modes: number) {
    this.#solver = solver;
    this.#shift = model.shift;
    this.#slowest = slowestRate(model);
    this.#mostModes = Math.max(modes, EXAMINED_MODES);
  }

  /** Negative if the rotor is unstable at this speed (rad/s). Where a mode loses its damping, it passes through 0. */
  margin(speed: number): number {
    const links = this.#solver.equations.activeLinks.map(({ connection }) => [...connection.linearised(speed)]);
    const pushes = links.some((k) => !isSemiDefinite(k.slice(0, 4)) || !isSemiDefinite(k.slice(4)));
    if (pushes && this.#diverges(speed)) return -1;
    const highest = pushes ? Infinity : Math.max(0, ...links.map(highestFedFrequency));
    if (highest === 0) return 1;
    for (let count = FEWEST_MODES; ; count = Math.min(2 * count, this.#mostModes)) {
      const { roots, otherGrowth } = this.#solver.solve(speed, { count, above: this.#slowest });
      const margin = otherGrowth > 0 ? -1 : NEUTRAL + Math.min(1, ...roots.map(dampingRatioOf));
      if (margin < 0 || count === this.#mostModes || roots.length < count || roots[count - 1].im > highest)
        return margin;
    }
  }

  /**
   * A negative stiffness or damping can put a root far along the real axis, out of the reach of a search for modes. At
   * such a root s the symmetric part of K + sC + s²M is not positive, so the search goes wherever that is so.
   */
  #diverges(speed: number): boolean {
    const { equations } = this.#solver;
    const [stiffness, damping, sum] = [0, 1, 2].map(() => new ProfileMatrix(equations.profile));
    equations.linearise(speed, stiffness, damping);
    damping.add(-speed, equations.matrix('gyroscopic'));
    let wasIndefinite = false;
    for (let shift = this.#shift; shift < TOP_RUNG; shift *= RUNG) {
      sum.assign(stiffness).add(shift, damping);
      sum.add(shift ** 2, equations.matrix('mass'));
      const isIndefinite = sum.symmetrise().factorize() === 'indefinite';
      if ((isIndefinite || wasIndefinite) && this.#solver.growthNear(speed, shift, shift / RUNG) > 0) return true;
      wasIndefinite = isIndefinite;
    }
    // A freedom without mass is pushed away: its root is infinite.
    return wasIndefinite;
  }
}

/** Of the symmetric part of a 2 × 2 matrix. */
const isSemiDefinite = ([xx, xy, yx, yy]: readonly number[]) => xx >= 0 && yy >= 0 && 4 * xx * yy >= (xy + yx) ** 2;

/** In rad/s. In any faster orbit, the link's damping takes more work than its cross-coupled stiffness gives. */
function highestFedFrequency([, kxy, kyx, , cxx, cxy, cyx, cyy]: readonly number[]): number {
  return kxy === kyx ? 0 : Math.abs(kxy - kyx) / Math.sqrt(4 * cxx * cyy - (cxy + cyx) ** 2);
}

/** In 1/s. A slower root cannot be told from a rigid motion, which the round-off of K moves off 0. */
function slowestRate({ sound, shift }: Model): number {
  const trace = (name: 'stiffness' | 'mass') =>
    sound
      .matrix(name)
      .values.subarray(0, sound.parts[0].to)
      .reduce((sum, value) => sum + value, 0);
  return Math.max(1e-4 * shift, 10 * Math.sqrt((Number.EPSILON * trace('stiffness')) / (trace('mass') || Infinity)));
}
