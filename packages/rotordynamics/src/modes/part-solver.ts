import { AnalysisError } from '@asterion/kernel';
import { dot } from '@asterion/kernel/vectors';
import { type ComplexEigenpair, type ComplexVector, quadraticEigenpairs } from '@asterion/sparse';
import { ProfileMatrix } from '../algebra/profile.ts';
import type { Motion } from '../description.ts';
import type { Equations } from '../model/equations.ts';
import type { Model } from '../model/model.ts';

/** A root λ = re + i·im, with its shape in the unknowns of `equations`, of unit mass. */
export interface Root extends ComplexEigenpair {
  readonly kind: Motion;
  readonly equations: Equations;
  /** M·vector */
  readonly momentum: ComplexVector;
}

export interface Roots {
  readonly roots: readonly Root[];
  /** Some motion grows without oscillating. */
  readonly diverges: boolean;
}

export interface RootSearch {
  readonly count: number;
  /** The least frequency of a mode, in rad/s. */
  readonly above: number;
  readonly tolerance?: number;
}

/** Less damping than this is round-off. */
const UNDAMPED = 1e-9;

export function dampingRatioOf({ re, im }: Root): number {
  const ratio = -re / Math.hypot(re, im);
  return Math.abs(ratio) < UNDAMPED ? 0 : ratio;
}

export const coincide = (a: Root, b: Root): boolean =>
  a.kind === b.kind && Math.abs(a.re - b.re) + Math.abs(a.im - b.im) < 1e-7 * a.im;

/** The complex modes of one motion, at any speed. */
export class PartSolver {
  readonly kind: Motion;
  readonly equations: Equations;
  readonly #model: Model;
  readonly #damping: ProfileMatrix;
  readonly #shifted: ProfileMatrix;
  readonly #energy: ProfileMatrix;

  constructor(model: Model, kind: Motion, equations: Equations) {
    this.#model = model;
    this.kind = kind;
    this.equations = equations;
    [this.#damping, this.#shifted, this.#energy] = [0, 1, 2].map(() => new ProfileMatrix(equations.profile));
  }

  /** Symmetric and positive definite, whatever the bearings. The next call overwrites it. */
  energyAt(speed: number): ProfileMatrix {
    const { equations } = this;
    const { shift } = this.#model;
    const energy = this.#energy.assign(equations.matrix('stiffness')).add(shift ** 2, equations.matrix('mass'));
    for (const { x, y, connection } of equations.activeLinks) {
      const [kxx, , , kyy, cxx, , , cyy] = connection.linearised(speed);
      energy.addDyad(x, x, Math.abs(kxx) + shift * Math.abs(cxx));
      energy.addDyad(y, y, Math.abs(kyy) + shift * Math.abs(cyy));
    }
    return energy;
  }

  solve(speed: number, search: RootSearch): Roots {
    const { equations, kind } = this;
    const { shift } = this.#model;
    const [mass, damping, inverse] = [equations.matrix('mass'), this.#damping, this.#shifted];
    if (mass.values.every((value) => value === 0)) return { roots: [], diverges: false };
    equations.linearise(speed, inverse, damping);
    if (
      inverse
        .add(shift, damping)
        .add(shift ** 2, mass)
        .factorize() === 'singular'
    ) {
      throw new AnalysisError('A part with no mass is free to move: give it a density, an inertia or a restraint.');
    }
    const problem = { size: equations.size, mass, damping, shift, inverse, energy: this.energyAt(speed) };
    const { pairs, aperiodicGrowth } = quadraticEigenpairs(problem, search);
    const roots = pairs.map(({ re, im, vector }) => {
      const momentum = { re: mass.times(vector.re), im: mass.times(vector.im) };
      const factor = 1 / Math.sqrt(dot(vector.re, momentum.re) + dot(vector.im, momentum.im));
      for (const x of [vector.re, vector.im, momentum.re, momentum.im])
        for (let i = 0; i < x.length; i++) x[i] *= factor;
      return this.#withLoss({ re, im, vector, momentum, kind, equations });
    });
    return { roots, diverges: aperiodicGrowth > search.above };
  }

  /** Hysteretic damping, to first order in η: δλ = −iη·xᴴK_shaft·x / xᴴ(2λM + C + ΩG)·x. */
  #withLoss(root: Root): Root {
    const { lossFactor } = this.#model;
    if (lossFactor === 0) return root;
    const { re: x, im: y } = root.vector;
    const shaft = this.equations.matrix('shaft');
    const loss = lossFactor * (dot(x, shaft.times(x)) + dot(y, shaft.times(y)));
    const [cx, cy] = [this.#damping.times(x), this.#damping.times(y)];
    const a = 2 * root.re + dot(x, cx) + dot(y, cy);
    const b = 2 * root.im + dot(x, cy) - dot(y, cx);
    return { ...root, re: root.re - (loss * b) / (a * a + b * b), im: root.im - (loss * a) / (a * a + b * b) };
  }
}
