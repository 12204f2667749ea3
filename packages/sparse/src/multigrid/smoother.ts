import { createRandom } from '../random.ts';
import { BlockMatrix, diagonalPattern, invertDiagonal } from './block-matrix.ts';
import type { Team } from './team.ts';

/** Products with the matrix in one smoothing. */
const DEGREE = 3;
/** The smoother damps the eigenvalues of D⁻¹A from the largest down to this share of it. */
const DAMPED_SHARE = 1 / 20;
/** Power iterations from a random vector and from the last matrix's eigenvector. They err low, hence the margin. */
const [FIRST_POWERS, LATER_POWERS, MARGIN] = [20, 6, 1.15];

/** Chebyshev's iteration on the inverse diagonal blocks, in single precision. */
export class Smoother {
  readonly inverseDiagonal: BlockMatrix;
  /** A bound on the eigenvalues of D⁻¹A. */
  radius = 0;
  readonly #team: Team;
  readonly #matrix: BlockMatrix;
  readonly #eigenvector: Float32Array;
  readonly #spare: Float32Array;
  readonly #image: Float32Array;

  constructor(team: Team, matrix: BlockMatrix) {
    this.#team = team;
    this.#matrix = matrix;
    this.inverseDiagonal = new BlockMatrix(team, diagonalPattern(matrix.rows));
    [this.#eigenvector, this.#spare, this.#image] = [0, 1, 2].map(() => team.singles(4 * matrix.rows));
  }

  /** Follows a change of the matrix's values. */
  update(): void {
    const [team, v, force, image] = [this.#team, this.#eigenvector, this.#spare, this.#image];
    invertDiagonal(this.#matrix, this.inverseDiagonal);
    team.run('narrow', this.#matrix);
    team.run('narrow', this.inverseDiagonal);
    // Some noise lets a mode come forward that the last matrix had left behind.
    const random = createRandom();
    for (let i = 0; i < v.length; i++) v[i] += (random() - 0.5) / Math.sqrt(v.length);
    for (let left = this.radius > 0 ? LATER_POWERS : FIRST_POWERS; left > 0; left--) {
      team.run('addProduct', this.#matrix, v.byteOffset, force.byteOffset, 0, 1);
      team.run('addProduct', this.inverseDiagonal, force.byteOffset, image.byteOffset, 0, 1);
      // biome-ignore format: three sums
      let energy = 0, imageEnergy = 0, square = 0;
      for (let i = 0; i < v.length; i++) {
        energy += force[i] * v[i];
        imageEnergy += force[i] * image[i];
        square += image[i] * image[i];
      }
      this.radius = (MARGIN * imageEnergy) / energy;
      for (let i = 0, scale = 1 / Math.sqrt(square); i < v.length; i++) v[i] = scale * image[i];
    }
  }

  /** Brings x nearer to the solution of A·x = b, from zero if `isFresh`. */
  smooth(b: Float32Array, x: Float32Array, isFresh: boolean): void {
    const [team, inverse] = [this.#team, this.inverseDiagonal];
    const centre = (this.radius * (1 + DAMPED_SHARE)) / 2;
    const halfWidth = this.radius - centre;
    let [current, previous] = [x, this.#spare];
    for (let k = 0, rho = halfWidth / centre; k < DEGREE; k++) {
      const next = k === 0 ? rho : 1 / ((2 * centre) / halfWidth - rho);
      const momentum = k === 0 ? 0 : next * rho;
      const step = k === 0 ? 1 / centre : (2 * next) / halfWidth;
      const recall = isFresh && k === 1 ? 0 : -momentum;
      const [from, to] = [current.byteOffset, previous.byteOffset];
      if (isFresh && k === 0) team.run('addProduct', inverse, b.byteOffset, to, 0, step);
      else team.run('relax', this.#matrix, inverse.address, b.byteOffset, from, to, 1 + momentum, recall, step);
      [current, previous, rho] = [previous, current, next];
    }
    if (current !== x) x.set(current);
  }
}
