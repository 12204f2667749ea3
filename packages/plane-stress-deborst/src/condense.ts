import type { Tangent } from '@asterion/kernel';

export const ZZ = 2;
/** Where row zz of a tangent starts, and its diagonal entry D₂₂. */
export const ROW = 6 * ZZ;
export const D22 = ROW + ZZ;

/** Below this share of the largest diagonal entry, D₂₂ counts as zero. */
const LEAST_STIFFNESS = 1e-10;

/** False where nothing resists a change of thickness, as at a broken point. */
export function resists(D: Tangent): boolean {
  let largest = 0;
  for (let i = 0; i < 36; i += 7) largest = Math.max(largest, Math.abs(D[i]));
  return Math.abs(D[D22]) > LEAST_STIFFNESS * largest;
}

/** out = D₁₁ − D₁₂ D₂₁ / D₂₂, with zeros in row and column zz; `out` may be `D`. D₂₁ need not be the transpose of D₁₂. */
export function condense(D: Tangent, out: Tangent): void {
  const compliance = resists(D) ? 1 / D[D22] : 0;
  for (let i = 0; i < 6; i++) {
    if (i === ZZ) continue;
    const share = D[6 * i + ZZ] * compliance;
    for (let j = 0; j < 6; j++) out[6 * i + j] = j === ZZ ? 0 : D[6 * i + j] - share * D[ROW + j];
  }
  for (let j = 0; j < 6; j++) out[ROW + j] = 0;
}
