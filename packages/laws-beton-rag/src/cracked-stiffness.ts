/**
 * The normal stiffness of cracked concrete over Young's modulus: the inverse of the matrix that has 1/w_i on its
 * diagonal and −ν elsewhere. It is written in the integrities w_i = 1 − d_i, which stay finite in an open crack.
 */
export class CrackedStiffness {
  poissonRatio = Number.NaN;
  /** By rows. */
  readonly matrix = new Float64Array(9);

  set(w: Float64Array): void {
    const { poissonRatio: nu, matrix } = this;
    const determinant = 1 - nu * nu * (w[0] * w[1] + w[0] * w[2] + w[1] * w[2] + 2 * nu * w[0] * w[1] * w[2]);
    for (let i = 0; i < 3; i++) {
      const j = (i + 1) % 3;
      const k = (i + 2) % 3;
      matrix[4 * i] = (w[i] * (1 - nu * nu * w[j] * w[k])) / determinant;
      matrix[3 * j + k] = matrix[3 * k + j] = (nu * w[j] * w[k] * (1 + nu * w[i])) / determinant;
    }
  }
}
