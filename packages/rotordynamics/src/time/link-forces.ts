import { read, spread } from '../algebra/gauge.ts';
import { ProfileMatrix } from '../algebra/profile.ts';
import { type Force, stillJournal } from '../bearings/film.ts';
import type { Connection } from '../model/connections.ts';
import { addLink, type Equations, type Link } from '../model/equations.ts';

/** A link whose force is not linear. The matrices hold its `guide`, a linear likeness, and the loads the remainder. */
export interface Port extends Link {
  readonly guide: Float64Array;
  /** Where it is likely to stand, from its centre. */
  readonly start: readonly [number, number];
}

/** The links of some equations in statics and in time, at the speed and angle of `motion`. */
export class LinkForces {
  readonly equations: Equations;
  readonly ports: readonly Port[];
  readonly motion = stillJournal();
  /** The result of the last evaluation. */
  readonly force: Force = { fx: 0, fy: 0 };

  constructor(equations: Equations, speed: number, typicalStiffness: number) {
    this.equations = equations;
    this.motion.radiansPerSecond = speed;
    this.ports = equations.links
      .filter(({ connection }) => connection.force)
      .map((link) => ({ ...link, ...guideOf(link.connection, speed, typicalStiffness) }));
  }

  /** K, C without gyroscopic terms, and the load that stands for the links' offsets. */
  matrices(stiffness: ProfileMatrix, damping: ProfileMatrix, load: Float64Array): void {
    stiffness.assign(this.equations.matrix('stiffness'));
    damping.assign(this.equations.matrix('damping'));
    load.fill(0);
    for (const link of this.equations.links)
      add(link, link.connection.table(this.motion.radiansPerSecond), stiffness, damping, load);
    for (const port of this.ports) add(port, port.guide, stiffness, damping, load);
  }

  createMatrix(): ProfileMatrix {
    return new ProfileMatrix(this.equations.profile);
  }

  /** Sets `motion` to that of a link. */
  locate({ x, y, connection }: Link, q: Float64Array, v: Float64Array): void {
    const { motion } = this;
    motion.x = read(x, q) - connection.centre[0];
    motion.y = read(y, q) - connection.centre[1];
    motion.vx = read(x, v);
    motion.vy = read(y, v);
  }

  /** What a port's force has beyond its guide, at `motion`. False outside its clearance. */
  remainder({ connection, guide }: Port): boolean {
    if (!this.#own(connection)) return false;
    this.#addLinear(guide, 1);
    return true;
  }

  /** The whole force of a link on the shaft, at `motion`. False outside its clearance. */
  total(connection: Connection): boolean {
    if (!this.#own(connection)) return false;
    this.#addLinear(connection.table(this.motion.radiansPerSecond), -1);
    return true;
  }

  /** Adds the remainders of all ports to a load. False if one is outside its clearance. */
  addRemainders(q: Float64Array, v: Float64Array, load: Float64Array): boolean {
    for (const port of this.ports) {
      this.locate(port, q, v);
      if (!this.remainder(port)) return false;
      spread(port.x, this.force.fx, load);
      spread(port.y, this.force.fy, load);
    }
    return true;
  }

  #own(connection: Connection): boolean {
    const { motion, force } = this;
    if (connection.film && !(motion.x ** 2 + motion.y ** 2 < connection.film.clearance ** 2)) return false;
    force.fx = force.fy = 0;
    connection.force?.(motion, force);
    return Number.isFinite(force.fx + force.fy);
  }

  #addLinear(k: Float64Array, sign: number): void {
    const { x, y, vx, vy } = this.motion;
    this.force.fx += sign * (k[0] * x + k[1] * y + k[4] * vx + k[5] * vy);
    this.force.fy += sign * (k[2] * x + k[3] * y + k[6] * vx + k[7] * vy);
  }
}

function add(link: Link, k: Float64Array, stiffness: ProfileMatrix, damping: ProfileMatrix, load: Float64Array): void {
  const { centre } = link.connection;
  addLink(link, k, stiffness, damping);
  spread(link.x, k[0] * centre[0] + k[1] * centre[1], load);
  spread(link.y, k[2] * centre[0] + k[3] * centre[1], load);
}

function guideOf(
  { film, closedStiffness }: Connection,
  speed: number,
  typicalStiffness: number,
): Pick<Port, 'guide' | 'start'> {
  if (film && film.load > 0 && speed !== 0) {
    const { x, y, coefficients } = film.operatingPoint(speed);
    return { guide: coefficients, start: [x, y] };
  }
  const k = closedStiffness ?? typicalStiffness;
  return { guide: Float64Array.of(k, 0, 0, k, 0, 0, 0, 0), start: [0, 0] };
}
