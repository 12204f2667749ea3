import { AnalysisError, checkedChoice, checkedNumber, rounded } from '@asterion/kernel';
import { solveDense } from '../algebra/solve-dense.ts';
import { POSITIVE, refusal } from '../checks.ts';
import { COEFFICIENTS, type Coefficient } from '../description.ts';
import { DEGREE, RPM } from '../sweep.ts';
import { type BearingForce, type Force, type Journal, type OperatingPoint, stillJournal } from './film.ts';
import { finiteFilm } from './finite-film.ts';
import { shortFilm } from './short-film.ts';

/** Where a journal runs under its load, and the film's eight coefficients there. */
export interface JournalEquilibrium extends Readonly<Record<Coefficient, number>> {
  readonly rpm: number;
  readonly load: number;
  readonly x: number;
  readonly y: number;
  readonly eccentricityRatio: number;
  /** From the load to the line of centres, in the sense of the spin. */
  readonly attitudeDeg: number;
  readonly minimumFilm: number;
}

const MOST_ITERATIONS = 300;
/** Of the finite differences, as a part of the smallest film or of the eccentricity. */
const PERTURBATION = 1e-5;

/** A film that has to give the shaft a steady force, its `reaction`. */
export class LoadedFilm {
  readonly force: BearingForce;
  readonly clearance: number;
  readonly load: number;
  readonly #reaction: Force;
  readonly #name: string;
  readonly #known = new Map<number, OperatingPoint>();

  constructor(journal: Journal, reaction: Force, name: string) {
    this.clearance = checkedNumber(journal.clearance, 'clearance', POSITIVE);
    this.force = filmOf(journal);
    this.#reaction = journal.load === undefined ? reaction : { fx: 0, fy: checkedNumber(journal.load, 'load') };
    this.load = Math.hypot(this.#reaction.fx, this.#reaction.fy);
    this.#name = name;
  }

  operatingPoint(speed: number): OperatingPoint {
    if (speed === 0) throw refusal(`The oil film of ${this.#name} carries nothing at rest: use speeds above 0 rpm.`);
    if (this.load === 0) {
      throw refusal(`The oil film of ${this.#name} has no load to be linearised about: give gravity, or its load.`);
    }
    const point = this.#known.get(speed) ?? this.#balance(speed);
    this.#known.set(speed, point);
    return point;
  }

  equilibrium(rpm: number): JournalEquilibrium {
    const { x, y, coefficients } = this.operatingPoint(rpm * RPM);
    const { fx, fy } = this.#reaction;
    const eccentricity = Math.hypot(x, y);
    return {
      rpm,
      load: this.load,
      x,
      y,
      eccentricityRatio: eccentricity / this.clearance,
      attitudeDeg: (Math.sign(rpm) * Math.atan2(fy * x - fx * y, -fx * x - fy * y)) / DEGREE,
      minimumFilm: this.clearance - eccentricity,
      ...(Object.fromEntries(COEFFICIENTS.map((name, k) => [name, coefficients[k]])) as Record<Coefficient, number>),
    };
  }

  /** Newton's method from half the clearance, at an attitude of 45°. No step closes more than half the film. */
  #balance(speed: number): OperatingPoint {
    const { clearance } = this;
    const angle = Math.atan2(-this.#reaction.fy, -this.#reaction.fx) + (Math.sign(speed) * Math.PI) / 4;
    let [x, y] = [(clearance / 2) * Math.cos(angle), (clearance / 2) * Math.sin(angle)];
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const step = this.#excess(speed, x, y);
      const error = Math.hypot(...step);
      if (error <= 1e-10 * this.load) return { x, y, coefficients: this.#derivatives(speed, x, y, 4) };
      solveDense(this.#derivatives(speed, x, y, 2), step);
      const farthest = (clearance + Math.hypot(x, y)) / 2;
      const improves = (u: number, v: number) =>
        Math.hypot(u, v) < farthest && Math.hypot(...this.#excess(speed, u, v)) < error;
      let share = 1;
      while (share > 1e-9 && !improves(x + share * step[0], y + share * step[1])) share /= 2;
      if (share <= 1e-9) break;
      [x, y] = [x + share * step[0], y + share * step[1]];
    }
    throw new AnalysisError(
      `The oil film of ${this.#name} cannot carry ${rounded(this.load)} N at ${rounded(speed / RPM)} rpm. ` +
        'Raise the speed, or check the viscosity, the clearance and the pads.',
    );
  }

  #excess(speed: number, x: number, y: number): Float64Array {
    const force = { fx: 0, fy: 0 };
    this.force({ ...stillJournal(speed), x, y }, force);
    return Float64Array.of(force.fx - this.#reaction.fx, force.fy - this.#reaction.fy);
  }

  /** −∂F/∂(x, y), then −∂F/∂(vx, vy) if four variables are asked for. */
  #derivatives(speed: number, x: number, y: number, variables: 2 | 4): Float64Array {
    const coefficients = new Float64Array(2 * variables);
    const [motion, force] = [
      { ...stillJournal(speed), x, y },
      { fx: 0, fy: 0 },
    ];
    const distance = PERTURBATION * Math.min(Math.hypot(x, y), this.clearance - Math.hypot(x, y));
    (['x', 'y', 'vx', 'vy'] as const).slice(0, variables).forEach((key, k) => {
      const [delta, place] = k < 2 ? [distance, k] : [distance * Math.abs(speed), k + 2];
      for (const signed of [delta, -delta]) {
        this.force({ ...motion, [key]: motion[key] + signed }, force);
        coefficients[place] -= force.fx / (2 * signed);
        coefficients[place + 2] -= force.fy / (2 * signed);
      }
    });
    return coefficients;
  }
}

function filmOf(journal: Journal): BearingForce {
  if (typeof journal.model === 'function') return journal.model;
  checkedChoice(journal.model, 'model', ['short', 'finite']);
  for (const key of ['diameter', 'length', 'viscosity'] as const) checkedNumber(journal[key], key, POSITIVE);
  if (journal.clearance > journal.diameter / 20) {
    throw refusal(
      `The clearance ${journal.clearance} is no thin film on a diameter of ${journal.diameter}: use metres.`,
      'clearance',
    );
  }
  return journal.model === 'short' ? shortFilm(journal) : finiteFilm(journal);
}

/** One bearing alone, under a load towards −y: where its journal runs, and its eight coefficients. */
export function journalEquilibrium(
  journal: Journal & { readonly load: number },
  { rpm }: { rpm: number },
): JournalEquilibrium {
  return new LoadedFilm(journal, { fx: 0, fy: 0 }, 'the bearing').equilibrium(checkedNumber(rpm, 'rpm'));
}
