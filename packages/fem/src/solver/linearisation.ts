import { AnalysisError, InputError } from '@asterion/kernel';
import { type Pool, SingularMatrixError } from '@asterion/sparse';
import type { Reduction } from '../constraints/reduction.ts';
import { describeUnknown } from '../model/nodes.ts';
import type { Structure } from '../model/structure.ts';
import { describeSolid } from './solid.ts';
import { TangentSystem } from './tangent-system.ts';

/** An iteration cannot go on. The message is a clause that says why. */
export class StepFailure extends AnalysisError {}

export interface LinearisationOptions {
  readonly symmetric: boolean;
  readonly pool?: Pool;
  /** The number of equations from which a solid is solved by multigrid. */
  readonly multigridFrom: number;
}

/** The structure's tangent under its constraints: solves on all unknowns, and puts its failures in the user's terms. */
export class Linearisation {
  readonly system: TangentSystem;
  private readonly structure: Structure;
  private readonly reduction: Reduction;
  /** Until then, a singular matrix is a fault of the input. */
  everFactorized = false;

  constructor(structure: Structure, reduction: Reduction, options: LinearisationOptions) {
    const { numbering, parts } = structure;
    const elements = parts.map(({ unknowns, elements }) => ({ unknowns, size: elements.layout.length }));
    const symmetric = options.symmetric && parts.every(({ elements }) => elements.symmetric);
    const isLarge = reduction.unknownOf.length >= options.multigridFrom;
    const solid = symmetric && isLarge ? describeSolid(structure, reduction) : undefined;
    this.structure = structure;
    this.reduction = reduction;
    this.system = new TangentSystem({ numbering, reduction, elements }, { symmetric, solid, pool: options.pool });
  }

  /** Of the matrix last assembled. */
  factorize(): void {
    this.guarded(() => this.system.factorize());
    this.everFactorized = true;
  }

  /** K⁻¹ f, with nothing imposed. */
  displacementUnder(forces: Float64Array): Float64Array {
    const reduced = new Float64Array(this.reduction.unknownOf.length);
    this.reduction.restrict(forces, reduced);
    return this.correctionFor(reduced);
  }

  /** As `displacementUnder`, from forces on the equations, of which the share `tolerance` may remain. */
  correctionFor(residual: Float64Array, tolerance?: number): Float64Array {
    const reduced = new Float64Array(residual.length);
    const full = new Float64Array(this.structure.numbering.size);
    this.guarded(() => this.system.solve(residual, reduced, tolerance));
    this.reduction.expand(reduced, full);
    return full;
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      if (!(error instanceof SingularMatrixError))
        throw new StepFailure('the tangent matrix is too ill-conditioned to be solved');
      const place = describeUnknown(this.structure, this.reduction.unknownOf[error.unknown]);
      if (this.everFactorized) throw new StepFailure(`nothing resists ${place} any more`);
      throw new InputError(
        `The model can move freely: nothing resists ${place}. Add a support, or join the cells that meet there only ` +
          'at a node or an edge. A single row of cells also needs full quadrature.',
        { path: ['supports'] },
      );
    }
  }
}
