import { addScaled } from '@asterion/kernel/vectors';
import { denseGauge, type Gauge, gaugeOf, read, termsOf } from '../algebra/gauge.ts';
import { Profile, type ProfileMatrix } from '../algebra/profile.ts';
import type { Connection } from './connections.ts';
import type { Part } from './numbering.ts';

/**
 * M q″ + (C + Ω G) q′ + (K + Ω′ S) q = F, with `spin` S and `gyroscopic` G = S − Sᵀ. `stiffness` and `damping` leave
 * the links out. `shaft` is the shaft's share of K, and `polar` the inertia that a synchronous forward whirl loses.
 */
export type MatrixName = 'mass' | 'damping' | 'stiffness' | 'gyroscopic' | 'spin' | 'shaft' | 'polar';

/** A connection, with its gauges in the unknowns of some equations. */
export interface Link {
  readonly connection: Connection;
  readonly x: Gauge;
  readonly y: Gauge;
}

interface Source {
  readonly profile: Profile;
  readonly parts: readonly Part[];
  readonly connections: readonly Connection[];
  matrix(name: MatrixName): ProfileMatrix;
  /** Turns a gauge of the model's unknowns into one of these. */
  gauge(gauge: Gauge): Gauge;
  /** The model's unknowns for given values of these. */
  expand(q: Float64Array): Float64Array;
}

/** The equations of motion in some unknowns: the model's, a run of them, or the amplitudes of a basis. */
export class Equations {
  readonly size: number;
  readonly profile: Profile;
  readonly parts: readonly Part[];
  readonly links: readonly Link[];
  readonly gauge: Source['gauge'];
  readonly expand: Source['expand'];
  readonly #source: Source;
  readonly #matrices = new Map<MatrixName, ProfileMatrix>();

  constructor(source: Source) {
    this.#source = source;
    this.profile = source.profile;
    this.size = source.profile.size;
    this.parts = source.parts;
    this.gauge = source.gauge;
    this.expand = source.expand;
    this.links = source.connections.map((connection) => ({
      connection,
      x: source.gauge(connection.x),
      y: source.gauge(connection.y),
    }));
  }

  /** Made when first wanted, and shared: copy it to alter it. */
  matrix(name: MatrixName): ProfileMatrix {
    const matrix = this.#matrices.get(name) ?? this.#source.matrix(name);
    this.#matrices.set(name, matrix);
    return matrix;
  }

  /** With all the unknowns outside a run held at 0. */
  restrict(from: number, to: number): Equations {
    const profile = this.profile.block(from, to);
    return new Equations({
      profile,
      parts: this.parts
        .filter((part) => part.from >= from && part.to <= to)
        .map((part) => ({ ...part, from: part.from - from, to: part.to - from })),
      connections: this.#source.connections,
      matrix: (name) => this.matrix(name).block(from, profile),
      gauge: (gauge) => gaugeOf(termsOf(this.gauge(gauge)).map(([i, weight]) => [i < to ? i - from : -1, weight])),
      expand: (q) => {
        const whole = new Float64Array(this.size);
        whole.set(q, from);
        return this.expand(whole);
      },
    });
  }

  /** On the span of a basis, whose vectors are grouped as `parts` says. */
  project(basis: readonly Float64Array[], parts: readonly Part[]): Equations {
    const profile = new Profile(new Int32Array(basis.length));
    return new Equations({
      profile,
      parts,
      connections: this.#source.connections,
      matrix: (name) => this.matrix(name).project(basis, profile),
      gauge: (gauge) => {
        const own = this.gauge(gauge);
        return denseGauge(basis.map((vector) => read(own, vector)));
      },
      expand: (amplitudes) => {
        const q = new Float64Array(this.size);
        for (let j = 0; j < basis.length; j++) addScaled(q, amplitudes[j], basis[j]);
        return this.expand(q);
      },
    });
  }

  /** The links that these unknowns move. */
  get activeLinks(): Link[] {
    return this.links.filter(({ x, y }) => x.indices.length + y.indices.length > 0);
  }

  /** Writes K and C + ΩG, with the links linearised at the speed Ω (rad/s). */
  linearise(speed: number, stiffness: ProfileMatrix, damping?: ProfileMatrix): void {
    stiffness.assign(this.matrix('stiffness'));
    damping?.assign(this.matrix('damping')).add(speed, this.matrix('gyroscopic'));
    for (const link of this.activeLinks) addLink(link, link.connection.linearised(speed), stiffness, damping);
  }
}

/** The coefficients are in the order of `COEFFICIENTS`. */
export function addLink({ x, y }: Link, values: Float64Array, stiffness: ProfileMatrix, damping?: ProfileMatrix): void {
  for (let k = 0; k < 4; k++) {
    const row = k < 2 ? x : y;
    const column = k % 2 === 0 ? x : y;
    stiffness.addDyad(row, column, values[k]);
    damping?.addDyad(row, column, values[4 + k]);
  }
}
