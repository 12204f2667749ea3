import type { Pool } from '../pool.ts';
import { coarsenByAggregation } from './aggregation.ts';
import { BlockMatrix, fillEmptyDiagonal, transposed, triplePattern } from './block-matrix.ts';
import { Coarsest } from './coarsest.ts';
import { Smoother } from './smoother.ts';
import { coarsenToCorners, MODES, type Solid } from './solid.ts';
import type { Team } from './team.ts';

/** A level of more block rows than this is not even ordered to learn what its factor would cost. */
const MOST_DIRECT_ROWS = 8000;
/** A level is solved directly if its factor has at most this many entries for each block of the finest matrix. */
const FACTOR_ENTRIES_PER_BLOCK = 6;

interface Level {
  readonly matrix: BlockMatrix;
  readonly smoother: Smoother;
  readonly prolongation: BlockMatrix;
  readonly restriction: BlockMatrix;
  readonly coarse: BlockMatrix;
  readonly residual: Float32Array;
  readonly coarseLoad: Float32Array;
  readonly coarseSolution: Float32Array;
}

/** Ever coarser versions of a matrix. The transfers between them are made once, from its first values. */
export class Hierarchy {
  /** About those of factorising the finest matrix, which grow with the square of a solid's nodes. */
  readonly directOperations: number;
  readonly #team: Team;
  readonly #levels: Level[] = [];
  readonly #coarsest: Coarsest;

  constructor(team: Team, finest: BlockMatrix, given: { solid: Solid; modes: Float64Array; pool: Pool | undefined }) {
    this.#team = team;
    let { modes } = given;
    let coarsest: Coarsest | undefined;
    for (let matrix = finest; !coarsest; ) {
      const smoother = new Smoother(team, matrix);
      team.together(() => smoother.update());
      const coarsening =
        (matrix === finest && coarsenToCorners(team, given.solid, modes)) ||
        coarsenByAggregation(team, matrix, smoother, modes);
      const { prolongation } = coarsening;
      modes = coarsening.modes;
      const rows = modes.length / (3 * MODES);
      const restriction = transposed(team, prolongation, rows);
      const coarse = new BlockMatrix(team, triplePattern(restriction, matrix, prolongation));
      const [residual, coarseLoad, coarseSolution] = [matrix.rows, rows, rows].map((size) => team.singles(4 * size));
      const level = { matrix, smoother, prolongation, restriction, coarse, residual, coarseLoad, coarseSolution };
      this.#levels.push(level);
      team.together(() => {
        team.run('narrow', prolongation);
        team.run('narrow', restriction);
        this.#project(level);
      });
      const candidate = rows <= MOST_DIRECT_ROWS ? new Coarsest(coarse, given.pool) : undefined;
      const entries = candidate?.solver.statistics.factorEntries ?? Infinity;
      if (entries <= FACTOR_ENTRIES_PER_BLOCK * finest.blocks) coarsest = candidate;
      matrix = coarse;
    }
    const growth = finest.rows / this.#levels[this.#levels.length - 1].coarse.rows;
    this.directOperations = coarsest.solver.statistics.operations * growth ** 2;
    this.#coarsest = coarsest;
    coarsest.update();
  }

  /** Must follow every change of the finest matrix's values. The cycle is then positive definite, if slow. */
  updateFinest(): void {
    this.#team.together(() => this.#levels[0].smoother.update());
  }

  updateCoarse(): void {
    this.#team.together(() => {
      for (const [depth, level] of this.#levels.entries()) {
        if (depth > 0) level.smoother.update();
        this.#project(level);
      }
    });
    this.#coarsest.update();
  }

  /** x ≈ A⁻¹·b by one V-cycle. */
  cycle(b: Float32Array, x: Float32Array, depth = 0): void {
    if (depth === this.#levels.length) {
      this.#coarsest.solve(b, x);
      return;
    }
    const team = this.#team;
    const { matrix, smoother, prolongation, restriction, residual, coarseLoad, coarseSolution } = this.#levels[depth];
    smoother.smooth(b, x, true);
    team.run('addProduct', matrix, x.byteOffset, residual.byteOffset, b.byteOffset, -1);
    team.run('addProduct', restriction, residual.byteOffset, coarseLoad.byteOffset, 0, 1);
    this.cycle(coarseLoad, coarseSolution, depth + 1);
    team.run('addProduct', prolongation, coarseSolution.byteOffset, x.byteOffset, x.byteOffset, 1);
    smoother.smooth(b, x, false);
  }

  /** Galerkin's coarse matrix, Pᵀ·A·P. */
  #project({ matrix, prolongation, restriction, coarse }: Level): void {
    const team = this.#team;
    team.run('tripleProduct', coarse, restriction.address, matrix.address, prolongation.address, team.capacity);
    fillEmptyDiagonal(coarse);
  }
}
