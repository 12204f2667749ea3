import { sandwich, type Tensor } from '@asterion/kernel';

/** Rᵀ a R, with R = R_z R_x R_z for three angles in radians. */
export function rotated(a: Tensor, angles: readonly number[]): Tensor {
  const out = a.slice();
  for (const [k, angle] of angles.entries()) {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const transposed = k === 1 ? [1, 0, 0, 0, c, s, 0, -s, c] : [c, s, 0, -s, c, 0, 0, 0, 1];
    sandwich(Float64Array.from(transposed), out, out);
  }
  return out;
}
