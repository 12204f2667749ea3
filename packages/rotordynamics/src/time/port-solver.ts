import { addScaled, dot } from '@asterion/kernel/vectors';
import { type Gauge, read, spread } from '../algebra/gauge.ts';
import type { ProfileMatrix } from '../algebra/profile.ts';
import { solveDense } from '../algebra/solve-dense.ts';
import type { LinkForces } from './link-forces.ts';

const MOST_ITERATIONS = 80;
const TOLERANCE = 1e-9;
const PERTURBATION = 1e-7;
/** A displacement (m, rad) too small to matter, for a port that stands at its centre. */
const NEGLIGIBLE = 1e-18;

/**
 * Solves A·s = load + the ports' remainders, where the rotor's displacement is q + α·s and its velocity v + β·s.
 * Newton's method runs on the ports' own displacements u, two each, so that the large matrix is factorised only once.
 */
export class PortSolver {
  /** In: a first guess of u, within the clearances. Out: the solution. */
  readonly position: Float64Array;
  readonly #links: LinkForces;
  readonly #gauges: readonly Gauge[];
  /** A⁻¹·gaugeᵀ, and what each gauge reads of these, times α. */
  readonly #responses: readonly Float64Array[];
  readonly #flexibility: Float64Array;
  readonly #jacobian: Float64Array;
  /** By gauge: u and its rate when s = 0; u under the load alone; the remainder; the residual; work space. */
  readonly #vectors: Record<'base' | 'rate' | 'linear' | 'remainder' | 'residual' | 'step' | 'last', Float64Array>;
  #ratio = 0;

  constructor(links: LinkForces) {
    const n = 2 * links.ports.length;
    const vector = () => new Float64Array(n);
    this.#links = links;
    this.#gauges = links.ports.flatMap(({ x, y }) => [x, y]);
    this.#responses = this.#gauges.map(() => new Float64Array(links.equations.size));
    this.#flexibility = new Float64Array(n * n);
    this.#jacobian = new Float64Array(n * n);
    this.position = vector();
    // biome-ignore format: one line of like buffers
    this.#vectors = { base: vector(), rate: vector(), linear: vector(), remainder: vector(), residual: vector(), step: vector(), last: vector() };
  }

  /** After each factorisation of A. */
  condense(factors: ProfileMatrix, alpha: number, beta: number): void {
    const n = this.#gauges.length;
    this.#ratio = beta / alpha;
    for (let j = 0; j < n; j++) {
      const response = this.#responses[j].fill(0);
      spread(this.#gauges[j], 1, response);
      factors.solve(response, response);
      for (let i = 0; i < n; i++) this.#flexibility[i * n + j] = alpha * read(this.#gauges[i], response);
    }
  }

  /** Turns s from A⁻¹·load into the solution. False if Newton's method fails. */
  correct(s: Float64Array, alpha: number, q: Float64Array, v: Float64Array): boolean {
    const { base, rate, linear, remainder } = this.#vectors;
    if (base.length === 0) return true;
    for (let k = 0; k < base.length; k++) {
      base[k] = read(this.#gauges[k], q) - this.#links.ports[k >> 1].connection.centre[k & 1];
      rate[k] = read(this.#gauges[k], v);
      linear[k] = base[k] + alpha * read(this.#gauges[k], s);
    }
    if (!this.#iterate()) return false;
    for (let k = 0; k < base.length; k++) addScaled(s, remainder[k], this.#responses[k]);
    return true;
  }

  #iterate(): boolean {
    const { position: u } = this;
    const { residual, step, last, linear } = this.#vectors;
    let error = this.#evaluate();
    for (let iteration = 0; iteration < MOST_ITERATIONS && error < Infinity; iteration++) {
      const size = Math.sqrt(Math.max(dot(u, u), dot(linear, linear)));
      if (error <= TOLERANCE * size) return true;
      if (!this.#differentiate()) return false;
      step.set(residual);
      solveDense(this.#jacobian, step);
      last.set(u);
      const before = error;
      for (let share = 1; share > 1e-6 && !(error < before); share /= 2) {
        for (let k = 0; k < u.length; k++) u[k] = last[k] + share * step[k];
        error = this.#evaluate();
      }
      // On a very stiff film, round-off in the force bounds the residual before it bounds the step.
      if (Math.sqrt(dot(step, step)) <= 1e-3 * TOLERANCE * size) return error < Infinity;
      if (!(error < before)) return false;
    }
    return false;
  }

  /** The norm of the residual, linear + flexibility·remainder(u) − u; infinite outside a clearance. */
  #evaluate(): number {
    const { position: u } = this;
    const { linear, remainder, residual } = this.#vectors;
    const { force } = this.#links;
    for (let k = 0; k < u.length; k += 2) {
      if (!this.#remainderAt(k, u[k], u[k + 1])) return Infinity;
      remainder[k] = force.fx;
      remainder[k + 1] = force.fy;
    }
    for (let i = 0; i < u.length; i++) {
      residual[i] = linear[i] - u[i];
      for (let j = 0; j < u.length; j++) residual[i] += this.#flexibility[i * u.length + j] * remainder[j];
    }
    return Math.sqrt(dot(residual, residual));
  }

  /** Minus the residual's derivative, by differences towards the centre. */
  #differentiate(): boolean {
    const { position: u } = this;
    const { remainder, linear } = this.#vectors;
    const { force } = this.#links;
    const n = u.length;
    for (let j = 0; j < n; j++) {
      const k = j & ~1;
      const size = Math.abs(u[k]) + Math.abs(u[k + 1]) || Math.abs(linear[k]) + Math.abs(linear[k + 1]) || NEGLIGIBLE;
      const delta = (u[j] > 0 ? -PERTURBATION : PERTURBATION) * size;
      if (!this.#remainderAt(k, u[k] + (j === k ? delta : 0), u[k + 1] + (j === k ? 0 : delta))) return false;
      const dx = (force.fx - remainder[k]) / delta;
      const dy = (force.fy - remainder[k + 1]) / delta;
      for (let i = 0; i < n; i++) {
        this.#jacobian[i * n + j] =
          (i === j ? 1 : 0) - this.#flexibility[i * n + k] * dx - this.#flexibility[i * n + k + 1] * dy;
      }
    }
    return true;
  }

  #remainderAt(k: number, x: number, y: number): boolean {
    const { motion, ports } = this.#links;
    const { base, rate } = this.#vectors;
    motion.x = x;
    motion.y = y;
    motion.vx = rate[k] + this.#ratio * (x - base[k]);
    motion.vy = rate[k + 1] + this.#ratio * (y - base[k + 1]);
    return this.#links.remainder(ports[k >> 1]);
  }
}
