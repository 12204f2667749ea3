import type { Tensor } from '@asterion/kernel';
import { type DamageCurve, frictionOf } from './damage-curves.ts';
import { Frame } from './frame.ts';
import type { RagParameters } from './parameters.ts';
import { EFFECTIVE_STRESS, GEL_STRESS } from './state.ts';
import type { Water } from './water.ts';

/** The tensile and compressive parts t* and c* of the effective stress, each stretched past its peak. */
export class Split {
  /** Of the effective stress. */
  readonly frame = new Frame();
  /** The principal values of t*. */
  readonly tensions = new Float64Array(3);
  readonly tension: Tensor = new Float64Array(6);
  readonly compression: Tensor = new Float64Array(6);
  /** Q(c*) */
  druckerPrager = Number.NaN;
  private readonly compressions: Tensor = new Float64Array(6);
  private readonly curves: { readonly tension: DamageCurve; readonly compression: DamageCurve };
  private readonly friction: number;

  constructor(parameters: RagParameters, curves: Split['curves']) {
    this.curves = curves;
    this.friction = frictionOf(parameters);
  }

  set(state: Float64Array, water: Pick<Water, 'stress'>): void {
    const { frame, tensions, compressions } = this;
    const { tension, compression } = this.curves;
    const pressure = state[GEL_STRESS] + water.stress;
    const peak = pressure + tension.scaleStress;
    frame.set(state, EFFECTIVE_STRESS);
    // The trace of shear that the frame disregards goes with the compression, so that no stiffness is lost.
    frame.project(state, EFFECTIVE_STRESS, compressions);
    for (let i = 0; i < 3; i++) {
      const t = Math.max(frame.values[i], 0);
      tensions[i] = t > peak ? peak + (t - peak) / tension.ductility : t;
      compressions[i] = frame.values[i] - t;
    }
    this.measure();
    const { scaleStress, ductility } = compression;
    if (this.druckerPrager > scaleStress && ductility !== 1) {
      const h = (scaleStress + (this.druckerPrager - scaleStress) / ductility) / this.druckerPrager;
      for (let i = 0; i < 3; i++) compressions[i] = pressure + h * (compressions[i] - pressure);
      this.measure();
    }
    frame.write(tensions, this.tension, 0);
    frame.write(compressions, this.compression, 0);
  }

  /** Q = ⟨√J₂ + δ I₁/3⟩ */
  private measure(): void {
    const c = this.compressions;
    const J2 = ((c[0] - c[1]) ** 2 + (c[0] - c[2]) ** 2 + (c[1] - c[2]) ** 2) / 6;
    this.druckerPrager = Math.max(Math.sqrt(J2) + (this.friction * (c[0] + c[1] + c[2])) / 3, 0);
  }
}
