import { checkedNumber } from '@asterion/kernel';
import { type Gauge, read } from '../algebra/gauge.ts';
import type { Force } from '../bearings/film.ts';
import { each, POSITIVE } from '../checks.ts';
import type { Link } from '../model/equations.ts';
import type { Model } from '../model/model.ts';
import { type Probe, placeProbes } from '../model/probes.ts';
import { RPM } from '../sweep.ts';
import type { Dynamics } from './dynamics.ts';
import type { Kinematics } from './schemes.ts';

/** Where a run is read, and what stops it. */
export interface WatchOptions {
  readonly probes?: readonly Probe[];
  /** The run stops when the shaft has moved by `gap` from where it started. */
  readonly clearances?: readonly { readonly z: number; readonly gap: number }[];
  /** The run stops when an oil film is thinner. */
  readonly minimumFilm?: number;
}

/** The probes and bearings at one instant of a transient. */
export interface Sample {
  readonly time: number;
  readonly rpm: number;
  /** `envelope` is the farthest that the probe has been from its start, since the previous sample. */
  readonly probes: readonly (Readonly<Record<'ux' | 'uy' | 'uz' | 'rz' | 'envelope', number>> & {
    readonly name: string;
  })[];
  /** The forces on the shaft. Only a journal bearing has a `film`. */
  readonly bearings: readonly (Readonly<Force> & { readonly name: string; readonly film: number | null })[];
}

/** Over every step so far. */
export interface BearingPeak {
  readonly name: string;
  force: number;
  time: number;
  thinnestFilm: number | null;
}

/** Why, when and where a run ended early. */
export interface Stop {
  readonly reason: 'contact' | 'film';
  readonly time: number;
  readonly z: number;
}

/** Looks at every step: keeps the extremes, and finds the reasons to stop. */
export class Watch {
  peaks: BearingPeak[];
  envelopes: number[];
  readonly #dynamics: Dynamics;
  readonly #origin: Float64Array;
  readonly #bearings: readonly Link[];
  readonly #forces: { name: string; fx: number; fy: number; film: number | null }[];
  readonly #probes: readonly { name: string; gauges: readonly Gauge[]; imposed: readonly number[] }[];
  readonly #clearances: readonly { z: number; gap: number; gauges: readonly Gauge[] }[];
  readonly #minimumFilm: number;

  constructor(model: Model, dynamics: Dynamics, options: WatchOptions, origin: Float64Array) {
    const { equations } = dynamics;
    this.#dynamics = dynamics;
    this.#origin = origin;
    this.#probes = placeProbes(model, options.probes).map(({ name, ux, uy, uz, rz }) => ({
      name,
      gauges: [ux, uy, uz, rz].map(equations.gauge),
      imposed: [ux, uy, uz, rz].map((gauge) => read(gauge, model.numbering.imposed)),
    }));
    this.#clearances = each('clearances', options.clearances, ({ z, gap }) => ({
      z,
      gap: checkedNumber(gap, 'gap', POSITIVE),
      gauges: [model.gaugeAt(z, 'ux', 'clearance'), model.gaugeAt(z, 'uy', 'clearance')].map(equations.gauge),
    }));
    this.#minimumFilm = checkedNumber(options.minimumFilm ?? 0, 'minimumFilm', { atLeast: 0 });
    this.#bearings = equations.links.filter(
      ({ connection }) => connection.role === 'bearing' || connection.role === 'seal',
    );
    this.#forces = this.#bearings.map(({ connection }) => ({ name: connection.name, fx: 0, fy: 0, film: null }));
    this.peaks = this.#forces.map(({ name }) => ({ name, force: 0, time: 0, thinnestFilm: null }));
    this.envelopes = this.#probes.map(() => 0);
  }

  observe({ q, v }: Kinematics): Stop | null {
    const { links } = this.#dynamics;
    const { motion, force } = links;
    const { time } = motion;
    let stop: Stop | null = null;
    for (let b = 0; b < this.#bearings.length; b++) {
      const { connection } = this.#bearings[b];
      const now = this.#forces[b];
      const peak = this.peaks[b];
      links.locate(this.#bearings[b], q, v);
      links.total(connection);
      now.fx = force.fx;
      now.fy = force.fy;
      const size = Math.sqrt(force.fx ** 2 + force.fy ** 2);
      if (size > peak.force) {
        peak.force = size;
        peak.time = time;
      }
      if (!connection.film) continue;
      now.film = connection.film.clearance - Math.sqrt(motion.x ** 2 + motion.y ** 2);
      peak.thinnestFilm = Math.min(peak.thinnestFilm ?? Infinity, now.film);
      if (now.film < this.#minimumFilm) stop ??= { reason: 'film', time, z: connection.z };
    }
    for (let p = 0; p < this.#probes.length; p++) {
      this.envelopes[p] = Math.max(this.envelopes[p], this.#departure(this.#probes[p].gauges, q));
    }
    for (const { z, gap, gauges } of this.#clearances) {
      if (this.#departure(gauges, q) >= gap) stop ??= { reason: 'contact', time, z };
    }
    return stop;
  }

  /** Of the step last observed. It starts new envelopes. */
  sample({ q }: Kinematics): Sample {
    const probes = this.#probes.map(({ name, gauges, imposed }, p) => {
      const [ux, uy, uz, rz] = gauges.map((gauge, k) => read(gauge, q) + imposed[k]);
      return { name, ux, uy, uz, rz, envelope: this.envelopes[p] };
    });
    this.envelopes.fill(0);
    const { spin, links } = this.#dynamics;
    return {
      time: links.motion.time,
      rpm: spin.speed / RPM,
      probes,
      bearings: this.#forces.map((force) => ({ ...force })),
    };
  }

  #departure(gauges: readonly Gauge[], q: Float64Array): number {
    const x = read(gauges[0], q) - read(gauges[0], this.#origin);
    const y = read(gauges[1], q) - read(gauges[1], this.#origin);
    return Math.sqrt(x * x + y * y);
  }
}
