import { dot, norm } from '@asterion/kernel/vectors';
import type { BlockRows } from '../block-rows.ts';
import type { NodeGraph } from '../pattern.ts';
import type { Pool } from '../pool.ts';
import { createRandom } from '../random.ts';
import { Ageing } from './ageing.ts';
import { BlockMatrix } from './block-matrix.ts';
import { copyToBlocks } from './copy-to-blocks.ts';
import { Hierarchy } from './hierarchy.ts';
import { rigidModes, type Solid } from './solid.ts';
import { Team } from './team.ts';
import { Unsuited } from './unsuited.ts';

/** A random load has a share near 1/√n along any null vector. Its residual must fall to this part of that share. */
const PROBE_TOLERANCE = 1e-4;
/** A response with less stiffness than this, against the diagonal's, may be a mechanism that rounding holds. */
const LEAST_STIFFNESS = 1e-12;
/** From this iteration on, a solve is given up as soon as its rate shows that it will not end in time. */
const FIRST_REVIEW = 40;
/** A solve may cost what a factorisation would. That does this many operations while an iteration handles one block. */
const OPERATIONS_PER_BLOCK = 300;
const [LEAST_LIMIT, GREATEST_LIMIT] = [60, 2000];
const STALLED = 'Its iterations stall, as on a mechanism or a thin or nearly incompressible body.';

/** Conjugate gradients in double precision, preconditioned by a multigrid cycle in single. Throws `Unsuited`. */
export class Multigrid {
  /** Of the last solve. */
  iterations = 0;
  readonly #team: Team;
  readonly #graph: NodeGraph;
  readonly #solid: Solid;
  readonly #pool: Pool | undefined;
  readonly #matrix: BlockMatrix;
  /** By unknown: its place in the vectors, which hold four numbers for each node. */
  readonly #places: Int32Array;
  readonly #vectors: Readonly<Record<'x' | 'residual' | 'direction' | 'image', Float64Array>>;
  readonly #load: Float32Array;
  readonly #response: Float32Array;
  readonly #ageing = new Ageing();
  #hierarchy: Hierarchy | undefined;
  /** The matrix is held times this, so that no choice of units can overflow single precision. */
  #scale = 0;

  constructor(graph: NodeGraph, solid: Solid, pool: Pool | undefined) {
    const rows = graph.firstLink.length - 1;
    const team = new Team(rows, pool);
    this.#team = team;
    this.#graph = graph;
    this.#solid = solid;
    this.#pool = pool;
    this.#matrix = new BlockMatrix(team, { start: graph.firstLink, columns: graph.neighbours });
    this.#places = graph.nodeOf.map((node, unknown) => 4 * node + solid.axes[unknown]);
    const [x, residual, direction, image] = [0, 1, 2, 3].map(() => team.doubles(4 * rows));
    this.#vectors = { x, residual, direction, image };
    this.#load = team.singles(4 * rows);
    this.#response = team.singles(4 * rows);
  }

  /** Takes a copy of a symmetric matrix. The first one must prove regular, since a solve alone would not tell. */
  update(source: BlockRows): void {
    const { values, diagonal } = source;
    this.#scale ||= diagonal.length / diagonal.reduce((sum, at) => sum + values[at], 0);
    if (!(this.#scale > 0 && this.#scale < Infinity)) throw new Unsuited('The diagonal is not positive.');
    copyToBlocks(source, this.#solid.axes, this.#scale, this.#matrix.values);
    if (this.#hierarchy) {
      this.#hierarchy.updateFinest();
      this.#ageing.isFresh = false;
      if (this.#ageing.isDue) this.#renew();
      return;
    }
    const modes = rigidModes(this.#graph, this.#solid);
    this.#hierarchy = new Hierarchy(this.#team, this.#matrix, { solid: this.#solid, modes, pool: this.#pool });
    this.#checkRegular(source);
  }

  /** Until the residual's norm is `tolerance` times that of `rhs`. A failure leaves `solution` as it was. */
  solve(rhs: Float64Array, solution: Float64Array, tolerance: number): void {
    const { x, residual } = this.#vectors;
    const places = this.#places;
    const size = norm(rhs);
    x.fill(0);
    this.iterations = 0;
    if (size !== 0) {
      for (let i = 0; i < rhs.length; i++) residual[places[i]] = rhs[i] / size;
      const converges = () => this.#team.together(() => this.#iterate(tolerance, this.#ageing.patience(tolerance)));
      while (!converges()) {
        if (this.#ageing.isFresh) throw new Unsuited(STALLED);
        this.#renew();
      }
      this.#ageing.record(this.iterations, tolerance);
    }
    for (let i = 0; i < rhs.length; i++) solution[i] = x[places[i]] * size * this.#scale;
  }

  #renew(): void {
    this.#ageing.renew(() => this.#hierarchy?.updateCoarse());
  }

  /** Goes on from the current solution and residual. False if it gives up. */
  #iterate(tolerance: number, patience: number): boolean {
    const { x, residual: r, direction: p, image: q } = this.#vectors;
    const z = this.#response;
    const directCost = (this.#hierarchy?.directOperations ?? 0) / (OPERATIONS_PER_BLOCK * this.#matrix.blocks);
    const limit = Math.min(LEAST_LIMIT + directCost, GREATEST_LIMIT, patience);
    p.fill(0);
    for (let k = 1, curvature = Infinity, least = 1, energy = 1, firstEnergy = 1; ; k++) {
      this.#load.set(r);
      this.#hierarchy?.cycle(this.#load, z);
      // Orthogonalising against the last direction explicitly tolerates the cycle's rounding.
      let coupling = 0;
      for (let i = 0; k > 1 && i < z.length; i++) coupling += z[i] * q[i];
      for (let i = 0, beta = -coupling / curvature; i < z.length; i++) p[i] = z[i] + beta * p[i];
      this.#team.run('multiply', this.#matrix, p.byteOffset, q.byteOffset);
      curvature = dot(p, q);
      if (!(curvature > 0)) throw new Unsuited('The matrix is not positive definite.');
      const alpha = dot(p, r) / curvature;
      let square = 0;
      for (let i = 0; i < r.length; i++) {
        x[i] += alpha * p[i];
        r[i] -= alpha * q[i];
        square += r[i] * r[i];
      }
      this.iterations = k;
      least = Math.min(least, Math.sqrt(square));
      if (least <= tolerance) return true;
      // The residual of a bent body rises at first, while the energy of the steps falls from the start.
      energy = alpha * alpha * curvature;
      firstEnergy = k === 1 ? energy : Math.max(firstEnergy, energy);
      const progress = Math.min(least, Math.sqrt(energy / firstEnergy));
      if (k >= limit || (k >= FIRST_REVIEW && progress ** (limit / k) > Math.sqrt(tolerance))) return false;
    }
  }

  #checkRegular({ values, diagonal }: BlockRows): void {
    const random = createRandom();
    const load = Float64Array.from(diagonal, () => random() - 0.5);
    const response = new Float64Array(load.length);
    this.solve(load, response, PROBE_TOLERANCE / Math.sqrt(load.length));
    const diagonalEnergy = response.reduce((sum, u, i) => sum + values[diagonal[i]] * u * u, 0);
    if (!(dot(load, response) > LEAST_STIFFNESS * diagonalEnergy)) throw new Unsuited('The matrix may be singular.');
  }
}
