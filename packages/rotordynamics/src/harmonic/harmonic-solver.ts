import { AnalysisError, checkedNumber, rounded } from '@asterion/kernel';
import { dot } from '@asterion/kernel/vectors';
import type { ComplexVector } from '@asterion/sparse';
import { ComplexSolver, complexVector } from '../algebra/complex-solver.ts';
import { type Gauge, read, spread } from '../algebra/gauge.ts';
import { each, refusal } from '../checks.ts';
import type { PointLoad, Unbalance } from '../description.ts';
import type { Equations, Link } from '../model/equations.ts';
import type { Model } from '../model/model.ts';
import { type Probe, placeProbes } from '../model/probes.ts';
import { unbalanceLoad } from '../model/unbalance.ts';
import { type Orbit, orbitOf, type Phasor, phasorOf } from '../orbit.ts';
import { DEGREE, RPM, TURN } from '../sweep.ts';

/** Fixed in direction: each component varies as its value times cos(ωt + phase). */
export type HarmonicForce = PointLoad<number> & { readonly phaseDeg?: number };

/** What excites a harmonic response, and where it is read. */
export interface HarmonicLoads {
  readonly unbalances?: readonly Unbalance[];
  readonly forces?: readonly HarmonicForce[];
  readonly probes?: readonly Probe[];
}

/** The steady response at one speed and one frequency. */
export interface HarmonicPoint {
  readonly rpm: number;
  readonly frequencyHz: number;
  readonly probes: readonly (Orbit & Readonly<Record<'ux' | 'uy' | 'uz' | 'rz', Phasor>> & { readonly name: string })[];
  /** The forces of the bearings and seals on the shaft, and the greatest size that each reaches in a cycle. */
  readonly bearings: readonly {
    readonly name: string;
    readonly fx: Phasor;
    readonly fy: Phasor;
    readonly peak: number;
  }[];
}

/** (K − ω²M + iω(C + ΩG) + iηK_shaft)·Q = F */
export class HarmonicSolver {
  readonly #equations: Equations;
  readonly #lossFactor: number;
  readonly #solver: ComplexSolver;
  readonly #response: ComplexVector;
  readonly #unbalance: readonly Gauge[];
  readonly #forces: ComplexVector;
  readonly #probes: readonly { name: string; gauges: readonly Gauge[] }[];

  constructor(model: Model, equations: Equations, { unbalances, forces, probes }: HarmonicLoads) {
    this.#equations = equations;
    this.#lossFactor = model.lossFactor;
    this.#solver = new ComplexSolver(equations.profile);
    this.#response = complexVector(equations.size);
    this.#forces = complexVector(equations.size);
    const { cosine, sine } = unbalanceLoad(model, unbalances);
    this.#unbalance = [cosine, sine].map(equations.gauge);
    each('forces', forces, (force) => {
      const phase = checkedNumber(force.phaseDeg ?? 0, 'phaseDeg') * DEGREE;
      for (const { key, value, gauge } of model.componentsOf<number>(force)) {
        spread(equations.gauge(gauge), checkedNumber(value, key) * Math.cos(phase), this.#forces.re);
        spread(equations.gauge(gauge), value * Math.sin(phase), this.#forces.im);
      }
    });
    this.#probes = placeProbes(model, probes).map(({ name, ux, uy, uz, rz }) => ({
      name,
      gauges: [ux, uy, uz, rz].map(equations.gauge),
    }));
  }

  at(rpm: number, frequencyHz: number): HarmonicPoint {
    const [speed, omega] = [rpm * RPM, TURN * frequencyHz];
    const { re, im } = this.#solve(speed, omega);
    const probes = this.#probes.map(({ name, gauges }) => {
      const [ux, uy, uz, rz] = gauges.map((gauge) => phasorOf(read(gauge, re), read(gauge, im)));
      return { name, ux, uy, uz, rz, ...orbitOf(ux, uy) };
    });
    const bearings = this.#equations.links
      .filter(({ connection }) => connection.role === 'bearing' || connection.role === 'seal')
      .map((link) => this.#forceOf(link, speed, omega));
    return { rpm, frequencyHz, probes, bearings };
  }

  #solve(speed: number, omega: number): ComplexVector {
    const { re, im } = this.#response;
    const { real, imaginary } = this.#solver;
    re.set(this.#forces.re);
    im.set(this.#forces.im);
    spread(this.#unbalance[0], speed * speed, re);
    spread(this.#unbalance[1], -Math.sign(speed) * speed * speed, im);
    if (dot(re, re) + dot(im, im) === 0) return this.#response;
    if (omega === 0) throw refusal('A harmonic force needs a frequency above 0.', 'rpm');
    this.#equations.linearise(speed, real, imaginary);
    real.add(-omega * omega, this.#equations.matrix('mass'));
    for (let k = 0; k < imaginary.values.length; k++) imaginary.values[k] *= omega;
    imaginary.add(this.#lossFactor, this.#equations.matrix('shaft'));
    this.#solver.solve(this.#response);
    if (Number.isFinite(dot(re, re) + dot(im, im))) return this.#response;
    throw new AnalysisError(
      `The response at ${rounded(omega / TURN)} Hz is unbounded: an undamped mode resonates, or a part with no mass is free to move.`,
    );
  }

  #forceOf({ x, y, connection }: Link, speed: number, omega: number): HarmonicPoint['bearings'][number] {
    const { re, im } = this.#response;
    const k = omega === 0 ? new Float64Array(8) : connection.linearised(speed);
    const [xr, xi, yr, yi] = [read(x, re), read(x, im), read(y, re), read(y, im)];
    const [fx, fy] = [0, 2].map((row) =>
      phasorOf(
        -k[row] * xr - k[row + 1] * yr + omega * (k[row + 4] * xi + k[row + 5] * yi),
        -k[row] * xi - k[row + 1] * yi - omega * (k[row + 4] * xr + k[row + 5] * yr),
      ),
    );
    return { name: connection.name, fx, fy, peak: orbitOf(fx, fy).major };
  }
}
