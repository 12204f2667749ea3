import { DirectSolver, type Pool, type Solid, SolidSolver, SparseMatrix, SparsePattern } from '@asterion/sparse';
import type { Reduction } from '../constraints/reduction.ts';
import type { Numbering } from '../model/numbering.ts';

/** The unknowns of some elements in turn, `size` each. */
export interface Connectivity {
  readonly unknowns: Int32Array;
  readonly size: number;
}

/** An element's unknown `local` moves by `factor` times the equation at `slot` of the element's list. */
interface Link {
  readonly local: number;
  readonly slot: number;
  readonly factor: number;
}

interface SystemOptions {
  readonly symmetric: boolean;
  readonly pool?: Pool;
  /** Given for a symmetric system that multigrid should try. */
  readonly solid?: Solid;
}

/** The matrix Tᵀ K T of the free unknowns, and its factorisation. */
export class TangentSystem {
  private readonly reduction: Reduction;
  private readonly matrix: SparseMatrix;
  private readonly options: SystemOptions;
  private readonly pattern: SparsePattern;
  private solver: DirectSolver | SolidSolver | undefined;
  private readonly scratch = new Map<number, Int32Array>();

  constructor(
    {
      numbering,
      reduction,
      elements,
    }: { numbering: Numbering; reduction: Reduction; elements: readonly Connectivity[] },
    options: SystemOptions,
  ) {
    this.reduction = reduction;
    this.options = options;
    const blockSizes: number[] = [];
    reduction.unknownOf.forEach((unknown, equation) => {
      const sameNode =
        equation > 0 && numbering.nodeOf[reduction.unknownOf[equation - 1]] === numbering.nodeOf[unknown];
      if (sameNode) blockSizes[blockSizes.length - 1]++;
      else blockSizes.push(1);
    });
    this.pattern = new SparsePattern({ blockSizes: Int32Array.from(blockSizes), cliques: this.cliques(elements) });
    this.matrix = new SparseMatrix(this.pattern, { symmetric: options.symmetric });
  }

  zero(): void {
    this.matrix.zero();
  }

  /** Adds an element's matrix, given by rows on its global unknowns. */
  add(unknowns: Int32Array, dense: Float64Array): void {
    const plain = this.plainEquations(unknowns);
    if (plain) {
      this.matrix.add(plain, dense);
      return;
    }
    const { equations, links } = this.tiedEquations(unknowns);
    const reduced = new Float64Array(equations.length ** 2);
    for (const row of links) {
      for (const column of links) {
        reduced[row.slot * equations.length + column.slot] +=
          row.factor * dense[row.local * unknowns.length + column.local] * column.factor;
      }
    }
    this.matrix.add(equations, reduced);
  }

  /** Throws a `SingularMatrixError`, whose unknown is an equation, for a mechanism. */
  factorize(): void {
    const { solid, pool } = this.options;
    this.solver ??= solid
      ? new SolidSolver(this.pattern, { solid, pool })
      : new DirectSolver(this.pattern, this.options);
    this.solver.factorize(this.matrix);
  }

  /** Solves on the equations, with the last factorisation. Multigrid may leave the share `tolerance` of `rhs`. */
  solve(rhs: Float64Array, solution: Float64Array, tolerance?: number): void {
    if (!this.solver) throw new Error('Call factorize before solve.');
    this.solver.solve(rhs, solution, tolerance);
  }

  private *cliques(elements: readonly Connectivity[]): Iterable<Int32Array> {
    for (const { unknowns, size } of elements) {
      for (let first = 0; first < unknowns.length; first += size) {
        const own = unknowns.subarray(first, first + size);
        yield this.plainEquations(own) ?? this.tiedEquations(own).equations;
      }
    }
  }

  /** The equation of each unknown, unless one of them is tied to others. */
  private plainEquations(unknowns: Int32Array): Int32Array | undefined {
    const { equationOf, isTied } = this.reduction;
    if (!this.scratch.has(unknowns.length)) this.scratch.set(unknowns.length, new Int32Array(unknowns.length));
    const equations = this.scratch.get(unknowns.length) as Int32Array;
    for (let i = 0; i < unknowns.length; i++) {
      if (isTied[unknowns[i]]) return undefined;
      equations[i] = equationOf[unknowns[i]];
    }
    return equations;
  }

  private tiedEquations(unknowns: Int32Array): { equations: Int32Array; links: Link[] } {
    const { equationOf, dependents } = this.reduction;
    const slots = new Map<number, number>();
    const links: Link[] = [];
    unknowns.forEach((unknown, local) => {
      for (const [master, factor] of dependents.get(unknown)?.masters ?? [[unknown, 1]]) {
        const slot = slots.get(equationOf[master]) ?? slots.size;
        slots.set(equationOf[master], slot);
        links.push({ local, slot, factor });
      }
    });
    return { equations: Int32Array.from(slots.keys()), links };
  }
}
