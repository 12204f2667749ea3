import { Spectrum, type Tensor } from '@asterion/kernel';

/** So that round-off in a stress that should vanish does not switch γ off. */
const CUT_OFF = 1e-5;
/** A principal stress this small, against their sum, is on a kink of r and γ and is left out of their gradients. */
const KINK = 1e-10;

/** How far an effective stress is a tension or a compression. */
export class StressState {
  /** r = Σ ⟨σ_i⟩₊ / Σ |σ_i|: 1 in tension, ½ in shear, 0 in compression. */
  tensionRatio = Number.NaN;
  /** γ = √(Σ ⟨σ_i⟩₋²) / Σ |⟨σ_i⟩₋| if r = 0, else 1. It strengthens concrete under multiaxial compression. */
  confinement = Number.NaN;
  private tension = Number.NaN;
  private compression = Number.NaN;
  private readonly spectrum = new Spectrum();
  private readonly slopes = new Float64Array(3);

  set(stress: Tensor): void {
    this.spectrum.decompose(stress);
    let tension = 0;
    let compression = 0;
    let squares = 0;
    for (let i = 0; i < 3; i++) {
      const value = this.spectrum.values[i];
      tension += Math.max(value, 0);
      compression -= Math.min(value, 0);
      squares += Math.min(value, 0) ** 2;
    }
    const r = compression > 0 ? tension / (tension + compression) : 1;
    this.tension = tension;
    this.compression = compression;
    this.tensionRatio = r < CUT_OFF ? 0 : r > 1 - CUT_OFF ? 1 : r;
    this.confinement = this.tensionRatio === 0 ? Math.sqrt(squares) / compression : 1;
  }

  /** The gradient, with respect to the stress, of the one that varies: γ if r = 0, else r. */
  gradient(out: Tensor): void {
    const { tension, compression, tensionRatio: r, confinement: gamma, slopes } = this;
    const sum = tension + compression;
    for (let i = 0; i < 3; i++) {
      const value = this.spectrum.values[i];
      if (r === 1 || Math.abs(value) < KINK * sum) slopes[i] = 0;
      else if (r > 0) slopes[i] = (value > 0 ? compression : tension) / sum ** 2;
      else slopes[i] = value < 0 ? (gamma + value / (gamma * compression)) / compression : 0;
    }
    this.spectrum.compose(slopes, out);
  }
}
