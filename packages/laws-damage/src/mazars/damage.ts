import { Spectrum, type Tensor } from '@asterion/kernel';
import type { MazarsParameters } from './parameters.ts';
import { StressState } from './stress-state.ts';

/** D* = 1 − (1 − A) ε₀/Y − A exp(−B (Y − ε₀)), with Y = γ ε_eq: the damage that a state calls for, before any bound. */
export class MazarsDamage {
  /** At which the parameters are taken: set it before `evaluate`. */
  temperature = Number.NaN;
  /** D*; 0 up to the threshold. */
  value = Number.NaN;
  /** ε_eq = √(Σ ⟨ε_i⟩₊²) */
  equivalentStrain = Number.NaN;
  /** ∂D* / ∂ε_eq */
  private byEquivalentStrain = Number.NaN;
  /** The derivative of D* by γ if r = 0, else by r. */
  private byStressState = Number.NaN;
  private readonly parameters: MazarsParameters;
  private readonly shape = { temperature: Infinity, threshold: 0, At: 0, Bt: 0, Ac: 0, Bc: 0, k: 0 };
  private readonly stressState = new StressState();
  private readonly spectrum = new Spectrum();
  private readonly extensions = new Float64Array(3);

  constructor(parameters: MazarsParameters) {
    this.parameters = parameters;
  }

  /** The stress sets the shape of the curve, and the strain the place on it. */
  evaluate(effectiveStress: Tensor, drivingStrain: Tensor): void {
    const { extensions, shape } = this;
    if (!Object.is(this.temperature, shape.temperature)) this.readParameters();
    const { threshold, At, Bt, Ac, Bc, k } = shape;
    this.spectrum.decompose(drivingStrain);
    for (let i = 0; i < 3; i++) extensions[i] = Math.max(this.spectrum.values[i], 0);
    this.equivalentStrain = Math.sqrt(extensions[0] ** 2 + extensions[1] ** 2 + extensions[2] ** 2);
    this.value = 0;
    if (this.equivalentStrain <= threshold) return;
    this.stressState.set(effectiveStress);
    const { tensionRatio: r, confinement: gamma } = this.stressState;
    const Y = gamma * this.equivalentStrain;
    if (Y <= threshold) return;

    const A = At * (2 * r * r * (1 - 2 * k) - r * (1 - 4 * k)) + Ac * (2 * r * r - 3 * r + 1);
    const B = r * r * Bt + (1 - r * r) * Bc;
    const decay = Math.exp(-B * (Y - threshold));
    this.value = 1 - ((1 - A) * threshold) / Y - A * decay;

    const byY = ((1 - A) * threshold) / (Y * Y) + A * B * decay;
    const dA = At * (4 * r * (1 - 2 * k) - (1 - 4 * k)) + Ac * (4 * r - 3);
    const dB = 2 * r * (Bt - Bc);
    this.byEquivalentStrain = gamma * byY;
    this.byStressState =
      r === 0 ? byY * this.equivalentStrain : (threshold / Y - decay) * dA + A * (Y - threshold) * decay * dB;
  }

  /** The gradient of D* with respect to the driving strain, past the threshold. */
  strainGradient(out: Tensor): void {
    this.spectrum.compose(this.extensions, out);
    for (let i = 0; i < 6; i++) out[i] *= this.byEquivalentStrain / this.equivalentStrain;
  }

  /** The gradient of D* with respect to the effective stress, past the threshold. */
  stressGradient(out: Tensor): void {
    this.stressState.gradient(out);
    for (let i = 0; i < 6; i++) out[i] *= this.byStressState;
  }

  private readParameters(): void {
    const { parameters, temperature, shape } = this;
    shape.threshold = parameters.thresholdStrain.at(temperature);
    shape.At = parameters.tensionShape.at(temperature);
    shape.Bt = parameters.tensionDecay.at(temperature);
    shape.Ac = parameters.compressionShape.at(temperature);
    shape.Bc = parameters.compressionDecay.at(temperature);
    shape.k = parameters.shearFactor.at(temperature);
    shape.temperature = temperature;
  }
}
