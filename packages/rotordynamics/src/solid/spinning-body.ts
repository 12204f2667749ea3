import {
  DirectSolver,
  type Pool,
  type QuadraticProblem,
  quadraticEigenpairs,
  SingularMatrixError,
  type SparseMatrix,
  type SymmetricProblem,
} from '@asterion/sparse';
import type { Body } from './body.ts';

const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
/** Real shifts, over the speed. Together they reach every divergence from a hundredth of the speed to twice it. */
const RUNGS = [1 / 25, 1 / 2];

interface Spin {
  /** Of unit length. */
  readonly axis: readonly number[];
  readonly spinSoftening: boolean;
  /** A frequency (rad/s) below those of the body, which makes the matrix of a free one regular. */
  readonly shift: number;
  readonly pool?: Pool;
}

/** M q″ + 2Ω M·W q′ + (K + Ω² M·W² + Ω² K_σ) q = 0 in the rotating frame, where W·x is the axis times x. */
export class SpinningBody {
  readonly #body: Body;
  readonly #spin: Spin;
  /** W and −W², by rows. */
  readonly #cross: readonly number[];
  readonly #radial: readonly number[];
  readonly #mass: SparseMatrix;
  readonly #symmetric: DirectSolver;
  #general: DirectSolver | undefined;

  constructor(body: Body, spin: Spin) {
    const e = spin.axis;
    this.#body = body;
    this.#spin = spin;
    this.#cross = [0, -e[2], e[1], e[2], 0, -e[0], -e[1], e[0], 0];
    this.#radial = IDENTITY.map((value, k) => value - e[Math.floor(k / 3)] * e[k % 3]);
    this.#mass = body.matrix({ inertia: IDENTITY }, true);
    this.#symmetric = new DirectSolver(body.pattern, { symmetric: true, pool: spin.pool });
  }

  /** Gives the body the stress of a unit speed. K·u = load by iteration on K + σ²M, which a free body allows too. */
  prestress(centre: readonly number[]): void {
    const lever = this.#body.mesh.coordinates.map((value, i) => value - centre[i % 3]);
    const outward = lever.map((_, i) =>
      [0, 1, 2].reduce((total, k) => total + this.#radial[3 * (i % 3) + k] * lever[i - (i % 3) + k], 0),
    );
    const load = this.#body.inertialLoad(outward);
    const { inverse, mass, shift } = this.atRest();
    const [u, inertia] = [new Float64Array(load.length), new Float64Array(load.length)];
    for (let pass = 0; pass < 8; pass++) {
      mass.multiply(u, inertia);
      for (let i = 0; i < u.length; i++) u[i] = load[i] - shift * inertia[i];
      inverse.solve(u, u);
    }
    this.#body.prestress(u);
  }

  /** This problem, like that of `atSpeed`, lasts until the next call of any method. */
  atRest(): SymmetricProblem {
    const { shift } = this.#spin;
    const shifted = this.#shifted(0, shift, true);
    this.#symmetric.factorize(shifted);
    return { size: shifted.pattern.size, mass: this.#mass, shift: -(shift ** 2), shifted, inverse: this.#symmetric };
  }

  atSpeed(speed: number, shift = this.#spin.shift): QuadraticProblem {
    const { pattern } = this.#body;
    this.#general ??= new DirectSolver(pattern, { symmetric: false, pool: this.#spin.pool });
    this.#general.factorize(this.#shifted(speed, shift, false));
    const damping = this.#body.matrix({ inertia: this.#cross.map((value) => 2 * speed * value) }, false);
    const energy = this.#shifted(0, shift, true);
    return { size: pattern.size, mass: this.#mass, damping, shift, inverse: this.#general, energy };
  }

  /** Whether a root near the real axis grows faster than `least`. A search for modes does not reach far along it. */
  diverges(speed: number, least: number): boolean {
    if (this.#isStiff(speed, least)) return false;
    const shifts = new Set(RUNGS.map((rung) => Math.max(rung * Math.abs(speed), this.#spin.shift)));
    return [...shifts].some(
      (shift) => quadraticEigenpairs(this.atSpeed(speed, shift), { count: 0, above: least }).otherGrowth > 0,
    );
  }

  /** Coriolis forces do no work, so nothing grows faster than a rate s at which the stiffness plus s²M is positive. */
  #isStiff(speed: number, rate: number): boolean {
    try {
      this.#symmetric.factorize(this.#shifted(speed, rate, true));
      return this.#symmetric.negativePivots === 0;
    } catch (error) {
      if (error instanceof SingularMatrixError) return false;
      throw error;
    }
  }

  /** The matrix of the equation for q = exp(s·t), or its symmetric part. */
  #shifted(speed: number, s: number, symmetric: boolean): SparseMatrix {
    const coriolis = symmetric ? 0 : 2 * speed * s;
    const softening = this.#spin.spinSoftening ? speed ** 2 : 0;
    const inertia = IDENTITY.map((one, k) => s * s * one + coriolis * this.#cross[k] - softening * this.#radial[k]);
    return this.#body.matrix({ elastic: 1, stress: speed ** 2, inertia }, symmetric);
  }
}
