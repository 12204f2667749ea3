import { AnalysisError } from '@asterion/kernel';
import { dot } from '@asterion/kernel/vectors';
import {
  type ComplexEigenpair,
  type ComplexVector,
  type QuadraticProblem,
  quadraticEigenpairs,
} from '@asterion/sparse';
import { read } from '../algebra/gauge.ts';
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
  /** The rate of the fastest growing root that was met besides; −∞ if none was. */
  readonly otherGrowth: number;
}

export interface RootSearch {
  readonly count: number;
  /** The least frequency of a mode, in rad/s. */
  readonly above: number;
  readonly tolerance?: number;
}

/** Less damping than this is round-off. */
const UNDAMPED = 1e-9;
/** The eigensolver's error may outweigh a real part this small, beside the root or the shift. */
const DOUBTFUL = 1e-4;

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
  energyAt(speed: number, shift = this.#model.shift): ProfileMatrix {
    const { equations } = this;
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
    const mass = equations.matrix('mass');
    if (mass.values.every((value) => value === 0)) return { roots: [], otherGrowth: -Infinity };
    const { pairs, otherGrowth } = quadraticEigenpairs(this.#problem(speed, this.#model.shift), search);
    const roots = pairs.map(({ re, im, vector }) => {
      const momentum = { re: mass.times(vector.re), im: mass.times(vector.im) };
      const factor = 1 / Math.sqrt(dot(vector.re, momentum.re) + dot(vector.im, momentum.im));
      for (const x of [vector.re, vector.im, momentum.re, momentum.im])
        for (let i = 0; i < x.length; i++) x[i] *= factor;
      return this.#withLoss(this.#balanced({ re, im, vector, momentum, kind, equations }, speed));
    });
    return { roots, otherGrowth };
  }

  /** The rate of the fastest root near a real shift that grows faster than `above`; −∞ if there is none. */
  growthNear(speed: number, shift: number, above: number): number {
    return quadraticEigenpairs(this.#problem(speed, shift), { count: 0, above }).otherGrowth;
  }

  #problem(speed: number, shift: number): QuadraticProblem {
    const { equations } = this;
    const [mass, damping, inverse] = [equations.matrix('mass'), this.#damping, this.#shifted];
    equations.linearise(speed, inverse, damping);
    inverse.add(shift, damping).add(shift ** 2, mass);
    if (inverse.factorize() === 'singular') {
      throw new AnalysisError('A part with no mass is free to move: give it a density, an inertia or a restraint.');
    }
    return { size: equations.size, mass, damping, shift, inverse, energy: this.energyAt(speed, shift) };
  }

  /** xᴴ(C + ΩG)·x = c + i·g */
  #dampingOf({ re: x, im: y }: ComplexVector): { c: number; g: number } {
    const [cx, cy] = [this.#damping.times(x), this.#damping.times(y)];
    return { c: dot(x, cx) + dot(y, cy), g: dot(x, cy) - dot(y, cx) };
  }

  /**
   * Takes a small real part from the work of the dampers and the cross-coupled links, which is 0 if there are none. With
   * n = Im xᴴK·x, the imaginary part of λ² + (c + i·g)·λ + xᴴK·x = 0 is (2ω + g)·Re λ + c·ω + n = 0.
   */
  #balanced(root: Root, speed: number): Root {
    const { re, im: omega, vector } = root;
    if (Math.abs(re) > DOUBTFUL * Math.max(omega, this.#model.shift)) return root;
    const { c, g } = this.#dampingOf(vector);
    // Two modes that merge grow without such work.
    if (Math.abs(2 * omega + g) < 0.01 * omega) return root;
    let n = 0;
    for (const { x, y, connection } of this.equations.activeLinks) {
      const [, kxy, kyx] = connection.linearised(speed);
      n += (kxy - kyx) * (read(x, vector.re) * read(y, vector.im) - read(x, vector.im) * read(y, vector.re));
    }
    return { ...root, re: -(c * omega + n) / (2 * omega + g) };
  }

  /** Hysteretic damping, to first order in η: δλ = −iη·xᴴK_shaft·x / xᴴ(2λM + C + ΩG)·x. */
  #withLoss(root: Root): Root {
    const { lossFactor } = this.#model;
    if (lossFactor === 0) return root;
    const { re: x, im: y } = root.vector;
    const shaft = this.equations.matrix('shaft');
    const loss = lossFactor * (dot(x, shaft.times(x)) + dot(y, shaft.times(y)));
    const { c, g } = this.#dampingOf(root.vector);
    const [a, b] = [2 * root.re + c, 2 * root.im + g];
    return { ...root, re: root.re - (loss * b) / (a * a + b * b), im: root.im - (loss * a) / (a * a + b * b) };
  }
}
