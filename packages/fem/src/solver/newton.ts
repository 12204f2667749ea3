import { rounded } from '@asterion/kernel';
import { addScaled, difference, dot } from '@asterion/kernel/vectors';
import { cellLabel } from '@asterion/mesh';
import type { Reduction } from '../constraints/reduction.ts';
import type { StepEquation } from '../control/equation.ts';
import { describeUnknown } from '../model/nodes.ts';
import type { Structure } from '../model/structure.ts';
import type { NewtonOptions } from '../problem.ts';
import { Anderson } from './anderson.ts';
import { Assembly } from './assembly.ts';
import { Balance } from './balance.ts';
import { isZero } from './is-zero.ts';
import { Iterate } from './iterate.ts';
import { type LinePoint, searchLine } from './line-search.ts';
import { Linearisation, type LinearisationOptions, StepFailure } from './linearisation.ts';
import { correctionTolerance, predictionTolerance } from './settings.ts';

/** A control, within one step. */
export interface StepControl {
  readonly equation: StepEquation;
  readonly linear: boolean;
  /** ∂u/∂η of the controlled supports, if there are some. */
  readonly motion: Float64Array | undefined;
}

/** The equilibrium to find, from a first guess that meets the constraints once `prediction.shift` is added. */
export interface Target extends Pick<Iterate, 'values' | 'loadFactor' | 'loading'> {
  /** If given, the guess is the last converged state, and one linear solve takes in the change of imposed values. */
  readonly prediction?: { readonly shift: Float64Array; readonly wanted: 'elastic' | 'tangent' };
  readonly control?: StepControl;
  readonly onIterate: (residual: number) => void;
}

interface Correction {
  readonly change: Float64Array;
  readonly loadFactor: number;
}

/** A consistent tangent that has not lowered the residual in this many iterations will not. */
const PATIENCE = 8;

/** Newton's method for one step. */
export class Newton {
  readonly assembly: Assembly;
  readonly balance: Balance;
  readonly tangent: Linearisation;
  /** Linear solves in the last step. */
  iterations = 0;
  /** Only a whole correction does. */
  private meetsControl = false;
  private readonly structure: Structure;
  private readonly reduction: Reduction;
  private readonly settings: Required<NewtonOptions>;
  private readonly patience: number;
  private readonly acceleration: Anderson | undefined;

  constructor(structure: Structure, reduction: Reduction, options: Required<NewtonOptions> & LinearisationOptions) {
    this.structure = structure;
    this.reduction = reduction;
    this.settings = options;
    this.assembly = new Assembly(structure);
    this.balance = new Balance(structure.numbering, reduction, options.tolerance);
    this.tangent = new Linearisation(structure, reduction, options);
    const isSecant = structure.parts.some(({ region }) => region.law.traits.tangent === 'secant');
    this.patience = isSecant ? Infinity : PATIENCE;
    this.acceleration = isSecant ? new Anderson() : undefined;
  }

  /** Throws a `StepFailure` if it finds no equilibrium. */
  solve(target: Target): Iterate {
    const { tolerance, maxIterations } = this.settings;
    const iterate = new Iterate(target, this.assembly, this.balance);
    const isConverged = () =>
      iterate.status === 'converged' && iterate.residual <= tolerance && (!target.control || this.meetsControl);
    this.meetsControl = false;
    this.iterations = 0;
    this.balance.beginStep();
    this.acceleration?.restart();
    if (target.prediction) this.predict(iterate, target, target.prediction);
    iterate.evaluate();

    for (const best = { residual: Infinity, iteration: 0 }; ; ) {
      this.checkUsable(iterate);
      target.onIterate(iterate.residual);
      if (isConverged()) return iterate;
      if (iterate.residual < best.residual || iterate.residual <= tolerance) {
        Object.assign(best, { residual: iterate.residual, iteration: this.iterations });
      }
      if (this.iterations >= maxIterations || this.iterations - best.iteration >= this.patience) {
        throw new StepFailure(
          `after ${this.iterations} iterations the relative residual is still ${rounded(iterate.residual, 4)}, largest for ` +
            describeUnknown(this.structure, this.balance.worstUnknown),
        );
      }
      iterate.evaluate({ wanted: 'tangent', system: this.tangent.system, motion: target.control?.motion });
      // The matrix also tells the level of round-off, which may show that this iterate is as good as any.
      if (!isConverged()) this.correct(iterate, target.control);
    }
  }

  /** Factorises the tangent at an equilibrium just found. */
  linearise(iterate: Iterate): Linearisation {
    iterate.evaluate({ wanted: 'tangent', system: this.tangent.system });
    this.tangent.factorize();
    return this.tangent;
  }

  private predict(iterate: Iterate, { control }: Target, prediction: NonNullable<Target['prediction']>): void {
    iterate.evaluate({ ...prediction, system: this.tangent.system, motion: control?.motion });
    addScaled(iterate.values, 1, prediction.shift);
    if (!control && isZero(this.balance.residual)) return;
    const { change, loadFactor } = this.correction(iterate, control, predictionTolerance(this.settings));
    addScaled(iterate.values, 1, change);
    iterate.loadFactor = loadFactor;
  }

  private correct(iterate: Iterate, control: StepControl | undefined): void {
    const maySearch =
      this.settings.lineSearch && (!control || (control.linear && !control.motion && this.iterations > 0));
    const tolerance = correctionTolerance(this.settings, iterate.residual);
    const { change: plain, loadFactor } = this.correction(iterate, control, tolerance);
    const change = control ? plain : this.accelerated(iterate, plain);
    const origin = iterate.values.slice();
    const reduced = Float64Array.from(this.reduction.unknownOf, (unknown) => change[unknown]);
    const here = (): LinePoint => ({
      work: iterate.residual === Infinity ? Number.NaN : dot(reduced, this.balance.residual),
      residual: iterate.residual,
    });
    const moveTo = (length: number) => {
      iterate.values.set(origin);
      addScaled(iterate.values, length, change);
      iterate.evaluate();
      return here();
    };
    const before = { residual: iterate.residual, loadFactor: iterate.loadFactor };
    iterate.loadFactor = loadFactor;
    if (control) iterate.measure();
    if (maySearch) {
      searchLine(here(), moveTo);
    } else if (moveTo(1).residual > before.residual && control && this.settings.lineSearch && this.iterations > 1) {
      // Points that load and unload by turns can make whole corrections cycle.
      iterate.loadFactor = (before.loadFactor + loadFactor) / 2;
      moveTo(0.5);
      this.meetsControl = false;
    }
  }

  private accelerated({ values }: Iterate, plain: Float64Array): Float64Array {
    const work = (change: Float64Array) =>
      this.reduction.unknownOf.reduce((sum, unknown, i) => sum + change[unknown] * this.balance.residual[i], 0);
    return this.acceleration?.improve(values, plain, work) ?? plain;
  }

  /** Solves the matrix last assembled for the current residual and, under a control, for the load factor. */
  private correction(iterate: Iterate, control: StepControl | undefined, tolerance: number): Correction {
    const { tangent } = this;
    this.checkUsable(iterate);
    this.iterations++;
    this.meetsControl = true;
    tangent.factorize();
    const change = tangent.correctionFor(this.balance.residual, control ? undefined : tolerance);
    if (!control) return { change, loadFactor: iterate.loadFactor };

    const { equation, motion } = control;
    const { values, loadFactor } = iterate;
    const direction = tangent.displacementUnder(
      difference(iterate.loading.controlledForces(values), this.assembly.motionForces),
    );
    if (motion) addScaled(direction, 1, motion);
    const candidates = equation
      .roots({ base: values.map((value, i) => value + change[i]), direction, loadFactor })
      .filter(Number.isFinite)
      .map((root) => ({
        change: change.map((value, i) => value + root * direction[i]),
        loadFactor: loadFactor + root,
      }));
    if (candidates.length === 0) throw new StepFailure('no load factor meets the control');
    return candidates.length === 1 ? candidates[0] : this.leastOutOfBalance(iterate, candidates);
  }

  private leastOutOfBalance({ values, loading }: Iterate, candidates: readonly Correction[]): Correction {
    const residuals = candidates.map(({ change, loadFactor }) => {
      const moved = { values: values.map((value, i) => value + change[i]), loadFactor, loading };
      const trial = new Iterate(moved, this.assembly, this.balance);
      trial.evaluate();
      return trial.residual;
    });
    return candidates[residuals.indexOf(Math.min(...residuals))];
  }

  private checkUsable({ status, residual }: Iterate): void {
    if (status === 'failed') {
      throw new StepFailure(
        `the law could not be integrated in cell ${cellLabel(this.structure.mesh, this.assembly.failedCell)}, or it turned inside out`,
      );
    }
    if (residual === Infinity) throw new StepFailure('the iterations diverged');
  }
}
