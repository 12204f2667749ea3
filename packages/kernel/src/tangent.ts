import type { Tensor } from './tensor.ts';

/** A fourth-order tensor in the Mandel basis, by rows: dσ_i = Σ_j D[6i + j] dε_j. */
export type Tangent = Float64Array;

/** D = κ 1⊗1 + 2G P, with P the deviatoric projector. */
export function setIsotropic(D: Tangent, bulkModulus: number, shearModulus: number): void {
  const lambda = bulkModulus - (2 / 3) * shearModulus;
  for (let i = 0; i < 36; i++) D[i] = 0;
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) D[6 * i + j] = lambda;
    D[7 * i] += 2 * shearModulus;
    D[7 * (i + 3)] = 2 * shearModulus;
  }
}

/** D += factor · a⊗b; `a` goes with the stress and `b` with the strain. */
export function addDyad(D: Tangent, factor: number, a: Tensor, b: Tensor): void {
  for (let i = 0; i < 6; i++) {
    const row = factor * a[i];
    for (let j = 0; j < 6; j++) D[6 * i + j] += row * b[j];
  }
}

/** out = D:a; `out` must not be `a`. */
export function applyTangent(D: Tangent, a: Tensor, out: Tensor): void {
  for (let i = 0; i < 6; i++) {
    let sum = 0;
    for (let j = 0; j < 6; j++) sum += D[6 * i + j] * a[j];
    out[i] = sum;
  }
}
