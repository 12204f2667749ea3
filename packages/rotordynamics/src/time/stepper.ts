import { AnalysisError, checkedChoice, checkedNumber, rounded } from '@asterion/kernel';
import { dot } from '@asterion/kernel/vectors';
import { POSITIVE, refusal } from '../checks.ts';
import type { Dynamics } from './dynamics.ts';
import { Explicit, type Kinematics, Newmark, type Scheme } from './schemes.ts';

/** How a transient steps through time. */
export interface SchemeOptions {
  readonly duration: number;
  /** The adaptive scheme, and Newmark's where a step fails, cut it into 2, 4, 8… parts. */
  readonly timeStep: number;
  /** `newmark` if omitted. */
  readonly scheme?: 'newmark' | 'explicit' | 'adaptive';
  /** Newmark's constants; 1/4 and 1/2 if omitted. */
  readonly beta?: number;
  readonly gamma?: number;
  /** Of the adaptive scheme: the error of one step, over the largest motion so far; 1e-5 if omitted. */
  readonly tolerance?: number;
}

const MOST_HALVINGS = 12;

/** Takes whole time steps, in as many parts as they need. */
export class Stepper {
  readonly state: Kinematics;
  /** The next step is tried in 2 to this power parts. */
  halvings = 0;
  /** The largest departure from `origin`, in the norm of the mass. */
  amplitude = 0;
  readonly origin: Float64Array;
  readonly #dynamics: Dynamics;
  readonly #scheme: Scheme;
  readonly #timeStep: number;
  /** Zienkiewicz and Xie: the error of a step is (β − 1/6)·Δt²·Δa. This is β − 1/6 over the tolerance; 0 if fixed. */
  readonly #strictness: number;
  readonly #kept: Kinematics;
  readonly #change: Float64Array;
  readonly #product: Float64Array;

  constructor(dynamics: Dynamics, options: SchemeOptions, origin: Float64Array) {
    const {
      duration,
      timeStep,
      scheme = 'newmark',
      gamma = 0.5,
      beta = (gamma + 0.5) ** 2 / 4,
      tolerance = 1e-5,
    } = options;
    checkedChoice(scheme, 'scheme', ['newmark', 'explicit', 'adaptive']);
    checkedNumber(gamma, 'gamma', { atLeast: 0.5, atMost: 1 });
    checkedNumber(beta, 'beta', { atLeast: gamma / 2 });
    if (options.tolerance !== undefined && scheme !== 'adaptive')
      throw refusal('Only the adaptive scheme has a tolerance.', 'tolerance');
    const vector = () => new Float64Array(origin.length);
    this.#dynamics = dynamics;
    this.#timeStep = timeStep;
    this.#strictness = scheme === 'adaptive' ? (beta - 1 / 6) / checkedNumber(tolerance, 'tolerance', POSITIVE) : 0;
    this.#scheme =
      scheme === 'explicit'
        ? new Explicit(dynamics, timeStep, [0, duration / 2, duration])
        : new Newmark(dynamics, beta, gamma);
    this.origin = origin;
    this.state = { q: origin.slice(), v: vector(), a: vector() };
    this.#kept = { q: vector(), v: vector(), a: vector() };
    this.#change = vector();
    this.#product = vector();
    if (!this.#scheme.start(this.state)) throw this.#failure(0);
  }

  /** Takes the step of this number, counted from 1. */
  take(step: number): void {
    copy(this.state, this.#kept);
    const { amplitude } = this;
    for (; ; this.halvings++) {
      const error = this.#attempt(step);
      const isFinest = this.halvings === MOST_HALVINGS || this.#scheme instanceof Explicit;
      if (error <= 1 || (isFinest && error < Infinity)) {
        // Doubling the step multiplies the error by eight.
        if (error < 0.1 && this.halvings > 0) this.halvings--;
        return;
      }
      if (isFinest) throw this.#failure(step * this.#timeStep);
      copy(this.#kept, this.state);
      this.amplitude = amplitude;
    }
  }

  /** The largest error of the parts, over that allowed; infinite if one fails. */
  #attempt(step: number): number {
    const { q, a } = this.state;
    const change = this.#change;
    const parts = 2 ** this.halvings;
    const length = this.#timeStep / parts;
    let largest = 0;
    for (let part = 1; part <= parts; part++) {
      if (this.#strictness > 0) change.set(a);
      if (!this.#scheme.advance(this.state, (step - 1 + part / parts) * this.#timeStep, length)) return Infinity;
      if (this.#strictness > 0) largest = Math.max(largest, this.#distance(a, change));
    }
    if (!Number.isFinite(dot(q, q))) return Infinity;
    if (largest === 0) return 0;
    this.amplitude = Math.max(this.amplitude, this.#distance(q, this.origin));
    // A rotor that rests on its bearings must not chase round-off.
    const floor = 1e-4 * this.#distance(this.origin, change.fill(0));
    return (this.#strictness * length * length * largest) / Math.max(this.amplitude, floor, Number.MIN_VALUE);
  }

  #distance(x: Float64Array, y: Float64Array): number {
    const change = this.#change;
    for (let i = 0; i < x.length; i++) change[i] = x[i] - y[i];
    this.#dynamics.mass.multiply(change, this.#product);
    return Math.sqrt(Math.abs(dot(change, this.#product)));
  }

  #failure(time: number): AnalysisError {
    const mend =
      this.#scheme instanceof Explicit
        ? 'Use a shorter timeStep, or the scheme adaptive'
        : 'Check the loads and the stability of the rotor, or set a minimumFilm';
    return new AnalysisError(
      `At time ${rounded(time)} the motion is unbounded, a journal has gone through its film, or a bearing's force is not finite. ${mend}.`,
    );
  }
}

function copy(from: Kinematics, to: Kinematics): void {
  to.q.set(from.q);
  to.v.set(from.v);
  to.a.set(from.a);
}
