import { type History, historyFunction, type TabulatedFunction, within } from '@asterion/kernel';
import { addScaled } from '@asterion/kernel/vectors';
import { type Gauge, spread } from '../algebra/gauge.ts';
import type { ProfileMatrix } from '../algebra/profile.ts';
import { each } from '../checks.ts';
import type { PointLoad, Unbalance } from '../description.ts';
import type { Equations } from '../model/equations.ts';
import type { Model } from '../model/model.ts';
import { type UnbalanceLoad, unbalanceLoad } from '../model/unbalance.ts';
import { steadyLoadIn } from './equilibrium.ts';
import { LinkForces } from './link-forces.ts';
import type { SpeedLaw, Spin } from './speed-law.ts';

/** The loads of a transient, beside the steady ones. */
export interface Excitation {
  readonly unbalances?: readonly Unbalance[];
  readonly unbalanceFactor?: History;
  readonly forces?: readonly PointLoad<History>[];
}

/** The matrices and loads of the equations of motion at an instant. */
export class Dynamics {
  readonly equations: Equations;
  readonly links: LinkForces;
  readonly mass: ProfileMatrix;
  /** C + ΩG and K + Ω′S, with the links and the guides of the ports. */
  readonly damping: ProfileMatrix;
  readonly stiffness: ProfileMatrix;
  readonly steady: Float64Array;
  readonly spin: Spin = { angle: 0, speed: Number.NaN, acceleration: Number.NaN };
  /** Counts the changes of the matrices. */
  version = 0;
  readonly #law: SpeedLaw;
  readonly #offsets: Float64Array;
  readonly #product: Float64Array;
  readonly #unbalance: UnbalanceLoad;
  readonly #factor: TabulatedFunction;
  readonly #forces: readonly { readonly gauge: Gauge; readonly history: TabulatedFunction }[];

  constructor(model: Model, equations: Equations, law: SpeedLaw, excitation: Excitation) {
    const start = { ...this.spin };
    law(0, start);
    this.equations = equations;
    this.#law = law;
    this.links = new LinkForces(equations, start.speed, model.typicalStiffness);
    this.mass = equations.matrix('mass');
    this.damping = this.links.createMatrix();
    this.stiffness = this.links.createMatrix();
    this.steady = steadyLoadIn(model, equations);
    this.#offsets = new Float64Array(equations.size);
    this.#product = new Float64Array(equations.size);
    const { cosine, sine } = unbalanceLoad(model, excitation.unbalances);
    this.#unbalance = { cosine: equations.gauge(cosine), sine: equations.gauge(sine) };
    this.#factor = within(['unbalanceFactor'], () => historyFunction(excitation.unbalanceFactor ?? 1));
    this.#forces = each('forces', excitation.forces, (load) =>
      model.componentsOf(load).map(({ key, value, gauge }) => ({
        gauge: equations.gauge(gauge),
        history: within([key], () => historyFunction(value)),
      })),
    ).flat();
    this.setTime(0);
  }

  setTime(time: number): void {
    const { spin, links, equations } = this;
    const { speed, acceleration } = spin;
    this.#law(time, spin);
    links.motion.time = time;
    links.motion.angle = spin.angle;
    links.motion.radiansPerSecond = spin.speed;
    if (spin.speed === speed && spin.acceleration === acceleration) return;
    links.matrices(this.stiffness, this.damping, this.#offsets);
    this.damping.add(spin.speed, equations.matrix('gyroscopic'));
    this.stiffness.add(spin.acceleration, equations.matrix('spin'));
    this.version++;
  }

  /** F − C·v − K·q, without the remainders of the ports. */
  residual(q: Float64Array, v: Float64Array, out: Float64Array): void {
    const { angle, speed, acceleration } = this.spin;
    const { time } = this.links.motion;
    out.set(this.steady);
    addScaled(out, 1, this.#offsets);
    const cos = this.#factor.at(time) * Math.cos(angle);
    const sin = this.#factor.at(time) * Math.sin(angle);
    spread(this.#unbalance.cosine, speed * speed * cos + acceleration * sin, out);
    spread(this.#unbalance.sine, speed * speed * sin - acceleration * cos, out);
    for (const { gauge, history } of this.#forces) spread(gauge, history.at(time), out);
    this.damping.multiply(v, this.#product);
    addScaled(out, -1, this.#product);
    this.stiffness.multiply(q, this.#product);
    addScaled(out, -1, this.#product);
  }

  /** The unknowns that have no inertia. */
  get massless(): number[] {
    return [...this.mass.values.subarray(0, this.equations.size).keys()].filter((i) => this.mass.values[i] === 0);
  }
}
