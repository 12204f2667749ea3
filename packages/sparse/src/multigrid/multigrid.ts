import { dot, norm } from '../arrays.ts';
import type { BlockRows } from '../block-rows.ts';
import type { NodeGraph } from '../pattern.ts';
import type { Pool } from '../pool.ts';
import { createRandom } from '../random.ts';
import { BlockMatrix } from './block-matrix.ts';
import { Hierarchy } from './hierarchy.ts';
import { rigidModes, type Solid } from './solid.ts';
import { Team } from './team.ts';
import { Unsuited } from './unsuited.ts';

/** A random load has a share near 1/√n along any null vector. Its residual must fall to this part of that share. */
const PROBE_TOLERANCE = 1e-4;
/** A response with less stiffness than this, against the diagonal's, may be a mechanism that rounding holds. */
const LEAST_STIFFNESS = 1e-12;
/** From this iteration on, a solve is given up as soon as its rate shows that it will not end in time. */
const FIRST_REVIEW = 60;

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
  #hierarchy: Hierarchy | undefined;
  /** The matrix is held times this, so that no choice of units can overflow single precision. */
  #scale = 1;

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
    this.#copy(source);
    if (this.#hierarchy) {
      this.#hierarchy.update();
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
      this.#team.together(() => this.#iterate(tolerance));
    }
    for (let i = 0; i < rhs.length; i++) solution[i] = x[places[i]] * size * this.#scale;
  }

  #iterate(tolerance: number): void {
    const { x, residual: r, direction: p, image: q } = this.#vectors;
    const z = this.#response;
    // About what a factorisation costs, which grows faster than an iteration does.
    const limit = 250 + this.#places.length / 500;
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
      if (least <= tolerance) return;
      // The residual of a bent body rises at first, while the energy of the steps falls from the start.
      energy = alpha * alpha * curvature;
      firstEnergy = k === 1 ? energy : Math.max(firstEnergy, energy);
      const progress = Math.min(least, Math.sqrt(energy / firstEnergy));
      if (k >= limit || (k >= FIRST_REVIEW && progress ** (limit / k) > Math.sqrt(tolerance))) {
        throw new Unsuited('Its iterations stall, as on a mechanism or a thin or nearly incompressible body.');
      }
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

  /** Into whole blocks on both sides of the diagonal. A fixed unknown pads its block, with a one on the diagonal. */
  #copy({ values, diagonal, rowStart, endLink }: BlockRows): void {
    const { firstUnknown, firstLink, neighbours, blockOffset, mirror } = this.#graph;
    const { axes } = this.#solid;
    const blocks = this.#matrix.values;
    const scale = diagonal.length / diagonal.reduce((sum, at) => sum + values[at], 0);
    if (!(scale > 0 && scale < Infinity)) throw new Unsuited('The diagonal is not positive.');
    this.#scale = scale;
    for (let node = 0; node < endLink.length; node++) {
      const first = firstUnknown[node];
      const end = firstUnknown[node + 1];
      for (let i = 0; i < 9; i += 4) blocks[9 * (endLink[node] - 1) + i] = 1;
      for (let link = firstLink[node]; link < endLink[node]; link++) {
        const otherFirst = firstUnknown[neighbours[link]];
        const otherEnd = firstUnknown[neighbours[link] + 1];
        if (end - first === 3 && otherEnd - otherFirst === 3) {
          for (let i = 0, lower = 9 * link, upper = 9 * mirror[link]; i < 3; i++, lower++, upper += 3) {
            const from = rowStart[first + i] + blockOffset[link];
            blocks[upper] = blocks[lower] = scale * values[from];
            blocks[upper + 1] = blocks[lower + 3] = scale * values[from + 1];
            blocks[upper + 2] = blocks[lower + 6] = scale * values[from + 2];
          }
          continue;
        }
        for (let i = first; i < end; i++) {
          const lower = 9 * link + axes[i];
          const upper = 9 * mirror[link] + 3 * axes[i];
          for (let j = otherFirst, from = rowStart[i] + blockOffset[link]; j < otherEnd; j++, from++) {
            const value = scale * values[from];
            blocks[lower + 3 * axes[j]] = value;
            blocks[upper + axes[j]] = value;
          }
        }
      }
    }
  }
}
