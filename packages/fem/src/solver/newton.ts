import { AnalysisError, InputError, type StepStatus } from '@asterion/kernel';
import { cellLabel } from '@asterion/mesh';
import { type Pool, SingularMatrixError } from '@asterion/sparse';
import type { Reduction } from '../constraints/reduction.ts';
import { brief } from '../model/distribution.ts';
import { describeNode } from '../model/nodes.ts';
import type { Structure } from '../model/structure.ts';
import type { NewtonSettings } from '../problem.ts';
import { Assembly, type MatrixRequest } from './assembly.ts';
import { Balance } from './balance.ts';
import { type LinePoint, searchLine } from './line-search.ts';
import { TangentSystem } from './tangent-system.ts';
import { addScaled, dot, isZero } from './vectors.ts';

/** The equilibrium to find. */
export interface Target {
  readonly external: Float64Array;
  /** The first guess, which becomes the solution. It meets the constraints, once `shift` is added. */
  readonly values: Float64Array;
  /** If given, `values` is the last converged state, and an elastic prediction takes in this change of imposed values. */
  readonly shift?: Float64Array;
  readonly onIterate: (residual: number) => void;
}

export interface Outcome {
  readonly iterations: number;
  /** Why no equilibrium was found, as a clause. */
  readonly failure?: string;
}

/** A consistent tangent that has not lowered the residual in this many iterations will not. */
const PATIENCE = 8;

/** Newton's method for one step. */
export class Newton {
  readonly assembly: Assembly;
  readonly balance: Balance;
  private readonly structure: Structure;
  private readonly reduction: Reduction;
  private readonly settings: Required<NewtonSettings>;
  private readonly system: TangentSystem;
  private readonly patience: number;
  private status: StepStatus = 'converged';
  private residual = Infinity;
  private iterations = 0;
  private everFactorized = false;

  constructor(structure: Structure, reduction: Reduction, settings: Required<NewtonSettings>, pool?: Pool) {
    const { numbering, parts } = structure;
    this.structure = structure;
    this.reduction = reduction;
    this.settings = settings;
    this.assembly = new Assembly(structure);
    this.balance = new Balance(numbering, reduction, settings.tolerance);
    this.system = new TangentSystem(
      {
        numbering,
        reduction,
        elements: parts.map(({ unknowns, elements }) => ({ unknowns, size: elements.layout.length })),
      },
      { symmetric: parts.every(({ elements }) => elements.symmetric), pool },
    );
    this.patience = parts.some(({ region }) => region.law.traits.tangent === 'secant') ? Infinity : PATIENCE;
  }

  solve(target: Target): Outcome {
    this.iterations = 0;
    this.balance.beginStep();
    try {
      if (target.shift) this.predict(target, target.shift);
      else this.evaluate(target);
      const failure = this.iterate(target);
      return { iterations: this.iterations, failure };
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      if (!(error instanceof SingularMatrixError)) {
        return { iterations: this.iterations, failure: 'the tangent matrix is too ill-conditioned to be solved' };
      }
      const place = this.describeUnknown(this.reduction.unknownOf[error.unknown]);
      if (this.everFactorized) return { iterations: this.iterations, failure: `nothing resists ${place} any more` };
      throw new InputError(
        `The model can move freely: nothing resists ${place}. Add a support, or join the cells that meet there only ` +
          'at a node or an edge. A single row of cells also needs full quadrature.',
        { path: ['supports'] },
      );
    }
  }

  /** Factorises the tangent at an equilibrium just found, for `displacementUnder`. False if it is singular. */
  linearise(target: Target): boolean {
    this.evaluate(target, { wanted: 'tangent', system: this.system });
    try {
      this.system.factorize();
      return true;
    } catch (error) {
      if (error instanceof AnalysisError) return false;
      throw error;
    }
  }

  /** K⁻¹ f on all unknowns, with the last factorisation and nothing imposed. */
  displacementUnder(forces: Float64Array): Float64Array {
    const reduced = new Float64Array(this.reduction.unknownOf.length);
    const full = new Float64Array(forces.length);
    this.reduction.restrict(forces, reduced);
    this.system.solve(reduced, reduced);
    this.reduction.expand(reduced, full);
    return full;
  }

  private predict(target: Target, shift: Float64Array): void {
    const { values } = target;
    this.evaluate(target, { wanted: 'elastic', system: this.system, shift });
    if (this.status === 'failed') return;
    addScaled(values, 1, shift, values);
    if (!isZero(this.balance.residual)) addScaled(values, 1, this.correction().full, values);
    this.evaluate(target);
  }

  private iterate(target: Target): string | undefined {
    const best = { residual: Infinity, iteration: 0 };
    while (this.status !== 'failed') {
      if (this.residual === Infinity) return 'the iterations diverged';
      target.onIterate(this.residual);
      if (this.isConverged()) return undefined;
      if (this.residual < best.residual || this.residual <= this.settings.tolerance) {
        Object.assign(best, { residual: this.residual, iteration: this.iterations });
      }
      if (this.iterations >= this.settings.maxIterations || this.iterations - best.iteration >= this.patience) {
        return (
          `after ${this.iterations} iterations the relative residual is still ${brief(this.residual)}, largest for ` +
          this.describeUnknown(this.balance.worstUnknown)
        );
      }
      // The matrix also tells the level of round-off, which may show that this iterate is as good as any.
      this.evaluate(target, { wanted: 'tangent', system: this.system });
      if (!this.isConverged() && this.residual < Infinity) this.correct(target);
    }
    return `the law could not be integrated in cell ${cellLabel(this.structure.mesh, this.assembly.failedCell)}`;
  }

  private correct(target: Target): void {
    const { reduced, full } = this.correction();
    const origin = target.values.slice();
    const here = (): LinePoint => ({
      work: this.residual === Infinity ? Number.NaN : dot(reduced, this.balance.residual),
      residual: this.residual,
    });
    const moveTo = (length: number) => {
      addScaled(origin, length, full, target.values);
      this.evaluate(target);
      return here();
    };
    if (this.settings.lineSearch) searchLine(here(), moveTo);
    else moveTo(1);
  }

  /** Solves the assembled matrix for the current residual. */
  private correction(): { reduced: Float64Array; full: Float64Array } {
    const reduced = new Float64Array(this.balance.residual.length);
    const full = new Float64Array(this.structure.numbering.size);
    this.system.factorize();
    this.everFactorized = true;
    this.system.solve(this.balance.residual, reduced);
    this.reduction.expand(reduced, full);
    this.iterations++;
    return { reduced, full };
  }

  private evaluate({ values, external }: Target, request?: MatrixRequest): void {
    this.status = this.assembly.run(values, request);
    this.residual = this.status === 'failed' ? Infinity : this.balance.measure(this.assembly, external);
  }

  private isConverged(): boolean {
    return this.status === 'converged' && this.residual <= this.settings.tolerance;
  }

  private describeUnknown(unknown: number): string {
    const { mesh, numbering } = this.structure;
    return `${numbering.kinds[numbering.kindOf[unknown]].name} of ${describeNode(mesh, numbering.nodeOf[unknown])}`;
  }
}
