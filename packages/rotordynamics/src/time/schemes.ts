import { addScaled } from '@asterion/kernel/vectors';
import { read } from '../algebra/gauge.ts';
import type { ProfileMatrix } from '../algebra/profile.ts';
import { refusal } from '../checks.ts';
import type { Dynamics } from './dynamics.ts';
import { PortSolver } from './port-solver.ts';

export interface Kinematics {
  readonly q: Float64Array;
  readonly v: Float64Array;
  readonly a: Float64Array;
}

export interface Scheme {
  /** Sets the acceleration at time 0. */
  start(state: Kinematics): boolean;
  /** Moves the state over a step that ends at `time`. False if the bearing forces allow no such step. */
  advance(state: Kinematics, time: number, step: number): boolean;
}

/** Implicit, with the loads and matrices of the end of the step. */
export class Newmark implements Scheme {
  readonly #dynamics: Dynamics;
  readonly #beta: number;
  readonly #gamma: number;
  readonly #factors: ProfileMatrix;
  readonly #ports: PortSolver;
  readonly #factorized = { version: -1, step: 0 };

  constructor(dynamics: Dynamics, beta: number, gamma: number) {
    this.#dynamics = dynamics;
    this.#beta = beta;
    this.#gamma = gamma;
    this.#factors = dynamics.links.createMatrix();
    this.#ports = new PortSolver(dynamics.links);
  }

  start({ q, v, a }: Kinematics): boolean {
    const { massless, mass, links } = this.#dynamics;
    this.#dynamics.residual(q, v, a);
    if (!links.addRemainders(q, v, a)) return false;
    for (const i of massless) a[i] = 0;
    const factors = mass.copy().isolate(massless, 1);
    if (factors.factorize() === 'singular') a.fill(0);
    else factors.solve(a, a);
    return true;
  }

  advance({ q, v, a }: Kinematics, time: number, step: number): boolean {
    const alpha = this.#beta * step * step;
    this.#dynamics.setTime(time);
    this.#factorize(step);
    this.#guess(q, v, step);
    for (let i = 0; i < q.length; i++) {
      q[i] += step * v[i] + ((step * step) / 2 - alpha) * a[i];
      v[i] += (1 - this.#gamma) * step * a[i];
    }
    this.#dynamics.residual(q, v, a);
    this.#factors.solve(a, a);
    if (!this.#ports.correct(a, alpha, q, v)) return false;
    addScaled(q, alpha, a);
    addScaled(v, this.#gamma * step, a);
    return true;
  }

  #factorize(step: number): void {
    const { mass, damping, stiffness, version } = this.#dynamics;
    if (this.#factorized.version === version && this.#factorized.step === step) return;
    const alpha = this.#beta * step * step;
    if (
      this.#factors
        .assign(mass)
        .add(this.#gamma * step, damping)
        .add(alpha, stiffness)
        .factorize() === 'singular'
    ) {
      throw refusal('A part with no mass is free to move: give it a density, an inertia or a restraint.');
    }
    this.#ports.condense(this.#factors, alpha, this.#gamma * step);
    this.#factorized.version = version;
    this.#factorized.step = step;
  }

  /** Each port keeps its velocity, unless that would take it through its film. */
  #guess(q: Float64Array, v: Float64Array, step: number): void {
    const { ports } = this.#dynamics.links;
    const { position } = this.#ports;
    for (let p = 0; p < ports.length; p++) {
      const { x, y, connection } = ports[p];
      const x0 = read(x, q) - connection.centre[0];
      const y0 = read(y, q) - connection.centre[1];
      const x1 = x0 + step * read(x, v);
      const y1 = y0 + step * read(y, v);
      const isInside = !connection.film || x1 * x1 + y1 * y1 < connection.film.clearance ** 2;
      position[2 * p] = isInside ? x1 : x0;
      position[2 * p + 1] = isInside ? y1 : y0;
    }
  }
}

/**
 * Central differences: v ← v + Δt·a, then q ← q + Δt·v. The gyroscopic term takes the mean of the two velocities, for
 * with the old one alone it would feed every mode at any step.
 */
export class Explicit implements Scheme {
  readonly #dynamics: Dynamics;
  readonly #step: number;
  readonly #factors: ProfileMatrix;
  #version = -1;

  /** Throws unless the step is stable at each of the `instants`. */
  constructor(dynamics: Dynamics, step: number, instants: readonly number[]) {
    this.#dynamics = dynamics;
    this.#step = step;
    this.#factors = dynamics.links.createMatrix();
    if (dynamics.mass.copy().factorize() !== 'positive') {
      throw refusal(
        'The explicit scheme needs inertia at every freedom: use a basis, or the scheme newmark.',
        'scheme',
      );
    }
    let limit = step;
    for (const time of instants) {
      dynamics.setTime(time);
      while (!this.#isStable(limit)) limit *= 0.95;
    }
    dynamics.setTime(0);
    if (limit < step) {
      const message = `The explicit scheme is unstable with a timeStep of ${step}. Use ${(0.95 * limit).toExponential(1)} or less, a smaller basis, or the scheme newmark.`;
      throw refusal(message, 'timeStep');
    }
  }

  start({ q, v, a }: Kinematics): boolean {
    const dynamics = this.#dynamics;
    if (this.#version !== dynamics.version) {
      const gyroscopic = dynamics.equations.matrix('gyroscopic');
      this.#factors
        .assign(dynamics.mass)
        .add((this.#step * dynamics.spin.speed) / 2, gyroscopic)
        .factorize();
      this.#version = dynamics.version;
    }
    dynamics.residual(q, v, a);
    if (!dynamics.links.addRemainders(q, v, a)) return false;
    this.#factors.solve(a, a);
    return true;
  }

  advance(state: Kinematics, time: number, step: number): boolean {
    addScaled(state.v, step, state.a);
    addScaled(state.q, step, state.v);
    this.#dynamics.setTime(time);
    return this.start(state);
  }

  /** The scheme's energy is positive if M − Δt·C/2 − Δt²·K/4 is. */
  #isStable(step: number): boolean {
    const { mass, damping, stiffness } = this.#dynamics;
    return (
      this.#factors
        .assign(mass)
        .add(-step / 2, damping)
        .add((-step * step) / 4, stiffness)
        .symmetrise()
        .factorize() === 'positive'
    );
  }
}
