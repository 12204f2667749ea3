import type { DamageCurve } from './damage-curves.ts';
import { Frame } from './frame.ts';
import type { Split } from './split.ts';
import {
  COMPRESSIVE_DAMAGE,
  COMPRESSIVE_THRESHOLD,
  CRACK_INDEX,
  CRUSH_INDEX,
  TENSILE_DAMAGE,
  TENSILE_THRESHOLD,
} from './state.ts';

/** Rankine's orthotropic damage in tension, and Drucker-Prager's isotropic damage in compression. */
export class Damage {
  /** The damage axes. */
  readonly frame = new Frame();
  /** 1 − d_i along each. */
  readonly integrities = new Float64Array(3);
  /** 1 − d_c */
  compressiveIntegrity = Number.NaN;
  private readonly curves: { readonly tension: DamageCurve; readonly compression: DamageCurve };
  private readonly growth = new Float64Array(3);
  private readonly indices = new Float64Array(3);
  private readonly damages = new Float64Array(3);

  constructor(curves: Damage['curves']) {
    this.curves = curves;
  }

  advance(split: Split, state: Float64Array): void {
    this.crack(split, state);
    this.crush(split, state);
  }

  /** In the axes of the effective stress, only the normal terms of the threshold tensor grow. */
  private crack(split: Split, state: Float64Array): void {
    const { frame, growth, indices, integrities, damages } = this;
    const { exponent, scaleStress } = this.curves.tension;
    split.frame.project(state, TENSILE_THRESHOLD, growth);
    for (let i = 0; i < 3; i++) growth[i] = Math.max(split.tensions[i] - growth[i], 0);
    split.frame.add(growth, state, TENSILE_THRESHOLD);
    frame.set(state, TENSILE_THRESHOLD);
    for (let i = 0; i < 3; i++) {
      indices[i] = frame.values[i] > 0 ? (frame.values[i] / scaleStress) ** exponent / exponent : 0;
      integrities[i] = Math.exp(-indices[i]);
      damages[i] = 1 - integrities[i];
    }
    frame.write(indices, state, CRACK_INDEX);
    frame.write(damages, state, TENSILE_DAMAGE);
  }

  private crush(split: Split, state: Float64Array): void {
    const { exponent, scaleStress } = this.curves.compression;
    state[COMPRESSIVE_THRESHOLD] = Math.max(state[COMPRESSIVE_THRESHOLD], split.druckerPrager);
    state[CRUSH_INDEX] = (state[COMPRESSIVE_THRESHOLD] / scaleStress) ** exponent / exponent;
    this.compressiveIntegrity = Math.exp(-state[CRUSH_INDEX]);
    state[COMPRESSIVE_DAMAGE] = 1 - this.compressiveIntegrity;
  }
}
