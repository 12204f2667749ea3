import type { Tensor } from '@asterion/kernel';
import { CrackedStiffness } from './cracked-stiffness.ts';
import type { Damage } from './damage.ts';
import { FIRST_AXIS, SECOND_AXIS } from './frame.ts';
import type { Split } from './split.ts';
import { GEL_STRESS } from './state.ts';
import type { Water } from './water.ts';

const ROUND_OFF = 1e-12;

/** Cracks weaken the tensile part of the effective stress alone, so they close under compression. */
export class TotalStress {
  /** t* and c* along the damage axes. */
  readonly tension: Tensor = new Float64Array(6);
  readonly compression: Tensor = new Float64Array(6);
  private readonly local: Tensor = new Float64Array(6);
  private readonly stiffness = new CrackedStiffness();
  private readonly parts: { readonly split: Split; readonly damage: Damage; readonly water: Water };

  constructor(poissonRatio: number, parts: TotalStress['parts']) {
    this.stiffness.poissonRatio = poissonRatio;
    this.parts = parts;
  }

  write(state: Float64Array, stress: Tensor): void {
    const { tension: t, compression: c, local, stiffness } = this;
    const { split, damage, water } = this.parts;
    const { frame, integrities: w, compressiveIntegrity: sound } = damage;
    const { matrix: R, poissonRatio: nu } = stiffness;
    const { values } = split.frame;
    const negligible = ROUND_OFF * Math.max(Math.abs(values[0]), Math.abs(values[1]), Math.abs(values[2]));
    frame.project(split.tension, 0, t);
    frame.project(split.compression, 0, c);
    stiffness.set(w);
    for (let i = 0; i < 3; i++) {
      // S, from effective to actual tensions, is the cracked stiffness times the sound compliance.
      const coupling = nu * (R[3 * i] + R[3 * i + 1] + R[3 * i + 2]);
      const diagonal = (1 + nu) * R[4 * i] - coupling;
      let normal = c[i] - diagonal * state[GEL_STRESS];
      for (let j = 0; j < 3; j++) normal += ((1 + nu) * R[3 * i + j] - coupling) * t[j];
      const isClosed = c[i] < -negligible;
      const underSuction = isClosed ? sound : sound * diagonal;
      const underPressure = isClosed ? 1 : sound;
      local[i] = sound * normal - (water.stress < 0 ? underSuction : underPressure) * water.stress;
    }
    for (let k = 3; k < 6; k++) local[k] = sound * (w[FIRST_AXIS[k]] * w[SECOND_AXIS[k]] * t[k] + c[k]);
    frame.write(local, stress, 0);
  }
}
