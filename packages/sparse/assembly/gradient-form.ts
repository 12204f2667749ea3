import { tile } from './tile';

// Pointers are in bytes. Entry (ik, jl) of a point's moduli is the number 9·(3i + k) + 3j + l of its 81.

const POINT: usize = 81 * 8;

/** Whether the moduli of every point are symmetric, up to rounding. */
function isSymmetric(moduli: usize, points: usize): bool {
  for (let at = moduli; at !== moduli + points * POINT; at += POINT) {
    let size: f64 = 0;
    let skew: f64 = 0;
    for (let row: usize = 0; row < 9; row++) {
      size += abs(load<f64>(at + 80 * row));
      for (let column: usize = 0; column < row; column++) {
        skew += abs(load<f64>(at + 72 * row + 8 * column) - load<f64>(at + 72 * column + 8 * row));
      }
    }
    if (!(skew <= 1e-14 * size)) return false;
  }
  return true;
}

/** fluxes[p, k][b] = Σₗ A[p][k, l]·gradients[p, l][b], for the 3×3 part of the moduli that starts at `part`. */
function applyModuli(fluxes: usize, gradients: usize, part: usize, points: usize, line: usize): void {
  for (let p: usize = 0; p < points; p++, part += POINT, gradients += 3 * line) {
    for (let k: usize = 0; k < 3; k++, fluxes += line) {
      const x = v128.load64_splat(part + 72 * k);
      const y = v128.load64_splat(part + 72 * k, 8);
      const z = v128.load64_splat(part + 72 * k, 16);
      for (let b: usize = 0; b < line; b += 16) {
        const two = f64x2.add(f64x2.mul(x, v128.load(gradients + b)), f64x2.mul(y, v128.load(gradients + line + b)));
        v128.store(fluxes + b, f64x2.add(two, f64x2.mul(z, v128.load(gradients + 2 * line + b))));
      }
    }
  }
}

/**
 * matrix[a i, b j] = Σ gradients[p, k][a]·A[p][ik, jl]·gradients[p, l][b]. With symmetric moduli, half is computed and
 * mirrored. `fluxes` is as large as `gradients`, and `block` holds the square of the padded number of nodes.
 */
export function gradientForm(
  matrix: usize,
  gradients: usize,
  moduli: usize,
  fluxes: usize,
  block: usize,
  nodes: usize,
  points: usize,
  components: usize,
): void {
  const line: usize = 8 * ((nodes + 3) & ~3);
  const size = nodes * components;
  const symmetric = isSymmetric(moduli, points);
  for (let i: usize = 0; i < components; i++) {
    for (let j: usize = 0, jEnd = symmetric ? i + 1 : components; j < jEnd; j++) {
      const isHalf = symmetric && i === j;
      applyModuli(fluxes, gradients, moduli + 8 * (27 * i + 3 * j), points, line);
      for (let a: usize = 0; a < nodes; a += 4) {
        for (let b: usize = 0, end = isHalf ? a + 1 : nodes; b < end; b += 4) {
          tile(fluxes + 8 * b, line, gradients + 8 * a, line, 3 * points, block + a * line + 8 * b, line);
        }
      }
      for (let a: usize = 0; a < nodes; a++) {
        let entry = matrix + 8 * ((a * components + i) * size + j);
        let mirror = matrix + 8 * (j * size + a * components + i);
        for (let at = block + a * line, end = at + 8 * (isHalf ? a + 1 : nodes); at !== end; at += 8) {
          store<f64>(entry, load<f64>(at));
          if (symmetric) store<f64>(mirror, load<f64>(at));
          entry += 8 * components;
          mirror += 8 * components * size;
        }
      }
    }
  }
}
