import type { Tangent } from '@asterion/kernel';
import { CrackedStiffness } from './cracked-stiffness.ts';
import type { Damage } from './damage.ts';
import { FIRST_AXIS, SECOND_AXIS } from './frame.ts';
import type { Skeleton } from './skeleton.ts';
import type { TotalStress } from './total-stress.ts';

/** What an open crack keeps in the operator, lest its closing throw an iterate far off. */
const LEAST_INTEGRITY = Math.exp(-2.3);
/** Keeps the operator definite in crushed concrete. */
const LEAST_COMPRESSIVE_INTEGRITY = 1e-5;

/** The stiffness with the damage frozen: symmetric and positive definite. It steers iterations and changes no result. */
export class Secant {
  private readonly parts: { readonly skeleton: Skeleton; readonly damage: Damage; readonly stress: TotalStress };
  private readonly stiffness = new CrackedStiffness();
  /** Of each damage axis, as far as its crack is open. */
  private readonly integrities = new Float64Array(3);
  /** The operator along the damage axes, times their basis. */
  private readonly product = new Float64Array(36);

  constructor(parts: Secant['parts']) {
    this.parts = parts;
  }

  write(tangent: Tangent): void {
    const { stiffness, integrities: w, product } = this;
    const { skeleton, damage, stress } = this.parts;
    const { stepBulkModulus: K, stepShearModulus: G } = skeleton;
    const { basis } = damage.frame;
    const sound = Math.max(damage.compressiveIntegrity, LEAST_COMPRESSIVE_INTEGRITY);
    for (let i = 0; i < 3; i++) {
      const isOpen = stress.tension[i] + stress.compression[i] > 0;
      w[i] = isOpen ? Math.max(damage.integrities[i], LEAST_INTEGRITY) : 1;
    }
    stiffness.poissonRatio = (3 * K - 2 * G) / (6 * K + 2 * G);
    stiffness.set(w);
    const R = stiffness.matrix;
    const E = (sound * 9 * K * G) / (3 * K + G);
    for (let i = 0; i < 3; i++) {
      const k = i + 3;
      const a = FIRST_AXIS[k];
      const b = SECOND_AXIS[k];
      // Shear turns both parts of the stress, and the compressive one crosses the cracks whole.
      const tension = Math.abs(stress.tension[a] + stress.tension[b]);
      const compression = Math.abs(stress.compression[a] + stress.compression[b]);
      const closed = compression > 0 ? compression / (tension + compression) : 0;
      const shear = sound * 2 * G * (closed + (1 - closed) * w[a] * w[b]);
      for (let j = 0; j < 6; j++) {
        product[6 * i + j] = E * (R[3 * i] * basis[j] + R[3 * i + 1] * basis[6 + j] + R[3 * i + 2] * basis[12 + j]);
        product[6 * k + j] = shear * basis[6 * k + j];
      }
    }
    for (let i = 0; i < 6; i++) {
      for (let j = i; j < 6; j++) {
        let sum = 0;
        for (let k = 0; k < 36; k += 6) sum += basis[k + i] * product[k + j];
        tangent[6 * i + j] = tangent[6 * j + i] = sum;
      }
    }
  }
}
